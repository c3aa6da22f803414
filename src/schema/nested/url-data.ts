// What a URL holds for one variable, before its schema types it. Every spelling yields this: texts, lists and maps.
// Where a key of the URL stands for a text, a `KeyValues` takes its place. JSON also has numbers, booleans and null.
import { isPlainObject } from "../../values/data.js";
import type { Entry } from "../../values/entry.js";
import { textOf, Unreadable } from "../../values/unreadable.js";

/** All the values of one key. The schema decides whether they are a scalar or a list, and whether a blank is a value. */
export class KeyValues {
  constructor(
    readonly entries: readonly Entry[],
    /** Stands between the items of a list: "&" where each value is one item. */
    readonly glue: string,
    /** The key, where `key[]` and `key[0]` may be among the entries. Else empty. */
    readonly key: string,
  ) {}
}

/** For a fault in the keys, which no one value has. */
export const unreadableEntries = (entries: readonly Entry[], cause: string): Unreadable =>
  new Unreadable(entries.map(({ text, raw }) => text ?? raw).join("&"), cause);

/** How the data was written. */
export interface Notation {
  /** A space may have been a "+". */
  readonly inQuery: boolean;
  /** Lists are written with brackets: a map of indices is one, and a lone value is a scalar wherever it can be. */
  readonly hasBrackets?: boolean;
  /** Only for JSON, which has its own types: whether a number's text has the digits that were sent. */
  readonly keptDigits?: (value: number) => boolean;
  /** A key whose value fails counts as absent. */
  readonly dropsBadKeys?: boolean;
}

const INDEX = /^\d+$/;
const LEADING_ZEROS = /^0+/;

/** An index is an order, never a length. Its digits are compared as text, so it need not fit a number. */
export function inIndexOrder(names: readonly string[]): readonly string[] | undefined {
  if (names.every((name, index) => name === `${index}`)) return names;
  if (!names.every((name) => INDEX.test(name))) return undefined;
  return names
    .map((name) => ({ name, digits: name.replace(LEADING_ZEROS, "") }))
    .sort(({ digits: a }, { digits: b }) => a.length - b.length || (a < b ? -1 : +(a > b)))
    .map(({ name }) => name);
}

/** The items of a map whose keys are all indices. */
export const indexedItems = (map: Record<string, unknown>, { hasBrackets }: Notation): unknown[] | undefined =>
  hasBrackets ? inIndexOrder(Object.keys(map))?.map((name) => map[name]) : undefined;

/** The input where no schema gives a type. A repeated key is a list. */
export function untyped(data: unknown, notation: Notation): unknown {
  if (notation.keptDigits) return data;
  if (data instanceof KeyValues) {
    const texts = data.entries.map(({ raw }) => textOf(raw ?? ""));
    return texts.length > 1 ? texts : texts[0];
  }
  const items = isPlainObject(data) ? indexedItems(data, notation) : data;
  if (Array.isArray(items)) return items.map((item) => untyped(item, notation));
  return isPlainObject(data)
    ? Object.fromEntries(Object.entries(data).map(([key, member]) => [key, untyped(member, notation)]))
    : data;
}
