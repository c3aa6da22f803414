import { refuse } from "../errors.js";

/**
 * A value that has one spelling as text. A `Date` is written in ISO 8601.
 *
 * @example
 * ```ts
 * const id: Scalar = 7n;
 * route("/users/{id}").build({ id }); // => "/users/7"
 * ```
 * @public
 */
export type Scalar = string | number | bigint | boolean | Date;

export const MISSING = "a value is required";

/** Unlike `instanceof`, a tag also tells a value from another realm: jsdom, an iframe, `node:vm`. */
export const hasTag = (value: unknown, tag: string): boolean =>
  typeof value === "object" && Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || hasTag(value, "Set");

export const isDate = (value: unknown): value is Date => hasTag(value, "Date");

export const isSearchParams = (value: unknown): value is URLSearchParams => hasTag(value, "URLSearchParams");

/** True for plain objects and class instances, false for a `Map`, a `Date` and their kin. */
export const isRecord = (value: unknown): value is Record<string, unknown> => hasTag(value, "Object");

export const itemsOf = (value: unknown): unknown[] => (isList(value) ? [...value] : value == null ? [] : [value]);

/** Reads a key without ever reaching a member of `Object.prototype`. */
export const valueAt = (source: object, key: string): unknown =>
  Object.hasOwn(source, key) || !(key in Object.prototype) ? (source as Record<string, unknown>)[key] : undefined;

/** Sets a key as `Object.fromEntries` does, so that "__proto__" is a key like any other. */
export const defineAt = (target: object, key: string, value: unknown): unknown =>
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });

export function setAt(target: object, key: string, value: unknown): void {
  if (key in Object.prototype) defineAt(target, key, value);
  else (target as Record<string, unknown>)[key] = value;
}

const NOTHING = {};

/** Whether something was assigned to `Object.prototype`. Asking once is cheaper than asking for each key. */
export function isPolluted(): boolean {
  for (const _ in NOTHING) return true;
  return false;
}

export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number" && !isFinite(value)) refuse(`${value} is not finite`);
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return `${value}`;
  if (isDate(value)) return isNaN(+value) ? refuse("the Date is invalid") : value.toISOString();
  return refuse(`expected a scalar, got ${value === null ? "null" : isList(value) ? "a list" : typeof value}`);
}
