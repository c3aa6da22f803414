import { findUnreadable } from "../values/unreadable.js";
import {
  asWritten,
  beforeTransform,
  catchingOnlyAbsence,
  hasUnreadable,
  isOneWay,
  nestedCopy,
  partsOf,
  stepOf,
  withoutRefinements,
  withStep,
  type Rewrite,
} from "./copies.js";
import { definitionOf, type Definition, type Schema } from "./definition.js";
import { isLooseSchema, onlyChecksFirst, perSchema, typeOf } from "./inspect.js";

/** Reads text by a schema's type. */
export type ReadText = (schema: Schema, text: string | string[], inQuery: boolean) => unknown;

const isText = (value: unknown): value is string | string[] => [value].flat().every((item) => typeof item === "string");

/** The copies that take an input from a URL. */
export interface ReadingCopies {
  /** Gives what `parse` returns. */
  readonly forParse: Rewrite;
  /** Judges an input, with no `.catch` and no one-way transform. */
  readonly forTrial: Rewrite;
  /** Does so without the user's refinements. */
  readonly forProbe: Rewrite;
  /** Runs only those refinements that `build` has not. */
  readonly forReadBack: Rewrite;
  /** Gives what `build` would take for the same value. */
  readonly forRebuild: Rewrite;
}

/** `readText` reads what the first half of a pipe hands on. */
export function readingCopies(readText: ReadText): ReadingCopies {
  /** The second half of a pipe reads text as a variable does. Any other value meets it as the user wrote it. */
  const receivingText = (schema: Schema, rewrite: Rewrite): Schema =>
    withStep(rewrite(schema), (payload, context) => {
      const value = isText(payload.value) ? readText(schema, payload.value, !context.keepsSpaces) : undefined;
      return value === undefined
        ? stepOf(asWritten(schema))(payload, context)
        : stepOf(rewrite(schema))({ ...payload, value }, context);
    });

  function secondHalf(pipe: Schema, again: Rewrite): Schema {
    const { out, reverseTransform } = definitionOf(pipe) as Required<Definition>;
    if (typeOf(out) === "transform" || (!!reverseTransform && again === forParse)) return asWritten(out);
    return !!reverseTransform || onlyChecksFirst(pipe) ? again(out) : receivingText(out, again);
  }

  /** `before` is for the first half of a pipe. */
  function readingParts(schema: Schema, again: Rewrite, before = again): Partial<Definition> {
    const { in: first } = definitionOf(schema);
    if (!first) return partsOf(schema, again);
    return { ...partsOf(schema, (child) => child), in: before(first), out: secondHalf(schema, again) };
  }

  /** A schema that takes anything would also take unreadable text, or a list or an object with some in it. */
  function readingCopy(schema: Schema, changes: Partial<Definition>, keepsCatch: boolean): Schema {
    const copy = keepsCatch ? nestedCopy(schema, changes, true) : catchingOnlyAbsence(schema, changes);
    if (!isLooseSchema(schema)) return copy;
    return withStep(copy, (payload, context) => {
      const unreadable = hasUnreadable(context) && findUnreadable(payload.value);
      if (!unreadable) return stepOf(copy)(payload, context);
      const { typed, cause } = unreadable;
      return { value: typed, issues: [{ code: "custom", input: typed, inst: schema, cause }] };
    });
  }

  const forParse: Rewrite = perSchema((schema) => readingCopy(schema, readingParts(schema, forParse), true));

  /** A copy that stops before each one-way transform. */
  function checker({ keepsRefinements = false, keepsCatch = false }, before?: Rewrite): Rewrite {
    const again: Rewrite = perSchema((schema) => {
      if (isOneWay(schema)) return beforeTransform(schema, again, keepsCatch);
      const parts = readingParts(schema, again, before);
      const checks = withoutRefinements(definitionOf(schema));
      return readingCopy(schema, keepsRefinements ? parts : { ...parts, checks }, keepsCatch);
    });
    return again;
  }
  const forTrial = checker({ keepsRefinements: true });
  return {
    forParse,
    forTrial,
    forProbe: checker({}),
    forReadBack: checker({}, forTrial),
    forRebuild: checker({ keepsCatch: true }),
  };
}
