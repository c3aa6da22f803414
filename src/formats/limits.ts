// What no format writes or reads.
import { isList } from "../escape/scalar.js";
import { isPlainObject } from "../values/data.js";

export const MAX_DEPTH = 32;
export const TOO_DEEP = `it is nested beyond ${MAX_DEPTH} levels`;

/** zod drops this key without a word, and other programs let it reach a prototype. */
export const PROTO = "__proto__";
export const PROTO_KEY = `a key cannot be ${PROTO}`;

function limitOfItems(items: Iterable<unknown>, depth: number): string | undefined {
  for (const item of items) {
    const limit = brokenLimit(item, depth);
    if (limit) return limit;
  }
  return undefined;
}

function limitOfMembers(record: Record<string, unknown>, depth: number): string | undefined {
  for (const key of Object.keys(record)) {
    const limit = key === PROTO ? PROTO_KEY : brokenLimit(record[key], depth);
    if (limit) return limit;
  }
  return undefined;
}

/** The limit that data breaks, if any. A cycle is too deep. */
export function brokenLimit(data: unknown, depth = 1): string | undefined {
  if (typeof data !== "object" || !data) return undefined;
  // An instance of a class is left to its codec, which may make anything of it.
  const hasMembers = isPlainObject(data);
  if (!hasMembers && !isList(data)) return undefined;
  if (depth > MAX_DEPTH) return TOO_DEEP;
  return hasMembers ? limitOfMembers(data, depth + 1) : limitOfItems(data, depth + 1);
}
