// All of the platform that the plugin runs: what gives the same result on every machine, and changes nothing.
import { isArray, isPlainObject, isPrimitive, known, refuse, run, type Site } from "./values.js";

const CONSTANTS = new Map<string, unknown>([
  ["undefined", undefined],
  ["NaN", NaN],
  ["Infinity", Infinity],
  ["Math.PI", Math.PI],
  ["Number.EPSILON", Number.EPSILON],
  ["Number.MAX_VALUE", Number.MAX_VALUE],
  ["Number.MAX_SAFE_INTEGER", Number.MAX_SAFE_INTEGER],
  ["Number.MIN_SAFE_INTEGER", Number.MIN_SAFE_INTEGER],
  ["Number.POSITIVE_INFINITY", Infinity],
  ["Number.NEGATIVE_INFINITY", -Infinity],
]);

type Builtin = (...args: never[]) => unknown;

const OF_PRIMITIVES = new Map<string, Builtin>([
  ["String", String],
  ["Number", Number],
  ["Boolean", Boolean],
  ["BigInt", BigInt],
  ["encodeURIComponent", encodeURIComponent],
  ["Date.UTC", Date.UTC],
  ["Math.min", Math.min],
  ["Math.max", Math.max],
  ["Math.abs", Math.abs],
  ["Math.floor", Math.floor],
  ["Math.ceil", Math.ceil],
  ["Math.round", Math.round],
  ["Math.pow", Math.pow],
]);

const OF_CONTAINERS = new Map<string, Builtin>([
  ["Object.keys", Object.keys],
  ["Object.values", Object.values],
  ["Object.entries", Object.entries],
  ["Object.freeze", (value: object) => value],
  ["Object.fromEntries", (entries: unknown[][]) => Object.fromEntries(entries.map(toEntry))],
  ["Array.from", (items: unknown[]) => [...items]],
]);

const STRING_METHODS = new Set([
  "toLowerCase",
  "toUpperCase",
  "trim",
  "slice",
  "split",
  "replace",
  "replaceAll",
  "startsWith",
  "endsWith",
]);

/** Other text is read in the machine's time zone. */
const ABSOLUTE_DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/;

function toEntry(entry: unknown): [string, unknown] {
  const [key, value] = known(entry) as unknown[];
  if (!isPrimitive(key)) throw new TypeError("a key is no text");
  return [String(key), value];
}

export const isGlobalConstant = (name: string): boolean => CONSTANTS.has(name);

export const globalConstant = (name: string): unknown => CONSTANTS.get(name);

/** Anything else would be turned into text or a number by a method of its own. */
export const primitive = (value: unknown, site: Site): unknown => (isPrimitive(known(value)) ? value : refuse(site));

export function callGlobal(name: string, given: unknown[], site: Site): unknown {
  // As in `SIZES.map(String)`, where the index and the array follow.
  const args = OF_PRIMITIVES.get(name)?.length === 1 ? given.slice(0, 1) : given;
  const takesContainer = args.length === 1 && (isArray(args[0]) || isPlainObject(args[0]));
  const builtin = takesContainer ? OF_CONTAINERS.get(name) : args.every(isPrimitive) && OF_PRIMITIVES.get(name);
  return builtin ? run(site, () => builtin(...(args as never[]))) : refuse(site);
}

export function constructGlobal(name: string, args: unknown[], site: Site): unknown {
  const [first, flags] = args;
  if (name === "RegExp" && (first instanceof RegExp || typeof first === "string") && isPrimitive(flags)) {
    return run(site, () => new RegExp(first, flags as string | undefined));
  }
  const isInstant = typeof first === "number" || (typeof first === "string" && ABSOLUTE_DATE.test(first));
  if (name === "Date" && args.length === 1 && isInstant) return new Date(first);
  return refuse(site, name === "Date" ? "depends on the clock or the time zone" : undefined);
}

const invoke = (owner: unknown, method: string, args: unknown[], site: Site): unknown =>
  run(site, () => (owner as Record<string, (...args: unknown[]) => unknown>)[method]!(...args));

/** A method of a string, a number or an array that takes no function. */
export function callPlainMethod(owner: unknown, method: string, args: unknown[], site: Site): unknown {
  if (isArray(owner) && method === "concat") return owner.concat(...args);
  const isKnown = isArray(owner)
    ? method === "slice" ||
      method === "at" ||
      ((method === "join" || method === "includes") && owner.every(isPrimitive))
    : (typeof owner === "string" && STRING_METHODS.has(method)) || (typeof owner === "number" && method === "toString");
  return isKnown && args.every(isPrimitive) ? known(invoke(owner, method, args, site)) : refuse(site);
}

/** The operands are typed as numbers for the compiler's sake. Any primitive does what it does in the app. */
const BINARY: Record<string, ((left: number, right: number) => unknown) | undefined> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  "|": (left, right) => left | right,
  "&": (left, right) => left & right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
};

const UNARY: Record<string, ((operand: number) => unknown) | undefined> = {
  "-": (operand) => -operand,
  "+": (operand) => +operand,
  "!": (operand) => !operand,
  void: () => undefined,
  typeof: (operand) => typeof operand,
};

export function operate(operator: string, operands: unknown[], site: Site): unknown {
  const operation = (operands.length === 1 ? UNARY : BINARY)[operator] ?? refuse(site);
  const [left, right] = operands.map((operand) => primitive(operand, site)) as [number, number];
  return run(site, () => operation(left, right));
}
