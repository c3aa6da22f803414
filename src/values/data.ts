import { isDate, isList } from "../escape/scalar.js";
import { Unreadable } from "./unreadable.js";

/** An object that is no instance of a class, from any realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Compares scalars, and lists by their items. An instance of a class may hide what it holds, so it equals only itself. */
export function isSameFlat(
  a: unknown,
  b: unknown,
  isSameItem: (a: unknown, b: unknown) => boolean = isSameFlat,
): boolean {
  if (typeof a !== "object") return a === b;
  if (isDate(a) && isDate(b)) return +a === +b;
  if (!isList(a) || !isList(b)) return a === b;
  const [left, right] = [[...a], [...b]];
  return left.length === right.length && left.every((item, index) => isSameItem(item, right[index]));
}

const definedKeys = (record: Record<string, unknown>): string[] =>
  Object.keys(record).filter((key) => record[key] !== undefined);

/** Compares records too, at any depth. */
export function isSame(a: unknown, b: unknown): boolean {
  if (!isPlainObject(a) || !isPlainObject(b)) return isSameFlat(a, b, isSame);
  const keys = definedKeys(a);
  return keys.length === definedKeys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]));
}

/** Copies a date or an array into this realm's class. An `Unreadable` becomes its text, and any other value stays. */
export function copyFlat(value: unknown, copyItem: (item: unknown) => unknown = copyFlat): unknown {
  if (value instanceof Unreadable) return value.typed;
  if (Array.isArray(value)) return value.map((item) => copyItem(item));
  return isDate(value) && value.constructor.name === "Date" ? new Date(value) : value;
}

/** Copies sets and records too, at any depth. */
export function copyData(value: unknown): unknown {
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyData(item)]));
  const isSet = isList(value) && value.constructor.name === "Set";
  return isSet ? new Set([...value].map(copyData)) : copyFlat(value, copyData);
}
