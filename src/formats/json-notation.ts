// How a schema types data that has JSON's types already.
import type { Schema } from "../schema/definition.js";
import { textTypeAt, typeOf } from "../schema/inspect.js";
import type { Notation } from "../schema/nested/url-data.js";

const lacksJsonType = (leaf: Schema): boolean =>
  ["date", "bigint"].includes(typeOf(leaf)) || [...(leaf._zod.values ?? [])].some((item) => typeof item === "bigint");

/** `keptDigits` says whether a number's text has the digits that were sent. */
export function jsonNotation(keptDigits: (value: number) => boolean, dropsBadKeys: boolean): Notation {
  function readScalar(leaf: Schema, value: unknown, isExact?: boolean): unknown {
    if (typeof value === typeOf(leaf) || leaf._zod.values?.has(value as string)) return value;
    const hasText = typeof value === "number" ? keptDigits(value) : typeof value !== "bigint";
    if (!hasText || (isExact && !lacksJsonType(leaf))) return value;
    // JSON says what a space is. Only a date's offset may have lost its "+".
    return textTypeAt(leaf, typeOf(leaf) === "date").read(String(value));
  }
  return { inQuery: false, json: { readScalar }, dropsBadKeys };
}
