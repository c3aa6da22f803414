import { isList, itemsOf, toText } from "../../escape/scalar.js";
import { escapeText } from "../../escape/text.js";
import { join, splitAt } from "../../formats/separator.js";
import { inOrder } from "../../values/list-keys.js";
import { textOf, type Text } from "../../values/unreadable.js";
import type { ReadRow } from "../json/plain-tuples.js";
import { listSpelling } from "./list.js";
import { scalar } from "./scalar.js";
import { presentRaw, readText, textTypeOf, type Spelling } from "./spelling.js";

const writerOf =
  (separator: string, isAlwaysList: boolean): Spelling["write"] =>
  (value, { prefix }) => {
    const items = itemsOf(value).map(toText);
    return items.length ? prefix + escapeText(isAlwaysList || isList(value) ? join(items, separator) : items[0]!) : "";
  };

function splitRaw(raw: string, separator: string): Text[] {
  const text = textOf(raw);
  return typeof text === "string" ? splitAt(text, separator) : [text];
}

export const delimited = (separator: string): Spelling =>
  listSpelling(writerOf(separator, true), (raw, place) =>
    splitRaw(raw, separator).map((item) => readText(item, textTypeOf(place))),
  );

/** Among several values, a blank keeps its place. */
export const delimitedTuple = (separator: string, readRow: ReadRow): Spelling => ({
  ...delimited(separator),
  read(entries, place) {
    const raws = inOrder(entries, place.key).flatMap((entry) => presentRaw(entry, place) ?? (entries[1] ? "" : []));
    return readRow(raws.flatMap((raw) => splitRaw(raw, separator)));
  },
});

/** Without a schema, `{?x}` takes a list as well, and gives back its text. */
export const delimitedText = (separator: string): Spelling => ({
  write: writerOf(separator, false),
  read: scalar.read,
});
