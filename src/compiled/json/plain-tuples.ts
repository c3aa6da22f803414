// Tuples as they are written without a format: `range=1,5`, and `sort=price,asc&sort=age,desc` for a list of them.
import { inOrder, splitAtCommas } from "../../values/list-keys.js";
import { textOf, type Text } from "../../values/unreadable.js";
import { claimsItems, splitAtStrayCommas } from "../spellings/list.js";
import { presentRaw, readText } from "../spellings/spelling.js";
import { passes, type Type } from "../types/type.js";
import type { PlainReading } from "./nested.js";
import { union } from "./union.js";

/** From the texts of one tuple or list to its input. Undefined where it is absent. */
export type ReadRow = (texts: readonly Text[]) => unknown[] | undefined;

/** A blank keeps its place. Where all are blank and some member is required, it is the tuple that is absent. */
export const tupleRow =
  (members: readonly Type[], rest?: Type): ReadRow =>
  (texts) => {
    const inputs = texts.map((text, index) => {
      const type = members[index] ?? rest;
      if (text === "" && !(type && passes(type, text))) return undefined;
      return type ? readText(text, type) : text;
    });
    const isBlank = inputs.every((input) => input === undefined);
    if (isBlank && !members.every(({ optional, nullable }) => optional || nullable)) return undefined;
    const kept = inputs
      .filter((input, index) => input !== undefined || index < members.length)
      .map((input, index) => (input === undefined && members[index]!.nullable ? null : input));
    return kept.length ? kept : undefined;
  };

export const listRow =
  (item: Type): ReadRow =>
  (texts) =>
    texts.map((text) => readText(text, item));

/** Lets a blank or a bare key be judged by a tuple's members, as it is by a list's item. */
export const withItems = (tuple: Type, items: readonly Type[]): Type => ({
  ...tuple,
  item: union(items),
  isFlag: items[0]?.isFlag,
});

/** Where the key `repeats`, each value stands by itself. */
export const plainTuple = (readRow: ReadRow, repeats: boolean, bareItem?: Type): PlainReading => ({
  read(entries, place) {
    if (entries.length < 2 && entries.every((entry) => presentRaw(entry, place) === undefined)) return undefined;
    const raws = inOrder(entries, place.key).flatMap((entry) =>
      splitAtStrayCommas(presentRaw(entry, place) ?? "", repeats || entry.key !== place.key ? bareItem : undefined),
    );
    return readRow(raws.map(textOf));
  },
  claims: claimsItems,
});

export const plainRows = (readRow: ReadRow): PlainReading => ({
  read(entries, { key }) {
    const rows = inOrder(entries, key).map(({ raw }) => raw && readRow(splitAtCommas(raw).map(textOf)));
    return rows.some(Boolean) ? rows.filter(Boolean) : undefined;
  },
  claims: claimsItems,
});
