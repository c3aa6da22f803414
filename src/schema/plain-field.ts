// The field of a scalar or of an array of scalars, and the pieces that every other field shares with it.
import { copyFlat } from "../values/data.js";
import type { Absence, Default, Field, Flag } from "../values/field.js";
import { checkBigInts } from "../values/scalars/bigint.js";
import type { Text } from "../values/unreadable.js";
import { catchesByInput, definitionOf, layersOf, type Definition, type Schema } from "./definition.js";
import { guardedCopy, type Copier } from "./guard.js";
import { textTypeOf } from "./text-type.js";
import { passes, run, stepsOf, validate } from "./validate.js";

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

/** For a wrapper that is left out: its checks follow all that the schema inside it does. */
export function withChecks(schema: Schema, checks: Definition["checks"], copyData?: Copier): Schema {
  if (!checks?.length) return schema;
  const copy = guardedCopy(schema, { checks }, copyData);
  stepsOf(copy).parse = stepsOf(schema).run;
  return copy;
}

/**
 * One schema, with `changes` for its children and checks, that never coerces: text is read by type before zod sees it.
 * `.catch` never hides a bad value from `build`.
 */
export function strictCopy(
  schema: Schema,
  changes: Partial<Definition>,
  keepsCatch: boolean,
  copyData?: Copier,
): Schema {
  const { catchValue, checks } = definitionOf(schema);
  if (catchValue && !keepsCatch) return withChecks(changes.innerType!, changes.checks ?? checks, copyData);
  return guardedCopy(schema, { ...changes, coerce: false }, copyData);
}

function strictPlain(schema: Schema, keepsCatch: boolean): Schema {
  const { element, innerType = element } = definitionOf(schema);
  const child = innerType && strictPlain(innerType, keepsCatch);
  return strictCopy(schema, { [element ? "element" : "innerType"]: child }, keepsCatch);
}

export function defaultOf(layers: readonly Schema[], copyOf: (keepsCatch: boolean) => Schema): Default {
  const needsInput = layers.some(catchesByInput);
  function peekDefault(isAbsent = false): unknown {
    const { value, issues } = run(copyOf(isAbsent || !needsInput), undefined, { skipChecks: true });
    return issues.length ? undefined : value;
  }
  return { peekDefault, catchesByInput: needsInput };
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
  const isSkipped = skipsAbsent(layers, absence);
  return {
    schema,
    holds: element ? "list" : "scalar",
    flag: isBoolean(leaf) ? BOOLEAN_FLAG : undefined,
    read: (element ? (items: Text[]) => items.map(read) : read) as Field["read"],
    fits,
    takesEmpty: () => (takesEmpty ??= passes(strictPlain(element ?? schema, false), "")),
    parse: (input) => (isSkipped && input === undefined ? input : validate(copyOf(true), input, true)),
    // zod tells a Date by `instanceof`, which one from another realm fails.
    check: (given) => validate(copyOf(false), type === "date" ? copyFlat(given) : given),
    toWire: type === "bigint" ? checkBigInts : undefined,
    ...absence,
    ...defaultOf(layers, copyOf),
  };
}
