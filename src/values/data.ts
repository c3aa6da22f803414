import { isDate, isList, isRecord } from "../escape/scalar.js";
import { Unreadable } from "./unreadable.js";

/** An object that is no instance of a class, from any realm. */
export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);

const definedKeys = (record: Record<string, unknown>): string[] =>
  Object.keys(record).filter((key) => record[key] !== undefined);

/** Compares dates, lists and records by what they hold. An instance of a class may hide that, so it equals only itself. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object") return a === b;
  if (isDate(a) && isDate(b)) return +a === +b;
  if (isList(a) && isList(b)) {
    const [left, right] = [[...a], [...b]];
    return left.length === right.length && left.every((item, index) => isSame(item, right[index]));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return a === b;
  const keys = definedKeys(a);
  return keys.length === definedKeys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]));
}

/** A deep copy, made of this realm's classes. Instances of other classes stay as they are, but for `Unreadable`. */
export function copyData(value: unknown): unknown {
  if (value instanceof Unreadable) return value.typed;
  switch (isPlainObject(value) ? "Object" : (value as object | undefined)?.constructor?.name) {
    case "Array":
      return (value as unknown[]).map(copyData);
    case "Date":
      return new Date(value as Date);
    case "Set":
      return new Set([...(value as Set<unknown>)].map(copyData));
    case "Object":
      return Object.fromEntries(Object.entries(value as object).map(([key, item]) => [key, copyData(item)]));
    default:
      return value;
  }
}
