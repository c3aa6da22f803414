// What the spellings of a list share.
import { tryUnescape } from "../../escape/text.js";
import type { Entry } from "../../values/entry.js";
import { inOrder, listClaims, splitAtCommas } from "../../values/list-keys.js";
import { passes, type Type } from "../types/type.js";
import { presentRaw, type Place, type Spelling } from "./spelling.js";

export const claimsItems = (key: string, place: Place): boolean => listClaims(place.key)(key);

/** `readEntry` gives the inputs of the items in one entry that is not blank. */
export const listSpelling = (
  write: Spelling["write"],
  readEntry: (raw: string, place: Place, entry: Entry) => unknown[],
): Spelling => ({
  write,
  read(entries, place) {
    const items = inOrder(entries, place.key).flatMap((entry) => {
      const raw = presentRaw(entry, place);
      return raw === undefined ? [] : readEntry(raw, place, entry);
    });
    return items.length ? items : undefined;
  },
  claims: claimsItems,
});

/**
 * A value that stands by itself is one item, unless it has a comma that no item can hold. `bareItem` is the type and
 * format of an item, without its bounds, and is given only where an item may hold a comma at all.
 */
export const splitAtStrayCommas = (raw: string, bareItem: Type | undefined): string[] =>
  bareItem && passes(bareItem, tryUnescape(raw) ?? raw) ? [raw] : splitAtCommas(raw);

export const bracketedPrefix = ({ prefix }: Place): string => `${prefix.slice(0, -1)}[]=`;
