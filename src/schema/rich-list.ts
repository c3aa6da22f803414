// Lists beyond the core's: tuples, sets, rows, and unions that take one text as well as a list.
import { itemsOf, toText } from "../escape/scalar.js";
import { escapeText } from "../escape/text.js";
import { ownsPairs, type Slot } from "../template/tree.js";
import { keyOf } from "../values/entry.js";
import type { Field } from "../values/field.js";
import { writeCleared, type OwnerOf, type Spelling } from "../values/spelling.js";
import { holdsRows, traitsOf } from "./inspect.js";
import { KeyValues } from "./nested/url-data.js";
import { withBlanks } from "./read-back.js";
import { readOwnValues } from "./rich-field.js";

/** A list of lists repeats its key for each row, whose cells are joined by commas: `sort=price,asc&sort=age,desc`. */
export const writesRows = (slot: Slot, { schema, holds }: Field): boolean =>
  holds === "list" && ownsPairs(slot) && holdsRows(schema!);

/** `list` is the spelling that the slot would have for an array of scalars. */
export function richListSpelling(list: Spelling, slot: Slot, field: Field, ownerOf: OwnerOf): Spelling {
  const key = keyOf(slot);
  const notation = { inQuery: slot.part === "query" };
  const writeRow = (row: unknown): string => slot.prefix + itemsOf(row).map(toText).map(escapeText).join(",");
  const writeRows = (rows: unknown): string | undefined =>
    rows == null ? undefined : itemsOf(rows).map(writeRow).join("&") || writeCleared(slot, field, ownerOf);
  const write = writesRows(slot, field) ? writeRows : list.write;
  return {
    claims: list.claims,
    write: traitsOf(field.schema!).has("tuple") ? (value, texts) => write(withBlanks(value), texts) : write,
    read: (entries) => readOwnValues(field, new KeyValues(entries, slot.glue, key), notation),
  };
}
