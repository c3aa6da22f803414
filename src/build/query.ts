import { blame, excerpt, refuse, type UrlIssue } from "../errors.js";
import { isRecord, itemsOf, toText } from "../escape/scalar.js";
import { escapeText } from "../escape/text.js";
import type { Pair, Slot, Tree } from "../template/tree.js";
import { joinRemovable, type Written } from "./pieces.js";

/** A pair's unescaped key, and its whole text. */
export type WrittenPair = [key: string, text: string];

/** Whether a query set may write this key. */
export type MayWrite = (set: Slot, key: string) => boolean;

function entriesOf(set: unknown): [string, unknown][] {
  if (set instanceof URLSearchParams) return [...set];
  return set == null
    ? []
    : isRecord(set)
      ? Object.entries(set)
      : refuse("a query set takes a record or URLSearchParams");
}

export function writePair({ key, lead, value, slot }: Pair, written: Written, issues: UrlIssue[]): WrittenPair[] {
  const text = joinRemovable(value, written, issues);
  const texts = text === undefined ? [] : slot?.glue === "&" ? text.split("&") : [text];
  return texts.map((item) => [key, lead + item]);
}

/** A set replaces earlier pairs of the keys that it gives, unless `mayWrite` refuses those keys. */
export function writeSet(slot: Slot, set: unknown, earlier: WrittenPair[], mayWrite: MayWrite): WrittenPair[] {
  const entries = entriesOf(set);
  const keys = new Set(entries.map(([key]) => key));
  const pairs = earlier.filter(([key]) => !keys.has(key));
  for (const [key, value] of entries) {
    if (!mayWrite(slot, key)) refuse(`the key ${excerpt(key)} is named in the template`);
    for (const item of itemsOf(value)) {
      pairs.push([key, `${escapeText(key)}=${escapeText(toText(item))}`]);
    }
  }
  return pairs;
}

export function writeQuery(
  tree: Tree,
  values: unknown[],
  written: Written,
  mayWrite: MayWrite,
  issues: UrlIssue[],
): WrittenPair[] {
  let pairs: WrittenPair[] = [];
  for (const pair of tree.query) {
    const { slot } = pair;
    if (slot?.isSet)
      pairs = blame(issues, slot.name, () => writeSet(slot, values[slot.index], pairs, mayWrite)) ?? pairs;
    else for (const item of writePair(pair, written, issues)) pairs.push(item);
  }
  return pairs;
}
