import type { Format } from "hrefine";
import { itemsOf, toText } from "../escape/scalar.js";
import type { Schema } from "../schema/definition.js";
import { KeyValues, type Notation } from "../schema/nested/url-data.js";
import { readingBack } from "../schema/read-back.js";
import { readData } from "../schema/rich-field.js";
import type { Slot } from "../template/tree.js";
import { keyOf, type Entry } from "../values/entry.js";
import type { Field } from "../values/field.js";
import { goodEntries } from "../values/slot-entries.js";
import { isCleared, readItems, type OwnerOf, type Spelling } from "../values/spelling.js";
import { Unreadable } from "../values/unreadable.js";
import { BRACKETS } from "./bracket-notation.js";
import { bracketClaims, bracketData, withSoundKeys } from "./bracket-tree.js";
import { bracketWriter } from "./bracket-write.js";
import { defineFormat, holdsList } from "./define.js";
import { survivesBrackets } from "./faithful.js";

function typedSpelling(slot: Slot, field: Field, schema: Schema, ownerOf: OwnerOf): Spelling {
  const key = keyOf(slot);
  const writePairs = bracketWriter(slot, ownerOf);
  const write = (value: unknown): string | undefined => (value == null ? undefined : writePairs(value));

  function read(entries: readonly Entry[], notation: Notation): unknown {
    if (!entries.length) return undefined;
    if (field.holds === "list" && entries[0]!.key === key && isCleared(entries, field, key)) return field.read([]);
    return readData(schema, bracketData(entries, key), notation);
  }
  const spelling: Spelling = {
    write,
    read: (entries) => read(entries, BRACKETS),
    withoutBadKeys: (entries) =>
      goodEntries(
        slot,
        field,
        read(field.holds === "record" ? withSoundKeys(entries, key) : entries, { ...BRACKETS, dropsBadKeys: true }),
        write,
      ),
  };
  const checked = readingBack(spelling, slot, field, () => true);
  // Asked at first use, since a recursive schema may not be complete when its route is made.
  let chosen: Spelling | undefined;
  const choose = (): Spelling => (chosen ??= survivesBrackets(schema) ? spelling : checked);
  return { ...spelling, write: (value, texts) => choose().write(value, texts) };
}

/** Without a schema it is a list of texts. */
function untypedSpelling(slot: Slot, field: Field, ownerOf: OwnerOf): Spelling {
  const writePairs = bracketWriter(slot, ownerOf);
  return {
    write: (value) => (value == null ? undefined : writePairs(itemsOf(value).map(toText))),
    read(entries) {
      if (!entries.length) return undefined;
      const data = bracketData(entries, keyOf(slot));
      const items =
        data instanceof KeyValues ? readItems(entries, field, data.glue, "") : readData(undefined, data, BRACKETS);
      return field.read(itemsOf(items).map((item) => (item instanceof Unreadable ? item : toText(item))));
    },
  };
}

const bracketSpelling = (slot: Slot, field: Field, ownerOf: OwnerOf): Spelling => ({
  ...(field.schema ? typedSpelling(slot, field, field.schema, ownerOf) : untypedSpelling(slot, field, ownerOf)),
  claims: bracketClaims(keyOf(slot)),
});

/**
 * Writes objects and lists with a key for each value, as qs, Rails and PHP do: `where[price][min]=5`, with the
 * brackets escaped. An empty list is `key[]=`. A scalar keeps its spelling.
 *
 * @example
 * ```ts
 * const orders = route("/orders{?where}", { where: z.object({ min: z.int() }) }, { format: brackets });
 * orders.build({ where: { min: 5 } }); // => "/orders?where%5Bmin%5D=5"
 * orders.parse("/orders?where[min]=5"); // => { where: { min: 5 } }
 * ```
 * @public
 */
export const brackets: Format = /* @__PURE__ */ defineFormat({
  spells: (field, place) => (field.schema ? field.holds !== "scalar" : holdsList(field, place)),
  spelling: bracketSpelling,
});
