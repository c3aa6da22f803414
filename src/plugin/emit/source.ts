// Writes source text. All that comes from the app passes through `data`, so that none of it can be code.
import type * as runtime from "../../compiled/index.js";
import { hasTag, isDate } from "../../escape/scalar.js";
import { isPlainObject } from "../../values/data.js";
import { NotCompilable } from "../not-compilable.js";

export type RuntimeExport = keyof typeof runtime;

/** An expression, which asks for the local name of each export of the runtime that it uses. */
export type Code = (nameOf: (runtimeExport: string) => string) => string;

const verbatim =
  (text: string): Code =>
  () =>
    text;

const UNDEFINED = /* @__PURE__ */ verbatim("void 0");

export const reference =
  (name: RuntimeExport): Code =>
  (nameOf) =>
    nameOf(name);

const joined =
  (codes: readonly Code[]): Code =>
  (nameOf) =>
    codes.map((code) => code(nameOf)).join(", ");

/** An argument that is undefined takes the runtime's default, and is not written where it is last. */
export function call(name: RuntimeExport, ...args: readonly (Code | undefined)[]): Code {
  const written = args.slice(0, args.findLastIndex(Boolean) + 1).map((arg) => arg ?? UNDEFINED);
  return (nameOf) => `/* @__PURE__ */ ${nameOf(name)}(${joined(written)(nameOf)})`;
}

export const listOf =
  (items: readonly Code[]): Code =>
  (nameOf) =>
    `[${joined(items)(nameOf)}]`;

/** An argument that an empty list need not be passed for. */
export const listIfAny = (items: readonly Code[]): Code | undefined => (items.length ? listOf(items) : undefined);

/** "<" could end an inline script, and bundlers and editors mistake some characters beyond ASCII for line ends. */
const UNSAFE_IN_SOURCE = /[<\x7f-\uffff]/g;

const quote = (text: string): string =>
  JSON.stringify(text).replace(UNSAFE_IN_SOURCE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** In an object literal, `"__proto__": value` would set the prototype. */
const keyOf = (key: string): string => (key === "__proto__" ? `[${quote(key)}]` : quote(key));

export const objectOf =
  (members: readonly (readonly [key: string, value: Code])[]): Code =>
  (nameOf) =>
    `{${members.map(([key, value]) => `${keyOf(key)}: ${value(nameOf)}`).join(", ")}}`;

/** The members that are given. Undefined where there is none. */
export function objectIfAny(options: Record<string, Code | undefined>): Code | undefined {
  const members = Object.entries(options).flatMap(([key, value]) => (value ? [[key, value] as const] : []));
  return members.length ? objectOf(members) : undefined;
}

/** A function that makes the value anew. */
export const makerOf = (value: unknown): Code => {
  const code = data(value);
  return (nameOf) => `() => (${code(nameOf)})`;
};

/** `NaN` and `Infinity` are globals, which a module may shadow. */
function numberText(number: number): string {
  if (!Number.isFinite(number)) return `${Math.sign(number) || 0} / 0`;
  return Object.is(number, -0) ? "-0" : `${number}`;
}

function objectData(value: object): Code {
  if (isDate(value)) return call("dateAt", data(+value));
  if (hasTag(value, "RegExp")) {
    const { source, flags } = value as RegExp;
    return call("regExp", data(source), dataIfAny(flags));
  }
  if (Array.isArray(value)) return listOf(Array.from(value, data));
  if (isPlainObject(value)) {
    return objectOf(Object.entries(value).map(([key, member]) => [key, data(member)]));
  }
  throw new NotCompilable("a default or a bound is an instance of a class other than Date");
}

export function data(value: unknown): Code {
  if (value === undefined) return UNDEFINED;
  if (typeof value === "string") return verbatim(quote(value));
  if (typeof value === "number") return verbatim(numberText(value));
  if (typeof value === "bigint") return verbatim(`${value}n`);
  if (typeof value === "boolean" || value === null) return verbatim(`${value}`);
  if (typeof value !== "object") throw new NotCompilable(`its schema holds a ${typeof value} as a value`);
  return Object.isFrozen(value) ? call("frozen", objectData(value)) : objectData(value);
}

/** An argument or option that is left out where it is undefined, false or empty. */
export const dataIfAny = (value: unknown): Code | undefined => (value ? data(value) : undefined);
