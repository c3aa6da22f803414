// From the keys of a URL to the names in their brackets.
import { isUnreadableKey, NOT_UTF8, unescapeKey } from "../escape/text.js";
import type { Entry } from "../values/entry.js";
import { Unreadable } from "../values/unreadable.js";
import { MAX_DEPTH, PROTO, PROTO_KEY, TOO_DEEP } from "./limits.js";

export interface Pair extends Entry {
  /** What stands in each pair of brackets. Empty text stands for `[]`. */
  readonly path: readonly string[];
}

/** An unreadable key is claimed too, so that it is reported and not passed over. */
export function bracketClaims(key: string): (other: string) => boolean {
  const opening = `${key}[`;
  return (other) =>
    other.startsWith(opening) ||
    (isUnreadableKey(other) && unescapeKey(other.slice(1).split(/\[|%5B/i, 1)[0]!) === key);
}

const BAD_BRACKETS = "its brackets do not pair up";

/** The path in `key`, from `start` on, or an `Unreadable` with its fault. */
function pathOf(key: string, start: number): string[] | Unreadable {
  if (isUnreadableKey(key)) return new Unreadable(key, NOT_UTF8);
  const path: string[] = [];
  for (let open = start, close; open < key.length; open = close + 1) {
    close = key.indexOf("]", open);
    const name = key.slice(open + 1, close);
    if (key[open] !== "[" || close < 0 || name.includes("[")) return new Unreadable(key, BAD_BRACKETS);
    if (name === PROTO) return new Unreadable(key, PROTO_KEY);
    if (path.push(name) > MAX_DEPTH) return new Unreadable(key, TOO_DEEP);
  }
  return path;
}

/** Gives an `Unreadable` with the fault where a key is not fit to be read. */
export function pairsOfEntries(entries: readonly Entry[], rootKey: string): Pair[] | Unreadable {
  const pairs: Pair[] = [];
  for (const { key, raw, text } of entries) {
    const path = pathOf(key, rootKey.length);
    if (path instanceof Unreadable) return path;
    pairs.push({ key, raw, text, path });
  }
  return pairs;
}
