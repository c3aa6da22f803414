// Where the items of a list stand in a query.
import type { Entry } from "./entry.js";

/** `URLSearchParams` rewrites every comma as "%2C". */
export const splitAtCommas = (raw: string): string[] => raw.split(raw.includes(",") ? "," : /%2c/i);

/** `[]` or `[0]`, at the end of a key. */
const ITEM_BRACKETS = /\[\d*]$/;

/** The list whose item a key would be: `t` for `t[]` and `t[0]`. Any other key stays as it is. */
export const listKeyOf = (key: string): string => key.replace(ITEM_BRACKETS, "");

export const listClaims =
  (key: string) =>
  (other: string): boolean =>
    other !== key && other.startsWith(key) && listKeyOf(other) === key;

/** Beside a list's own `key`, `key[]` and `key[0]` hold its items. */
export const isBracketed = (entry: Entry, key: string): boolean => !!key && entry.key.length > key.length;

export function inOrder(entries: readonly Entry[], key: string): readonly Entry[] {
  const indexOf = (entry: Entry): number => +entry.key.slice(key.length + 1, -1);
  for (const entry of entries) if (isBracketed(entry, key)) return [...entries].sort((a, b) => indexOf(a) - indexOf(b));
  return entries;
}
