// The keys of a record, as a query set spells them.
import { checkKey } from "../../escape/text.js";
import type { Entry } from "../../values/entry.js";
import type { Field } from "../../values/field.js";
import { presentRaw, readItems, readScalar } from "../../values/spelling.js";
import { textOf } from "../../values/unreadable.js";
import { isListSchema, leavesOf } from "../schemas/inspect.js";
import { readText } from "../schemas/read.js";

/** A schema that takes one text as well as a list. */
export const takesEither = ({ schema, holds }: Field): boolean =>
  holds === "list" && !leavesOf(schema!).every(isListSchema);

/** Items that only "%2C" separates may as well be one text. */
export function readEither(
  entries: readonly Entry[],
  field: Field,
  glue: string,
  key: string,
  inQuery: boolean,
): unknown {
  const items = readItems(entries, field, glue, key);
  const [raw, more] = entries.flatMap((entry) => presentRaw(entry, field) ?? []);
  if (!items || raw === undefined) return items && field.read(items);
  const isMany = more !== undefined || entries[0]!.key === `${key}[]` || (items.length > 1 && /[,/.;]/.test(raw));
  return readText(field.schema!, { text: textOf(raw), items, isMany }, inQuery);
}

/** The input for one key, from all of its values. Where the schema does not say, a repeated key is a list. */
export function readMember(key: string, entries: readonly Entry[], field: Field): unknown {
  checkKey(key);
  if (field.isLossy && takesEither(field)) return readEither(entries, field, "&", key, true);
  if (field.holds === "scalar" || (field.holds !== "list" && entries.length < 2)) return readScalar(entries, field);
  const items = readItems(entries, field, "&", key);
  return items && field.read(items);
}
