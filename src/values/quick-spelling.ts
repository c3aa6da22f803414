// Steps that only save time, which the full entry picks and mini goes without. Each hands all but the usual case on.
import { escapeText, tryUnescape } from "../escape/text.js";
import type { Slot } from "../template/tree.js";
import { keyOf } from "./entry.js";
import type { Field } from "./field.js";
import type { Spelling } from "./spelling.js";
import { ownPrefix } from "./write.js";

/** An integer, or a text that is too long for an empty or dot segment, has only to be escaped. Undefined for the rest. */
const usualText = (value: unknown): string | undefined =>
  typeof value === "string" && value.length > 2
    ? escapeText(value)
    : Number.isSafeInteger(value)
      ? `${value as number}`
      : undefined;

const writingScalar =
  (write: Spelling["write"]): Spelling["write"] =>
  (value, texts) =>
    usualText(value) ?? write(value, texts);

const writingItems =
  (write: Spelling["write"], prefix: string, glue: string): Spelling["write"] =>
  (value, texts) => {
    if (!Array.isArray(value) || !value.length) return write(value, texts);
    let text = prefix;
    for (let order = 0; order < value.length; order++) {
      const item = usualText(value[order]);
      if (item === undefined) return write(value, texts);
      text = order ? text + glue + item : text + item;
    }
    return text;
  };

/** The values of a repeated key are its items. A blank, a comma, a bad escape and the order of `key[0]` take the rules. */
const readingRepeats =
  (read: Spelling["read"], key: string, field: Field): Spelling["read"] =>
  (entries, all) => {
    if (!entries.length) return read(entries, all);
    const items = new Array<string>(entries.length);
    for (let order = 0; order < entries.length; order++) {
      const { key: own, raw } = entries[order]!;
      const item = raw && own === key ? tryUnescape(raw) : undefined;
      if (item === undefined || (field.schema && item.includes(","))) return read(entries, all);
      items[order] = item;
    }
    return field.schema ? field.read(items) : items;
  };

/** Changes a plain spelling that was just made. */
export function withQuickSpelling(
  spelling: { -readonly [Key in keyof Spelling]: Spelling[Key] },
  slot: Slot,
  field: Field,
): Spelling {
  const { kind, part, glue } = slot;
  // A fragment keeps its reserved characters, and a comma list has rules for an item's comma.
  if (kind === "scalar" && part !== "fragment") spelling.write = writingScalar(spelling.write);
  if (kind === "list" && glue !== ",") spelling.write = writingItems(spelling.write, ownPrefix(slot), glue);
  if (kind === "list" && glue[0] === "&") spelling.read = readingRepeats(spelling.read, keyOf(slot), field);
  return spelling;
}
