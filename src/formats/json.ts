import type { Format } from "hrefine";
import { refuse } from "../errors.js";
import { isList, isRecord, itemsOf } from "../escape/scalar.js";
import type { Schema } from "../schema/definition.js";
import { readingBack } from "../schema/read-back.js";
import type { Slot } from "../template/tree.js";
import { keyOf } from "../values/entry.js";
import type { Field } from "../values/field.js";
import { listClaims } from "../values/list-keys.js";
import { goodEntries } from "../values/slot-entries.js";
import { type Spelling } from "../values/spelling.js";
import { defineFormat, holdsList } from "./define.js";
import { typedReader, untypedReader } from "./json-read.js";
import { NEEDS_SCHEMA, toRaw } from "./json-text.js";

function typedSpelling(slot: Slot, field: Field, schema: Schema): Spelling {
  const readGoodKeys = typedReader(slot, field, schema, true);
  const write = (value: unknown): string | undefined => (value == null ? undefined : slot.prefix + toRaw(value));
  const spelling: Spelling = {
    write,
    read: typedReader(slot, field, schema, false),
    withoutBadKeys: (entries) => goodEntries(slot, field, readGoodKeys(entries), write),
  };
  return readingBack(spelling, slot, field, () => true);
}

function untypedSpelling(slot: Slot, field: Field): Spelling {
  const asList = holdsList(field, slot);
  function write(value: unknown): string | undefined {
    const items = itemsOf(value);
    if (items.some((item) => item == null || isRecord(item) || isList(item))) refuse(NEEDS_SCHEMA);
    return items.length ? slot.prefix + toRaw(asList ? items : value) : undefined;
  }
  return { write, read: untypedReader(slot, field) };
}

function jsonSpelling(slot: Slot, field: Field): Spelling {
  const spelling = field.schema ? typedSpelling(slot, field, field.schema) : untypedSpelling(slot, field);
  return { ...spelling, claims: holdsList(field, slot) ? listClaims(keyOf(slot)) : undefined };
}

/**
 * Writes objects and lists as JSON, as TanStack Router and nuqs's `parseAsJson` do. Text stays bare, and is
 * quoted only where it would parse as JSON. The schema decides every type, so a date returns as a `Date`.
 *
 * @example
 * ```ts
 * const orders = route("/orders{?where}", { where: z.object({ min: z.int() }) }, { format: json });
 * orders.build({ where: { min: 5 } }); // => "/orders?where=%7B%22min%22%3A5%7D"
 * orders.parse('/orders?where={"min":5}'); // => { where: { min: 5 } }
 * ```
 * @public
 */
export const json: Format = /* @__PURE__ */ defineFormat({
  spells: () => true,
  keepsSpaces: true,
  spelling: jsonSpelling,
});
