import { isSlot } from "../../template/tree.js";
import type { Layout } from "../layout.js";
import type { PartStep } from "../part.js";

export const withMark = (fragment: string | undefined): string => (fragment === undefined ? "" : `#${fragment}`);

const ANY_FRAGMENT: PartStep = { write: (_, found) => withMark(found?.fragment), match: () => true };

/** A fragment that is one variable, or none. Undefined for others. */
export function plainFragment({ tree: { fragment } }: Layout): PartStep | undefined {
  if (!fragment) return ANY_FRAGMENT;
  const [slot, more] = fragment;
  if (!isSlot(slot) || more) return undefined;
  return {
    write: (texts) => withMark(texts[slot.index]),
    match({ fragment: raw, entries }) {
      if (raw !== undefined) entries[slot.index] = raw;
      return true;
    },
  };
}
