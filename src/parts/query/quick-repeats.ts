// A step that only saves time, which the full entry picks and mini goes without.
import type { Slot, Tree } from "../../template/tree.js";
import { entriesAt, keyOf } from "../../values/entry.js";
import type { PartStep, RawMatch } from "../part.js";

/** Takes the pairs at the start of what is unread whose key stands as `build` writes it. None needs unescaping or a look-up. */
function takeRepeats({ prefix, index }: Slot, key: string, found: RawMatch): void {
  const { unread, entries } = found;
  // What a "+" means is left to the general step.
  if (!unread.startsWith(prefix) || unread.includes("+")) return;
  const own = (entries[index] = entriesAt(entries, index, key));
  let start = 0;
  do {
    const next = unread.indexOf("&", start);
    const end = next < 0 ? unread.length : next;
    own.push({ key, raw: unread.slice(start + prefix.length, end), text: undefined });
    start = end + 1;
  } while (start < unread.length && unread.startsWith(prefix, start));
  found.unread = unread.slice(start);
}

/** The path's expression captures one pair for each key, and so leaves the second of a repeated key unread. */
export function withQuickRepeats(step: PartStep, { slots }: Tree): PartStep {
  const repeated = slots
    .filter(({ kind, glue }) => kind === "list" && glue[0] === "&")
    .map((slot) => ({ slot, key: keyOf(slot) }));
  if (!repeated.length) return step;
  return {
    write: step.write,
    match(found) {
      for (let order = 0; order < repeated.length && found.unread; order++)
        takeRepeats(repeated[order]!.slot, repeated[order]!.key, found);
      return !found.unread || step.match(found);
    },
  };
}
