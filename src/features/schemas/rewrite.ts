// One schema serves several purposes, each through a copy. Together they run a user's refinement once a call.
import { strictCopy, withChecks } from "../../values/field.js";
import { guardedCopy, synchronous } from "../../values/guard.js";
import { definitionOf, type Definition, type Schema, type Transform } from "../../values/schema.js";
import { findUnreadable } from "../../values/unreadable.js";
import type { Step } from "../../values/validate.js";
import { isLooseSchema, isOverwrite, isRefinement, mapChildren, perSchema, traitsOf, typeOf } from "./inspect.js";

export type Rewrite = (schema: Schema) => Schema;

const isOneWay = (schema: Schema): boolean => traitsOf(schema).has("oneWay");

const withoutRefinements = ({ checks = [] }: Definition): NonNullable<Definition["checks"]> =>
  checks.filter((check) => !isRefinement(check));

const stepOf = (schema: Schema): Step => schema._zod.run as unknown as Step;

/** Puts a step around a copy that was just made. */
function around(copy: Schema, wrap: (run: Step) => Step): Schema {
  copy._zod.run = wrap(stepOf(copy)) as unknown as Schema["_zod"]["run"];
  return copy;
}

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
const asWritten: Rewrite = /* @__PURE__ */ perSchema((schema) => guardedCopy(schema, partsOf(schema, asWritten)));

/** `build` takes a one-way transform's input. A default or a refinement around it is about its output, and goes. */
function beforeTransform(schema: Schema, again: Rewrite): Schema {
  const definition = definitionOf(schema);
  if (definition.out) return again(definition.in!);
  if (definition.catchValue || definition.type === "default") return again(definition.innerType!);
  const checks = withoutRefinements(definition).filter((check) => !isOverwrite(check));
  return strictCopy(schema, { ...partsOf(schema, again), checks }, false);
}

/** Validates what `build` is given: with no `.catch`, and with each codec and pipe reduced to its output. */
export const forBuild: Rewrite = /* @__PURE__ */ perSchema((schema) => {
  const { out, checks } = definitionOf(schema);
  if (isOneWay(schema)) return beforeTransform(schema, forBuild);
  return out ? withChecks(forBuild(out), checks) : strictCopy(schema, partsOf(schema, forBuild), false);
});

function encoder(keepsRefinements: boolean): Rewrite {
  const again: Rewrite = perSchema((schema) => {
    const definition = definitionOf(schema);
    const { out, reverseTransform, options } = definition;
    if (isOneWay(schema)) return beforeTransform(schema, again);
    if (out && !reverseTransform && !traitsOf(definition.in!).has("codec")) return again(out);
    // Refinements may be all that tells the members of a union apart.
    const parts = partsOf(schema, options ? inUnion : again);
    return strictCopy(schema, keepsRefinements ? parts : { ...parts, checks: withoutRefinements(definition) }, false);
  });
  return again;
}
const inUnion: Rewrite = /* @__PURE__ */ encoder(true);

/** Run backward, it takes an output through its codecs. */
export const forEncode: Rewrite = /* @__PURE__ */ encoder(false);

/** Reads text by a schema's type. */
export type ReadText = (schema: Schema, text: string | string[]) => unknown;

const isText = (value: unknown): value is string | string[] => [value].flat().every((item) => typeof item === "string");

/** The copies that take an input from a URL. `readText` reads what the first half of a pipe hands on. */
export function readingRewrites(
  readText: ReadText,
): Record<"forParse" | "forTrial" | "forProbe" | "forReadBack", Rewrite> {
  /** The second half of a pipe reads text as a variable does. Any other value meets it as the user wrote it. */
  const receivingText = (schema: Schema, rewrite: Rewrite): Schema =>
    around(guardedCopy(rewrite(schema), {}), () => (payload, context) => {
      const value = isText(payload.value) ? readText(schema, payload.value) : undefined;
      return value === undefined
        ? stepOf(asWritten(schema))(payload, context)
        : stepOf(rewrite(schema))({ ...payload, value }, context);
    });

  /** `before` is for the first half of a pipe. */
  function readingParts(schema: Schema, again: Rewrite, before = again): Partial<Definition> {
    const { in: first, out, reverseTransform } = definitionOf(schema);
    if (!out) return partsOf(schema, again);
    const isConverted = typeOf(out) === "transform" || (reverseTransform && again === forParse);
    const second = isConverted ? asWritten(out) : reverseTransform ? again(out) : receivingText(out, again);
    return { ...partsOf(schema, (child) => child), in: before(first!), out: second };
  }

  /** A schema that takes anything would also take a list or an object with unreadable text in it. */
  function readingCopy(schema: Schema, changes: Partial<Definition>, keepsCatch: boolean): Schema {
    const copy = strictCopy(schema, changes, keepsCatch);
    if (!isLooseSchema(schema)) return copy;
    return around(copy, (run) => (payload, context) => {
      payload.value = findUnreadable(payload.value) ?? payload.value;
      return run(payload, context);
    });
  }

  const forParse: Rewrite = perSchema((schema) => readingCopy(schema, readingParts(schema, forParse), true));

  /** With no `.catch` and no one-way transform. */
  function checker(keepsRefinements: boolean, before?: Rewrite): Rewrite {
    const again: Rewrite = perSchema((schema) => {
      if (isOneWay(schema)) return beforeTransform(schema, again);
      const parts = readingParts(schema, again, before);
      const checks = withoutRefinements(definitionOf(schema));
      return readingCopy(schema, keepsRefinements ? parts : { ...parts, checks }, false);
    });
    return again;
  }
  const forTrial = checker(true);
  return { forParse, forTrial, forProbe: checker(false), forReadBack: checker(false, forTrial) };
}
