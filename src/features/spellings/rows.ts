import { itemsOf, toText } from "../../escape/scalar.js";
import { escapeText } from "../../escape/text.js";
import type { Slot } from "../../template/tree.js";
import { keyOf } from "../../values/entry.js";
import type { Field } from "../../values/field.js";
import {
  inOrder,
  listSpelling,
  splitAtCommas,
  writeCleared,
  type OwnerOf,
  type Spelling,
} from "../../values/spelling.js";
import { textOf } from "../../values/unreadable.js";
import { isListSchema, itemSchemasOf, leavesOf } from "../schemas/inspect.js";
import { readText } from "../schemas/read.js";

/** A list whose items are lists. */
export const holdsRows = ({ schema, holds }: Field): boolean =>
  holds === "list" &&
  leavesOf(schema!).every(
    (leaf) => itemSchemasOf(leaf).length && itemSchemasOf(leaf).flatMap(leavesOf).every(isListSchema),
  );

/** Repeats the key for each row, whose cells are joined by commas: `sort=price,asc&sort=age,desc`. */
export function rowsSpelling(slot: Slot, field: Field, ownerOf: OwnerOf): Spelling {
  const list = listSpelling(slot, field, ownerOf, () => undefined);
  const writeRow = (row: unknown): string => slot.prefix + itemsOf(row).map(toText).map(escapeText).join(",");
  return {
    claims: list.claims,
    write: (rows) =>
      rows == null ? undefined : itemsOf(rows).map(writeRow).join("&") || writeCleared(slot, field, ownerOf),
    read(entries, all) {
      const rows = inOrder(entries, keyOf(slot)).flatMap(({ raw }) => (raw ? [splitAtCommas(raw).map(textOf)] : []));
      return rows.length
        ? readText(field.schema!, { text: "", items: rows, isMany: true }, true)
        : list.read(entries, all);
    },
  };
}
