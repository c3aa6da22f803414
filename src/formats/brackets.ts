import type { Format } from "hrefine";
import { itemsOf, toText } from "../escape/scalar.js";
import type { Slot } from "../template/tree.js";
import { keyOf, splitQuery, type Entry } from "../values/entry.js";
import type { Field } from "../values/field.js";
import { isCleared, type OwnerOf, type Spelling } from "../values/spelling.js";
import { Unreadable } from "../values/unreadable.js";
import { bracketClaims, pairsOfEntries } from "./bracket-pairs.js";
import { readBranch } from "./bracket-read.js";
import { branchOf } from "./bracket-tree.js";
import { bracketWriter } from "./bracket-write.js";
import { defineFormat, holdsList } from "./define.js";
import { survivesBrackets } from "./faithful.js";
import { readBackCheck } from "./read-back.js";

function bracketSpelling(slot: Slot, field: Field, ownerOf: OwnerOf): Spelling {
  const { schema } = field;
  const key = keyOf(slot);
  const writePairs = bracketWriter(slot, ownerOf);
  const checkReadBack = schema && readBackCheck(field, schema);
  // Asked at first use, since a recursive schema may not be complete when its route is made.
  let isFaithful: boolean | undefined;

  function write(value: unknown): string | undefined {
    if (value == null) return undefined;
    const text = writePairs(schema ? value : itemsOf(value).map(toText));
    if (schema && !(isFaithful ??= survivesBrackets(schema))) checkReadBack!(value, read(splitQuery(text)));
    return text;
  }

  function read(entries: readonly Entry[]): unknown {
    if (!entries.length) return undefined;
    if (field.holds === "list" && entries[0]!.key === key && isCleared(entries, field, key)) return field.read([]);
    const pairs = pairsOfEntries(entries, key);
    const input = pairs instanceof Unreadable ? pairs : readBranch(field, branchOf(pairs, 0));
    // Without a schema it is a list of texts, and nothing else would refuse a fault.
    return schema ? input : field.read(input instanceof Unreadable ? input : itemsOf(input).map(toText));
  }
  return { write, read, claims: bracketClaims(key) };
}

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
