// Types parsed JSON. What has the wrong shape is left as it is, for the check to report and for `.catch` to cover.
import { passes, type JsonReading, type Type } from "../types/type.js";

/** A scalar as the text that a type may read. Undefined for a number whose text has lost a digit that was sent. */
export const textOfScalar = (data: unknown, { keptDigits }: JsonReading): string | undefined =>
  typeof data === "object" || (typeof data === "number" && !keptDigits(data)) ? undefined : `${data as string}`;

export function readJson(type: Type, data: unknown, reading: JsonReading): unknown {
  const { item } = type;
  if (type.readJson) return type.readJson(data, reading);
  if (item) return Array.isArray(data) ? data.map((each) => readJson(item, each, reading)) : data;
  const text = reading.isExact || passes(type, data) ? undefined : textOfScalar(data, reading);
  return text === undefined ? data : type.read(text);
}

/** Null removes a key of an object or a member of a tuple, as it does a variable, where its type takes no null. */
export const withoutNull = (type: Type, value: unknown): unknown =>
  value === null && !type.nullable ? undefined : value;

/** Stands for a null that an exact walk must not remove. No type takes it. */
const KEPT_NULL = NaN;

/** The input for a key of an object or a member of a tuple. Undefined where null removes it. */
export function readMember(type: Type, data: unknown, reading: JsonReading): unknown {
  if (withoutNull(type, data) !== undefined) return readJson(type, data, reading);
  return reading.isExact ? KEPT_NULL : undefined;
}
