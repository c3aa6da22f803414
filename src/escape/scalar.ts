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

export const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || value instanceof Set;

export const itemsOf = (value: unknown): unknown[] => (isList(value) ? [...value] : value == null ? [] : [value]);

/** True for plain objects and class instances, false for a `Map`, a `Date` and their kin. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

/** Reads a key without ever reaching a member of `Object.prototype`. */
export const valueAt = (source: object, key: string): unknown =>
  key in Object.prototype && !Object.hasOwn(source, key) ? undefined : (source as Record<string, unknown>)[key];

export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value instanceof Date) return isNaN(+value) ? refuse("the Date is invalid") : value.toISOString();
  if (typeof value === "number" && !isFinite(value)) refuse(`${value} is not finite`);
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean") return String(value);
  return refuse(`expected a scalar, got ${value === null ? "null" : isList(value) ? "a list" : typeof value}`);
}
