// From pairs with bracketed keys to lists and maps. The pairs of one branch agree in their keys up to an offset.
import { setAt } from "../escape/scalar.js";
import { isUnreadableKey, NOT_UTF8, unescapeKey } from "../escape/text.js";
import { KeyValues, unreadableEntries } from "../schema/nested/url-data.js";
import type { Entry } from "../values/entry.js";
import { inIndexOrder } from "./bracket-notation.js";
import { MAX_DEPTH, PROTO, PROTO_KEY, TOO_DEEP } from "./limits.js";

/** An unreadable key is claimed too, so that it is reported and not passed over. */
export function bracketClaims(key: string): (other: string) => boolean {
  const opening = `${key}[`;
  return (other) =>
    other.startsWith(opening) ||
    (isUnreadableKey(other) && unescapeKey(other.slice(1).split(/\[|%5B/i, 1)[0]!) === key);
}

/** What stands in the brackets that open at `offset`: empty text for `[]`, and undefined at the key's end. */
const nameAt = (key: string, offset: number): string | undefined =>
  offset < key.length ? key.slice(offset + 1, key.indexOf("]", offset)) : undefined;

function faultOfKey(key: string, start: number): string | undefined {
  if (isUnreadableKey(key)) return NOT_UTF8;
  for (let offset = start, depth = 1; offset < key.length; depth++) {
    const close = key.indexOf("]", offset);
    if (close < 0 || key.lastIndexOf("[", close) !== offset) return "its brackets do not pair up";
    if (close === offset + 1 + PROTO.length && key.endsWith(PROTO, close)) return PROTO_KEY;
    if (depth > MAX_DEPTH) return TOO_DEEP;
    offset = close + 1;
  }
  return undefined;
}

/** An item that `[]` added. */
interface Added {
  readonly entries: Entry[];
  readonly index: number;
}

/** A branch, split by its next name. */
interface Fork {
  /** The pairs that end here. */
  readonly values: Entry[];
  readonly members: Map<string, Entry[]>;
  readonly added: Added[];
}

/** `[]` takes the index after the highest one so far, as in PHP. */
function split(entries: readonly Entry[], offset: number): Fork {
  const { values, members, added }: Fork = { values: [], members: new Map(), added: [] };
  let nextIndex = 0;
  // The keys of the item that was added last, while that is an object.
  let itemKeys: Set<string> | undefined;
  for (const entry of entries) {
    const { key } = entry;
    const name = nameAt(key, offset);
    if (name === undefined) values.push(entry);
    else if (name) {
      if (!members.get(name)?.push(entry)) members.set(name, [entry]);
      if (+name >= nextIndex) nextIndex = +name + 1;
    } else {
      // In `a[][x]=1&a[][y]=2&a[][x]=3`, a key that the item has already starts the next one, as in Rails.
      const isMember = !!nameAt(key, offset + "[]".length);
      const isRepeat = itemKeys?.has(key) && !key.includes("[]", offset + "[]".length);
      if (itemKeys && isMember && !isRepeat) added.at(-1)!.entries.push(entry);
      else {
        added.push({ entries: [entry], index: nextIndex++ });
        itemKeys = isMember ? new Set() : undefined;
      }
      itemKeys?.add(key);
    }
  }
  return { values, members, added };
}

/** A list that is given as one value splits at raw commas. */
const valuesOf = (entries: readonly Entry[]): KeyValues =>
  new KeyValues(entries, entries.length === 1 && entries[0]!.raw?.includes(",") ? "," : "&", "");

function branchData(entries: readonly Entry[], offset: number): unknown {
  if (entries.every(({ key }) => key.length === offset)) return valuesOf(entries);
  const [{ key, raw }, more] = entries as [Entry, ...Entry[]];
  // `f[]=` alone is an empty list or object.
  if (!more && !raw && key.slice(offset) === "[]") return [];

  const { values, members, added } = split(entries, offset);
  const memberData = (name: string): unknown => branchData(members.get(name)!, offset + name.length + "[]".length);
  const hasItems = added.length > 0 || values.some((value) => value.raw);
  const indices = hasItems && inIndexOrder([...members.keys()]);
  if (!indices) {
    // No name in brackets is empty, so that key is free for what has no place in a map.
    const map = hasItems ? { "": unreadableEntries(entries, "it mixes named keys with list items") } : {};
    for (const name of members.keys()) setAt(map, name, memberData(name));
    return map;
  }
  const items = [
    ...indices.map((name) => ({ index: +name, data: memberData(name) })),
    ...added.map(({ index, entries }) => ({ index, data: branchData(entries, offset + "[]".length) })),
  ];
  return [
    ...values.map((value) => valuesOf([value])),
    ...items.sort((a, b) => a.index - b.index).map(({ data }) => data),
  ];
}

/** The data of all the pairs under `rootKey`. */
export function bracketData(entries: readonly Entry[], rootKey: string): unknown {
  for (const { key } of entries) {
    const fault = faultOfKey(key, rootKey.length);
    if (fault) return unreadableEntries(entries, fault);
  }
  return branchData(entries, rootKey.length);
}

/** For `lenient`: the pairs whose keys can be read. */
export const withSoundKeys = (entries: readonly Entry[], rootKey: string): Entry[] =>
  entries.filter(({ key }) => !faultOfKey(key, rootKey.length));
