import { refuse } from "../../errors.js";
import { BAD_SEGMENT } from "../../escape/path.js";
import { itemsOf, toText } from "../../escape/scalar.js";
import { escapeText } from "../../escape/text.js";
import type { Type } from "../types/type.js";
import { bracketedPrefix, listSpelling, splitAtStrayCommas } from "./list.js";
import { writePairs } from "./repeated.js";
import { readRaw, type Spelling } from "./spelling.js";

const hasComma = (item: unknown): boolean => typeof item === "string" && item.includes(",");

const write: Spelling["write"] = (value, place, isForHook) => {
  const items = itemsOf(value);
  if (items.some(hasComma)) {
    // A framework that decodes the query before it is read cannot tell an item's comma from one between items.
    if (isForHook && place.key) return writePairs(items, place, bracketedPrefix(place));
    if (items.length === 1) refuse("a lone item with a comma would read back as several; use {?x*}");
  }
  if (items.length < 2) return writePairs(items, place);
  // An item that shares its segment may be dots, but not empty.
  if (place.part === "path" && items.includes("")) refuse(BAD_SEGMENT);
  return place.prefix + items.map(toText).map(escapeText).join();
};

/** Only a value under `key[]` or `key[0]` stands by itself. */
export const commaList = (bareItem?: Type): Spelling => ({
  ...listSpelling(write, (raw, place, { key }) =>
    splitAtStrayCommas(raw, key === place.key ? undefined : bareItem).map((item) => readRaw(item, place)),
  ),
  glue: ",",
});
