// One schema serves several purposes, each through a copy. Together they run a user's refinement once a call.
import { safely } from "../errors.js";
import { copyData } from "../values/data.js";
import { findUnreadable } from "../values/unreadable.js";
import {
  copySchema,
  definitionOf,
  isOverwrite,
  layersOf,
  type Check,
  type Definition,
  type Schema,
  type Transform,
} from "./definition.js";
import { guardedCopy, synchronous, type Copier } from "./guard.js";
import { innerOf, isRefinement, mapChildren, perSchema, traitsOf, typeOf } from "./inspect.js";
import { strictCopy, withChecks } from "./plain-field.js";
import { run, stepsOf, type Context, type ZodStep } from "./validate.js";

export type Rewrite = (schema: Schema) => Schema;

export const isOneWay = (schema: Schema): boolean => traitsOf(schema).has("oneWay");

export const withoutRefinements = ({ checks = [] }: Definition): NonNullable<Definition["checks"]> =>
  checks.filter((check) => !isRefinement(check));

export const hasUnreadable = (context: Context): boolean => (context.hasUnreadable ??= !!findUnreadable(context.input));

/** Each member of a union that fails has an issue, and copying clean data for each would take time. */
const copyNested: Copier = (data, context) => (context && !hasUnreadable(context) ? data : copyData(data));

export const nestedCopy = (schema: Schema, changes: Partial<Definition>, keepsCatch: boolean): Schema =>
  strictCopy(schema, changes, keepsCatch, copyNested);

export const stepOf = (schema: Schema): ZodStep => stepsOf(schema).run;

/** A schema that looks like `schema` to zod, and runs `step`. */
export function withStep(schema: Schema, step: ZodStep): Schema {
  const copy = copySchema(schema, {});
  stepsOf(copy).run = step;
  return copy;
}

const changingValue = (schema: Schema, change: (value: unknown) => unknown): Schema =>
  withStep(schema, (payload, context) => stepOf(schema)({ ...payload, value: change(payload.value) }, context));

/** A refinement with `when` may run on a value that failed, which a union leaves as it came. */
function seeingTyped(check: Check): Check {
  const { def } = check._zod;
  if (!def.when || !isRefinement(check)) return check;
  const when: typeof def.when = (payload) => {
    if (payload.issues.length && findUnreadable(payload.value)) payload.value = copyData(payload.value);
    return def.when!(payload);
  };
  return { _zod: { ...check._zod, def: { ...def, when } } };
}

/** The changes that every copy of a schema has: its children, and guards for its own functions. */
export function partsOf(schema: Schema, again: Rewrite): Partial<Definition> {
  const { checks, options, left, keyType, transform, reverseTransform } = definitionOf(schema);
  const guard =
    (convert: Transform): Transform =>
    (value, payload) =>
      synchronous(convert(value, payload));
  return {
    ...mapChildren(schema, again),
    ...((options ?? left) && { checks: checks?.map(seeingTyped) }),
    ...(keyType && { keyType: asWritten(keyType) }),
    ...(transform && { transform: guard(transform) }),
    ...(reverseTransform && { reverseTransform: guard(reverseTransform) }),
  };
}

/** For what meets a value that is no longer text: guarded, and otherwise as the user wrote it. */
export const asWritten: Rewrite = /* @__PURE__ */ perSchema((schema) =>
  guardedCopy(schema, partsOf(schema, asWritten), (data) => data),
);

/** A copy whose `.catch` hides no bad value. It still stands in for an absent key, as a default does. */
export function catchingOnlyAbsence(schema: Schema, changes: Partial<Definition>): Schema {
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
export function beforeTransform(schema: Schema, again: Rewrite, keepsCatch = false): Schema {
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
