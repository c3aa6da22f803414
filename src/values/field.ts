import { invalid, refuse } from "../errors.js";
import { MISSING } from "../escape/scalar.js";
import type { Demands } from "../template/slot.js";
import { copyData } from "./data.js";
import { guardedCopy } from "./guard.js";
import { leafTestsOf } from "./leaf-tests.js";
import { checkBigInts } from "./scalars/bigint.js";
import { definitionOf, layersOf, type Definition, type Schema } from "./schema.js";
import { textTypeOf } from "./text.js";
import { Unreadable, type Text } from "./unreadable.js";
import { passes, run, validatorOf } from "./validate.js";

/** What a schema lets be missing. */
export interface Absence {
  readonly optional: boolean;
  readonly nullable: boolean;
  /** It has a default or a `.catch`. */
  readonly defaulted: boolean;
}

export interface Default {
  /** The default, with no refinement run. A `.catch` function that takes zod's context runs only for an absent value. */
  readonly peekDefault: (isAbsent?: boolean) => unknown;
  /** It has such a function, so `peekDefault` may not know what an absent value gives. */
  readonly catchesByInput?: boolean;
}

/** A boolean, for which a key alone is a value. */
export interface Flag {
  /** The text that a bare key stands for. */
  readonly text: string;
  readonly isOn: (input: unknown) => boolean;
}

/** A variable's schema, as a URL meets it. An input is what zod is given, and an output what it returns. */
export interface Field extends Absence, Default {
  readonly schema?: Schema;
  readonly holds: Demands["holds"];
  readonly flag?: Flag | undefined;
  /** From text, or from the items of a list, to an input. */
  readonly read: (text: Text | Text[]) => unknown;
  /** Whether one text has the type and format of the value, or of an item. */
  readonly fits: (text: string) => boolean;
  /** Whether empty text is a value, or an item. */
  readonly takesEmpty: () => boolean;
  /** From an input to its output or a `Failure`. Undefined stands for an absent variable. */
  readonly parse: (input: unknown) => unknown;
  /** From what `build` is given to its output or a `Failure`. */
  readonly check: (given: unknown) => unknown;
  /** Whether two outputs encode to the same value. Without it, `isSame` tells. */
  readonly isSameOutput?: ((a: unknown, b: unknown) => boolean) | undefined;
  /** The output, in `build`, of a variable that is left out. Without it, that of `parse`. */
  readonly leftOut?: (absent: undefined) => unknown;
  /** From an output to the value that is written. Without it, they are the same. */
  readonly toWire?: ((output: unknown) => unknown) | undefined;
  /** The input that stands for an absent list or record. Without it, an empty array for a list. */
  readonly empty?: (() => unknown) | undefined;
  /** Writing an output again may not give the text that it was read from. */
  readonly isLossy?: boolean;
}

/** What zod is given for a variable that is not in the URL. */
export function absentInput(field: Field): unknown {
  if (field.optional || field.defaulted) return undefined;
  return field.nullable ? null : field.empty ? field.empty() : field.holds === "list" ? [] : undefined;
}

function readPlainText(text: Text | Text[]): unknown {
  if (text instanceof Unreadable) refuse(text.cause);
  return typeof text === "string" ? text : text.map(readPlainText);
}

/** The field of a variable without a schema: text that may be left out, or else text or null. */
export function textField(optional: boolean): Field {
  const require = (value: unknown): unknown => (value === undefined && !optional ? invalid(MISSING) : value);
  return {
    optional,
    nullable: !optional,
    defaulted: false,
    holds: undefined,
    read: readPlainText,
    fits: () => true,
    takesEmpty: () => true,
    parse: require,
    check: require,
    peekDefault: () => undefined,
  };
}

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
