import { blame, safely, throwIssues, type UrlIssue } from "../errors.js";
import type { UrlOptions } from "../options/core.js";
import { withMark } from "../parts/fragment/plain.js";
import { checkedPath, joinRemovable, shapePath, fillerFor, styleQuery, writeOrigin, writePair } from "../parts/join.js";
import { ownerOfPair, type Slot, type Tree } from "../template/tree.js";
import { toEntry, type Texts } from "../values/entry.js";
import { entriesOfSet, refuseNamedKey, slotWriter, writePairs } from "../values/write-full.js";

/** A set may replace an earlier pair, but must not hide a later one from a reader that takes the first. */
function writeSet({ query }: Tree, slot: Slot, set: unknown): { keys: Set<string>; text: string | undefined } {
  const later = query.slice(query.findIndex((pair) => ownerOfPair(pair) === slot));
  const entries = entriesOfSet(set);
  for (const [key] of entries) if (later.some((pair) => pair.lead && pair.key === key)) refuseNamedKey(key);
  return {
    keys: new Set(entries.map(([key]) => key)),
    text: entries.flatMap((entry) => writePairs(...entry)).join("&") || undefined,
  };
}

/** Writes each value into its slot. Nothing is read back here, so a list may spread anywhere after the origin. */
export function writeOneOff(tree: Tree, values: readonly unknown[], options: UrlOptions): string {
  const issues: UrlIssue[] = [];
  const texts: Texts = [];
  const replaced = new Map<Slot | undefined, Set<string>>();
  for (const slot of tree.slots) {
    const value = values[slot.index];
    texts[slot.index] = blame(issues, slot.name, () => {
      if (slot.kind !== "set")
        return slotWriter(slot.part === "path" ? { ...slot, whole: false } : slot, tree, true)(value, texts);
      const { keys, text } = writeSet(tree, slot, value);
      replaced.set(slot, keys);
      return text;
    });
    if (issues.at(-1)?.path[0] === slot.name) texts[slot.index] = fillerFor(slot);
  }
  // Dot segments are left to the check of the whole path.
  const { data: rooted = "", error } = safely(() => checkedPath(tree, texts));
  throwIssues([...issues, ...(error?.issues ?? [])]);

  let pairs: string[] = [];
  for (const pair of tree.query) {
    const keys = replaced.get(ownerOfPair(pair));
    if (keys) pairs = pairs.filter((text) => !keys.has(toEntry(text).key));
    pairs = pairs.concat(writePair(tree, pair, texts)?.split("&") ?? []);
  }
  const origin = writeOrigin(tree, texts) + (tree.page ? tree.page.path + tree.page.mark : "");
  const path = shapePath(tree, texts, rooted);
  const query = styleQuery(pairs.length ? `?${pairs.join("&")}` : "", options);
  return origin + path + query + withMark(tree.fragment && joinRemovable(tree, tree.fragment, texts));
}
