import { isFailure } from "../errors.js";
import { spellSpaces, tryUnescape } from "../escape/text.js";
import { ownsPairs, type Slot } from "../template/tree.js";
import { keyOf, splitQuery, type Entry, type PairEntry } from "./entry.js";
import type { Field } from "./field.js";
import { presentRaw, readItems } from "./spelling.js";
import { findUnreadable } from "./unreadable.js";

/** A pair outside the query, where "+" is a plus. */
export function toPlainEntry(pair: string, text: string): PairEntry {
  const [key = ""] = pair.split("=", 1);
  return { key: tryUnescape(key) ?? key, raw: pair === key ? null : pair.slice(key.length + 1), text };
}

export const matrixEntries = (text: string): PairEntry[] =>
  text
    .split(";")
    .slice(1)
    .map((pair) => toPlainEntry(pair, `;${pair}`));

/** What a slot finds in text that it wrote, or that a split gave it. */
export function entriesOf(slot: Slot, text: string | undefined): Entry[] | undefined {
  if (text === undefined) return undefined;
  if (ownsPairs(slot)) return splitQuery(slot.lead + text);
  if (slot.operator === ";") return matrixEntries(slot.lead + text);
  return [{ key: "", raw: slot.part === "query" ? spellSpaces(text) : text, text: undefined }];
}

/** The entries that stand for an input which was read without its bad keys. Undefined where it still fails. */
export function goodEntries(
  slot: Slot,
  field: Field,
  input: unknown,
  write: (input: unknown) => string | undefined,
): Entry[] | undefined {
  const isGood = input !== undefined && !findUnreadable(input) && !isFailure(field.parse(input));
  return isGood ? entriesOf(slot, write(input)) : undefined;
}

/** The texts that a slot's constraint and type are asked about. Those that are not UTF-8 fail later, as values. */
export function textsIn(entries: readonly Entry[], slot: Slot, field: Field): string[] {
  const key = keyOf(slot);
  const [first] = entries.flatMap((entry) => presentRaw(entry, field) ?? []);
  const texts =
    slot.kind === "list" ? (readItems(entries, field, slot.glue, key) ?? []) : [first && tryUnescape(first)];
  return texts.filter((text) => typeof text === "string");
}
