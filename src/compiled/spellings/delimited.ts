import { isList, itemsOf, toText } from "../../escape/scalar.js";
import { escapeText } from "../../escape/text.js";
import { join, splitAt } from "../../formats/separator.js";
import { textOf } from "../../values/unreadable.js";
import { listSpelling } from "./list.js";
import { scalar } from "./scalar.js";
import { readText, textTypeOf, type Spelling } from "./spelling.js";

const writerOf =
  (separator: string, isAlwaysList: boolean): Spelling["write"] =>
  (value, { prefix }) => {
    const items = itemsOf(value).map(toText);
    return items.length ? prefix + escapeText(isAlwaysList || isList(value) ? join(items, separator) : items[0]!) : "";
  };

export const delimited = (separator: string): Spelling =>
  listSpelling(writerOf(separator, true), (raw, place) => {
    const text = textOf(raw);
    return (typeof text === "string" ? splitAt(text, separator) : [text]).map((item) =>
      readText(item, textTypeOf(place)),
    );
  });

/** Without a schema, `{?x}` takes a list as well, and gives back its text. */
export const delimitedText = (separator: string): Spelling => ({
  write: writerOf(separator, false),
  read: scalar.read,
});
