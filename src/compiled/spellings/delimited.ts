import { refuse } from "../../errors.js";
import { isList, itemsOf, toText } from "../../escape/scalar.js";
import { escapeText, tryUnescape } from "../../escape/text.js";
import { join, splitAt } from "../../formats/delimited.js";
import { isSame } from "../../values/data.js";
import type { Entry } from "../../values/entry.js";
import { inOrder } from "../../values/spelling.js";
import { validate } from "../types/type.js";
import { claimsItems, isEmptyList, writeEmpty } from "./list.js";
import { scalar } from "./scalar.js";
import { presentRaw, readText, type Place, type Spelling } from "./spelling.js";

export function delimited(separator: string): Spelling {
  function write(value: unknown, place: Place): string | undefined {
    const items = itemsOf(value).map(toText);
    if (!items.length) return writeEmpty(place);
    const text = join(items, separator);
    if (place.type.item) {
      const inputs = items.map((item) => readText(item, place));
      if (!isSame(validate(place.type, inputs), value)) refuse("it would read back as another value");
    }
    return place.prefix + escapeText(text);
  }

  function read(entries: readonly Entry[], place: Place): unknown {
    if (isEmptyList(entries, place)) return [];
    const items = inOrder(entries, place.key)
      .flatMap((entry) => presentRaw(entry, place) ?? [])
      .map(tryUnescape)
      .flatMap((text) => (text === undefined ? text : splitAt(text, separator)));
    return items.length ? items.map((text) => readText(text, place)) : undefined;
  }
  return { write, read, claims: claimsItems };
}

/** Without a schema, `{?x}` takes a list as well, and gives back its text. */
export const delimitedText = (separator: string): Spelling => ({
  write(value, { prefix }) {
    const items = itemsOf(value).map(toText);
    return items.length ? prefix + escapeText(isList(value) ? join(items, separator) : items[0]!) : undefined;
  },
  read: scalar.read,
});
