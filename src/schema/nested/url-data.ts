// What a URL holds for one variable, before its schema types it. Every spelling yields this: texts, lists and maps.
// Where a key of the URL stands for a text, a `KeyValues` takes its place. JSON also has numbers, booleans and null.
import { isPlainObject } from "../../values/data.js";
import type { Entry } from "../../values/entry.js";
import type { Field } from "../../values/field.js";
import { textOf, Unreadable } from "../../values/unreadable.js";
import type { Schema } from "../definition.js";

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

/** What JSON adds: its values have types of their own, and nothing in it is blank. */
export interface JsonRules {
  /** With `isExact`, "5" is no number and 5 is no text. */
  readonly readScalar: (leaf: Schema, value: unknown, isExact?: boolean) => unknown;
}

/** What brackets add, where a list has keys of its own. */
export interface BracketRules {
  /** Undefined unless the keys of the map are all indices. */
  readonly itemsOfMap: (map: Record<string, unknown>) => unknown[] | undefined;
  /** The items, where one of them may be a key that was repeated. */
  readonly withRepeats: (items: readonly unknown[], field: Field) => readonly unknown[];
  /** Whether a lone text is no list, though the schema takes one. */
  readonly isScalar: (schema: Schema, text: string) => boolean;
}

/** How the data was written. A format brings its rules, so that only a bundle with that format holds them. */
export interface Notation {
  /** A space may have been a "+". */
  readonly inQuery: boolean;
  readonly json?: JsonRules;
  readonly brackets?: BracketRules;
  /** A key whose value fails counts as absent. */
  readonly dropsBadKeys?: boolean;
}

/** The input where no schema gives a type. A repeated key is a list. */
export function untyped(data: unknown, notation: Notation): unknown {
  if (notation.json) return data;
  if (data instanceof KeyValues) {
    const texts = data.entries.map(({ raw }) => textOf(raw ?? ""));
    return texts.length > 1 ? texts : texts[0];
  }
  const items = isPlainObject(data) ? notation.brackets?.itemsOfMap(data) : data;
  if (Array.isArray(items)) return items.map((item) => untyped(item, notation));
  return isPlainObject(data)
    ? Object.fromEntries(Object.entries(data).map(([key, member]) => [key, untyped(member, notation)]))
    : data;
}
