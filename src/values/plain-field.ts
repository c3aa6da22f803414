// The field of a scalar or of an array of scalars, and the pieces that every other field shares with it.
import { copyData } from "./data.js";
import type { Absence, Default, Field, Flag } from "./field.js";
import { guardedCopy } from "./guard.js";
import { leafTestsOf } from "./leaf-tests.js";
import { checkBigInts } from "./scalars/bigint.js";
import { definitionOf, layersOf, type Definition, type Schema } from "./schema.js";
import { textTypeOf } from "./text.js";
import type { Text } from "./unreadable.js";
import { passes, run, validatorOf } from "./validate.js";

/** `layers` are a schema and all that it wraps, from the outside in. */
export function absenceOf(layers: readonly Schema[]): Absence {
  const types = layers.map((layer) => definitionOf(layer).type);
  const holds = (value: null | undefined): boolean =>
    layers.some((layer) => !definitionOf(layer).innerType && layer._zod.values?.has(value));
  const outermost = types.find((type) => type.endsWith("optional"));
  return {
    optional: outermost ? outermost === "optional" : holds(undefined),
    nullable: types.includes("nullable") || holds(null),
    defaulted: types.some((type) => type === "default" || type === "prefault" || type === "catch"),
  };
}

/** `z.exactOptional` lets a key be missing, and refuses undefined. */
export const skipsAbsent = (layers: readonly Schema[], { optional, defaulted }: Absence): boolean =>
  optional && !defaulted && layers.some(({ _zod }) => _zod.traits.has("$ZodExactOptional"));

/** For a wrapper that is left out: its checks move to the schema inside it. */
export const withChecks = (schema: Schema, checks: Definition["checks"]): Schema =>
  checks?.length ? guardedCopy(schema, { checks: [...(definitionOf(schema).checks ?? []), ...checks] }) : schema;

/**
 * One schema, with `changes` for its children and checks, that never coerces: text is read by type before zod sees it.
 * `.catch` never hides a bad value from `build`.
 */
export function strictCopy(schema: Schema, changes: Partial<Definition>, keepsCatch: boolean): Schema {
  const { catchValue, checks } = definitionOf(schema);
  if (catchValue && !keepsCatch) return withChecks(changes.innerType!, changes.checks ?? checks);
  return guardedCopy(schema, { ...changes, coerce: false });
}

function strictPlain(schema: Schema, keepsCatch: boolean): Schema {
  const { element, innerType = element } = definitionOf(schema);
  const child = innerType && strictPlain(innerType, keepsCatch);
  return strictCopy(schema, { [element ? "element" : "innerType"]: child }, keepsCatch);
}

/** The default of the usual schemas, which zod would only give after a failed run. */
function directDefault(layers: readonly Schema[]): (() => unknown) | undefined {
  const outer = definitionOf(layers[0]!);
  if (outer.type === "default") return () => outer.defaultValue;
  return outer.catchValue?.length === 0 && layers.length === 2 ? (outer.catchValue as () => unknown) : undefined;
}

/** `direct` gives the default sooner than a run of zod does. */
export function defaultOf(
  layers: readonly Schema[],
  copyOf: (keepsCatch: boolean) => Schema,
  direct?: () => unknown,
): Default {
  const catchesByInput = layers.some((layer) => definitionOf(layer).catchValue?.length);
  function peekDefault(isAbsent = false): unknown {
    const { value, issues } = run(copyOf(isAbsent || !catchesByInput), undefined, { skipChecks: true });
    return issues.length ? undefined : value;
  }
  return { peekDefault: direct ?? peekDefault, catchesByInput };
}

const PLAIN_TYPES = ["string", "number", "bigint", "boolean", "date", "enum", "literal"];

export const BOOLEAN_FLAG: Flag = { text: "true", isOn: (input) => input === true };

export const isBoolean = (leaf: Schema): boolean =>
  definitionOf(leaf).type === "boolean" || !!leaf._zod.values?.has(true);

/** The field of a scalar of one type, or of an array of them, in any wrappers. Undefined for other schemas. */
export function plainField(schema: Schema, inQuery: boolean): Field | undefined {
  const layers = layersOf(schema);
  const { element } = definitionOf(layers.at(-1)!);
  const leaf = (element ? layersOf(element) : layers).at(-1)!;
  const { type } = definitionOf(leaf);
  if (!PLAIN_TYPES.includes(type)) return undefined;

  const { read, fits } = textTypeOf(leaf, inQuery);
  const absence = absenceOf(layers);
  let takesEmpty: boolean | undefined;
  const copies: Schema[] = [];
  const copyOf = (keepsCatch: boolean): Schema => (copies[+keepsCatch] ??= strictPlain(schema, keepsCatch));
  const tests = leafTestsOf(layers);
  const parse = validatorOf(() => copyOf(true), true, tests);
  const check = validatorOf(() => copyOf(false), false, tests);
  return {
    schema,
    optional: absence.optional,
    nullable: absence.nullable,
    defaulted: absence.defaulted,
    holds: element ? "list" : "scalar",
    flag: isBoolean(leaf) ? BOOLEAN_FLAG : undefined,
    read: (element ? (items: Text[]) => items.map(read) : read) as Field["read"],
    fits,
    takesEmpty: () => (takesEmpty ??= passes(strictPlain(element ?? schema, false), "")),
    parse: skipsAbsent(layers, absence) ? (input) => (input === undefined ? input : parse(input)) : parse,
    // zod tells a Date by `instanceof`, which one from another realm fails.
    check: type === "date" ? (given) => check(copyData(given)) : check,
    toWire: type === "bigint" ? checkBigInts : undefined,
    ...defaultOf(layers, copyOf, directDefault(layers)),
  };
}
