import type { Field } from "../../values/field.js";
import { inOrder, splitAtCommas } from "../../values/list-keys.js";
import { isCleared, presentRaw, readItems } from "../../values/spelling.js";
import { textOf, type Text } from "../../values/unreadable.js";
import { holdsRows, holdsTuple } from "../inspect.js";
import type { KeyValues, Notation } from "./url-data.js";

/** The values of a key in both ways that a schema may read them. The members of a union take one each. */
export class TextOrItems {
  constructor(
    readonly text: Text | undefined,
    readonly items: readonly unknown[] | undefined,
    /** Their spelling shows that a list is meant. */
    readonly isMany: boolean,
  ) {}
}

/** Items that only "%2C" separates may as well be one text. */
const RAW_SEPARATOR = /[,/.;]/;

function itemsOfKey(field: Field, { entries, glue, key }: KeyValues, { inQuery }: Notation): unknown[] | undefined {
  if (inQuery && holdsRows(field.schema!)) {
    return inOrder(entries, key).map(({ raw }) => (raw ? splitAtCommas(raw).map(textOf) : undefined));
  }
  // A blank keeps its place in a tuple.
  return readItems(entries, holdsTuple(field.schema!) ? { ...field, takesEmpty: () => true } : field, glue, key);
}

/** For a field that may hold more than a scalar. Gives an empty list for one that was cleared, and undefined for a blank. */
export function toTextOrItems(field: Field, values: KeyValues, notation: Notation): TextOrItems | [] | undefined {
  const { entries, key } = values;
  if (field.holds === "list" && isCleared(entries, field, key)) return [];
  const [raw, more] = entries.flatMap((entry) => presentRaw(entry, field) ?? []);
  if (raw === undefined && entries.length < 2) return undefined;
  const text = raw === undefined ? raw : textOf(raw);
  const items = itemsOfKey(field, values, notation);
  if (more !== undefined) return new TextOrItems(text, items, true);
  if (!notation.brackets) {
    const isSplit = !!items && items.length > 1 && RAW_SEPARATOR.test(raw ?? "");
    return new TextOrItems(text, items, isSplit || entries[0]!.key === `${key}[]`);
  }
  const isScalar = typeof text === "string" && notation.brackets.isScalar(field.schema!, text);
  return new TextOrItems(text, isScalar ? undefined : items, false);
}
