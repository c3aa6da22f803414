import { isList, isRecord, itemsOf, valueAt } from "../escape/scalar.js";
import { isSame } from "./data.js";

export const READS_DIFFERENTLY = "it would read back as another value";

/** The path to the first value that changed. What null removed may return as absent. */
export function pathOfChange(written: unknown, read: unknown): PropertyKey[] | undefined {
  if (isSame(written ?? undefined, read ?? undefined)) return undefined;
  const areLists = isList(written) && isList(read);
  if (!areLists && !(isRecord(written) && isRecord(read))) return [];
  const [before, after] = (areLists ? [written, read].map(itemsOf) : [written, read]) as [object, object];
  for (const key of Object.keys({ ...before, ...after })) {
    const path = pathOfChange(valueAt(before, key), valueAt(after, key));
    if (path) return [areLists ? +key : key, ...path];
  }
  return undefined;
}
