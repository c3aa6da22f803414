// One schema serves several purposes, each through a copy. Together they run a user's refinement once a call.
import { safely } from "../errors.js";
import { copyData } from "../values/data.js";
import { findUnreadable } from "../values/unreadable.js";
import {
  copySchema,
  definitionOf,
  isOverwrite,
  layersOf,
  type Definition,
  type Schema,
  type Transform,
} from "./definition.js";
import { guardedCopy, synchronous, type Copier } from "./guard.js";
import {
  innerOf,
  isLooseSchema,
  isRefinement,
  mapChildren,
  onlyChecksFirst,
  perSchema,
  traitsOf,
  typeOf,
} from "./inspect.js";
import { strictCopy, withChecks } from "./plain-field.js";
import { run, type ZodStep } from "./validate.js";

export type Rewrite = (schema: Schema) => Schema;

const isOneWay = (schema: Schema): boolean => traitsOf(schema).has("oneWay");

const withoutRefinements = ({ checks = [] }: Definition): NonNullable<Definition["checks"]> =>
  checks.filter((check) => !isRefinement(check));

/** Each member of a union that fails has an issue, and copying clean data for each would take time. */
const copyNested: Copier = (data, context) =>
  context && !(context.hasUnreadable ??= !!findUnreadable(context.input)) ? data : copyData(data);

const nestedCopy = (schema: Schema, changes: Partial<Definition>, keepsCatch: boolean): Schema =>
  strictCopy(schema, changes, keepsCatch, copyNested);

const stepOf = (schema: Schema): ZodStep => schema._zod.run as unknown as ZodStep;

/** A schema that looks like `schema` to zod, and runs `step`. */
function withStep(schema: Schema, step: ZodStep): Schema {
  const copy = copySchema(schema, {});
  copy._zod.run = step as unknown as Schema["_zod"]["run"];
  return copy;
}

const changingValue = (schema: Schema, change: (value: unknown) => unknown): Schema =>
  withStep(schema, (payload, context) => stepOf(schema)({ ...payload, value: change(payload.value) }, context));

/** The changes that every copy of a schema has: its children, and guards for its own functions. */
function partsOf(schema: Schema, again: Rewrite): Partial<Definition> {
  const { keyType, transform, reverseTransform } = definitionOf(schema);
  const guard =
    (convert: Transform): Transform =>
    (value, payload) =>
      synchronous(convert(value, payload));
  return {
    ...mapChildren(schema, again),
    ...(keyType && { keyType: asWritten(keyType) }),
    ...(transform && { transform: guard(transform) }),
    ...(reverseTransform && { reverseTransform: guard(reverseTransform) }),
  };
}

/** For what meets a value that is no longer text: guarded, and otherwise as the user wrote it. */
export const asWritten: Rewrite = /* @__PURE__ */ perSchema((schema) =>
  guardedCopy(schema, partsOf(schema, asWritten), copyNested),
);

/** A copy whose `.catch` hides no bad value. It still stands in for an absent key, as a default does. */
function catchingOnlyAbsence(schema: Schema, changes: Partial<Definition>): Schema {
  const strict = nestedCopy(schema, changes, false);
  if (!definitionOf(schema).catchValue) return strict;
  const catching = nestedCopy(schema, changes, true);
  // A run without checks only looks for a default.
  return withStep(catching, (payload, context) =>
    stepOf(payload.value === undefined && !context.skipChecks ? catching : strict)(payload, context),
  );
}

/** A default or a `.catch` around a one-way transform gives an output, which has no spelling. It gives no value instead. */
function absentInstead(wrapper: Schema, inner: Schema, keepsCatch: boolean): Schema {
  const isCatch = typeOf(wrapper) === "catch";
  return withStep(copySchema(wrapper, { innerType: inner }), (payload, context) => {
    const isAbsent = payload.value === undefined;
    if (isAbsent && !isCatch) return payload;
    const result = stepOf(inner)({ ...payload, issues: [...payload.issues] }, context);
    return result.issues.length && (isAbsent || (isCatch && keepsCatch)) ? { ...payload, value: undefined } : result;
  });
}

/** `build` takes a one-way transform's input. A refinement around it is about its output, and goes. */
function beforeTransform(schema: Schema, again: Rewrite, keepsCatch = false): Schema {
  const definition = definitionOf(schema);
  if (definition.out) return again(innerOf(schema)!);
  if (definition.catchValue || definition.type === "default")
    return absentInstead(schema, again(definition.innerType!), keepsCatch);
  const checks = withoutRefinements(definition).filter((check) => !isOverwrite(check));
  return nestedCopy(schema, { ...partsOf(schema, again), checks }, false);
}

/** What the first half of a pipe makes of text, where it only trims it or takes a blank for no value. */
function tidied(first: Schema, text: unknown): unknown {
  if (typeof text !== "string" || (text && text === text.trim())) return text;
  const { data: result } = safely(() => run(asWritten(first), text));
  const output = result?.value ?? "";
  return result?.issues.length === 0 && typeof output === "string" && output.trim() === text.trim()
    ? result.value
    : text;
}

/** Validates what `build` is given: with no `.catch`, and with each codec and pipe reduced to its output. */
export const forBuild: Rewrite = /* @__PURE__ */ perSchema((schema) => {
  if (isOneWay(schema)) return beforeTransform(schema, forBuild);
  const { out, checks } = definitionOf(schema);
  const copy = out
    ? withChecks(forBuild(out), checks, copyNested)
    : catchingOnlyAbsence(schema, partsOf(schema, forBuild));
  // The wrappers around a pipe have to see that a blank is no value.
  const { in: first, reverseTransform } = definitionOf(layersOf(schema).at(-1)!);
  return first && !reverseTransform ? changingValue(copy, (value) => tidied(first, value)) : copy;
});

function encoder(keepsRefinements: boolean): Rewrite {
  const again: Rewrite = perSchema((schema) => {
    const definition = definitionOf(schema);
    const { out, reverseTransform, options } = definition;
    if (isOneWay(schema)) return beforeTransform(schema, again);
    if (out && !reverseTransform && !traitsOf(definition.in!).has("codec")) return again(out);
    // Refinements may be all that tells the members of a union apart.
    const parts = partsOf(schema, options ? inUnion : again);
    return nestedCopy(schema, keepsRefinements ? parts : { ...parts, checks: withoutRefinements(definition) }, false);
  });
  return again;
}
const inUnion: Rewrite = /* @__PURE__ */ encoder(true);

/** Run backward, it takes an output through its codecs. */
export const forEncode: Rewrite = /* @__PURE__ */ encoder(false);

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
      const unreadable = findUnreadable(payload.value);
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
