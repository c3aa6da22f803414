import { refuse } from "../../errors.js";
import { isList, itemsOf, toText } from "../../escape/scalar.js";
import { escapeText, tryUnescape } from "../../escape/text.js";
import { join, splitAt } from "../../formats/delimited.js";
import { isSame } from "../../values/data.js";
import { validate } from "../types/type.js";
import { listSpelling } from "./list.js";
import { scalar } from "./scalar.js";
import { readText, type Place, type Spelling } from "./spelling.js";

export function delimited(separator: string): Spelling {
  function write(value: unknown, place: Place): string {
    const items = itemsOf(value).map(toText);
    if (!items.length) return "";
    const text = join(items, separator);
    const inputs = items.map((item) => readText(item, place));
    if (place.type.item && !isSame(validate(place.type, inputs), value)) refuse("it would read back as another value");
    return place.prefix + escapeText(text);
  }
  return listSpelling(write, (raw, place) => {
    const text = tryUnescape(raw);
    return (text === undefined ? [text] : splitAt(text, separator)).map((item) => readText(item, place));
  });
}

/** Without a schema, `{?x}` takes a list as well, and gives back its text. */
export const delimitedText = (separator: string): Spelling => ({
  write(value, { prefix }) {
    const items = itemsOf(value).map(toText);
    return items.length ? prefix + escapeText(isList(value) ? join(items, separator) : items[0]!) : "";
  },
  read: scalar.read,
});
