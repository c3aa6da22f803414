// From zod's checks to the runtime's. Where versions of zod differ, the app's own is asked with a telling value.
import type { Check, Schema } from "../../schema/definition.js";
import { NotCompilable } from "../not-compilable.js";
import { coversChecks, messageOf, optionsOf, outcomeOf, variantOf, type Options } from "./definition.js";
import { call, data, dataIfAny, type Code } from "./source.js";
import { emitStringFormat } from "./string-formats.js";

/** `type` is that of the schema. One check of zod's may be several of the runtime's. */
type CheckEmitter = (check: Check, message: Code | undefined, type: string) => Code[];

const ORDERED_TYPES = ["number", "bigint", "date"];

function needType(type: string, types: readonly string[], { _zod }: Check): void {
  if (!types.includes(type)) throw new NotCompilable(`the check ${_zod.def.check} is not supported on a ${type}`);
}

const bound =
  (inclusive: "atLeast" | "atMost", exclusive: "above" | "below"): CheckEmitter =>
  (check, message, type) => {
    needType(type, ORDERED_TYPES, check);
    const options = optionsOf(check, ["value", "inclusive"]);
    return [call(options.inclusive ? inclusive : exclusive, data(options.value), message)];
  };

/** Two UTF-16 units, and one code point. */
const ASTRAL = "\u{10000}";

const countsCodePoints = (check: Check, option: string): boolean =>
  option === "minimum"
    ? !outcomeOf(variantOf(check, { minimum: 2 }), ASTRAL).passes
    : outcomeOf(variantOf(check, { [option]: 1 }), ASTRAL).passes;

const lengthBound =
  (option: string, ...bounds: ("atLeast" | "atMost")[]): CheckEmitter =>
  (check, message, type) => {
    needType(type, ["string", "array"], check);
    const options = optionsOf(check, [option, "when"]);
    // zod gives it a condition where the user does not: that the value has a length.
    const stock = variantOf(check, { when: undefined })._zod.def;
    if (String(options.when) !== String(stock.when)) throw new NotCompilable("a check has a condition of its own");
    const measure = type === "string" && countsCodePoints(check, option) ? "codePoints" : "length";
    return bounds.map((name) => call(measure, call(name, data(options[option]), message)));
  };

const RANGES: Record<string, readonly [min: number | bigint, max: number | bigint] | undefined> = {
  safeint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  uint32: [0, 2 ** 32 - 1],
  float32: [-3.4028234663852886e38, 3.4028234663852886e38],
  float64: [-Number.MAX_VALUE, Number.MAX_VALUE],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
  uint64: [0n, 2n ** 64n - 1n],
};

const numberFormat: CheckEmitter = (check, message, type) => {
  const format = optionsOf(check, ["format", "coerce"]).format as string;
  const range = RANGES[format];
  if (!range) throw new NotCompilable(`the compiler does not know zod's format "${format}"`);
  needType(type, [typeof range[0]], check);
  const bounds = [call("atLeast", data(range[0]), message), call("atMost", data(range[1]), message)];
  return type === "number" && format.includes("int") ? [call("whole", message), ...bounds] : bounds;
};

/** Only a quotient that may be a little off takes this for a multiple of 0.1. */
const NEAR_MULTIPLE = 0.1 + 0.2;
/** Only the count of decimals, which overlooks an exponent, takes this for a multiple of 1. */
const TINY = 1e-7;

const multipleOf: CheckEmitter = (check, message, type) => {
  const { value: step } = optionsOf(check, ["value"]);
  needType(type, [typeof step], check);
  if (!step || `${step as number}`.includes("e")) throw new NotCompilable("a step is zero, or very small or large");
  if (type === "bigint") return [call("bigMultipleOf", data(step), message)];
  const takes = (value: number, by: number): boolean => outcomeOf(variantOf(check, { value: by }), value).passes;
  const isNear = takes(NEAR_MULTIPLE, 0.1);
  if (isNear === takes(TINY, 1)) throw new NotCompilable("this version of zod has its own way to find a multiple");
  return [call(isNear ? "nearMultipleOf" : "decimalMultipleOf", data(step), message)];
};

/** The source of zod's function for `.trim()` and its kin. */
const CALLS_ONE_METHOD = /^\(input\) => input\.(trim|toLowerCase|toUpperCase|normalize)\((form)?\)$/;

const overwrite: CheckEmitter = (check, _, type) => {
  const change = optionsOf(check, ["tx"]).tx as (text: unknown) => unknown;
  const [, method] = CALLS_ONE_METHOD.exec(String(change)) ?? [];
  if (!method) throw new NotCompilable("a function changes the value, other than to trim it or change its case");
  needType(type, ["string"], check);
  return [call("changeText", data(method), dataIfAny(change({ [method]: (form: unknown) => form })))];
};

const EMITTERS: Record<string, CheckEmitter | undefined> = {
  greater_than: bound("atLeast", "above"),
  less_than: bound("atMost", "below"),
  min_length: lengthBound("minimum", "atLeast"),
  max_length: lengthBound("maximum", "atMost"),
  length_equals: lengthBound("length", "atLeast", "atMost"),
  number_format: numberFormat,
  bigint_format: numberFormat,
  multiple_of: multipleOf,
  overwrite,
  string_format(check, message, type) {
    needType(type, ["string"], check);
    return [emitStringFormat(check, message)];
  },
};

/** `z.describe()` and `z.meta()` of zod/mini, which judge nothing. */
const ANNOTATIONS = ["describe", "meta"];

export const isStringFormat = ({ _zod }: Check): boolean => _zod.def.check === "string_format";

/** `.trim()` and its kin, and `z.url()`, which trims too. */
export const changesValue = ({ _zod: { def } }: Check): boolean =>
  def.check === "overwrite" || ("format" in def && def.format === "url");

/** In the order that they run. A format such as `z.int()` is its own first check. */
export function checksOf(schema: Schema): Check[] {
  const own = schema._zod.traits.has("$ZodCheck") ? [schema as unknown as Check] : [];
  return [...own, ...((schema._zod.def.checks ?? []) as Check[])].filter(
    ({ _zod }) => !ANNOTATIONS.includes(_zod.def.check),
  );
}

export function emitChecks(schema: Schema, checks = checksOf(schema)): Code[] {
  const shared = messageOf(schema);
  const fallback = shared && checks.length && coversChecks(schema) ? shared : undefined;
  return checks.flatMap((check) => {
    const { check: kind, abort } = check._zod.def;
    if (kind === "custom") throw new NotCompilable("its schema has a refinement");
    const emit = EMITTERS[kind];
    if (!emit) throw new NotCompilable(`the compiler does not know zod's check "${kind}"`);
    const codes = emit(check, messageOf(check) ?? fallback, schema._zod.def.type);
    return abort ? codes.map((code) => call("aborting", code)) : codes;
  });
}

/** The definition of a schema that the runtime has no checks for. */
export function uncheckedOptionsOf(schema: Schema, known: readonly string[]): Options {
  if (emitChecks(schema).length) throw new NotCompilable(`a check is not supported on a ${schema._zod.def.type}`);
  return optionsOf(schema, known);
}
