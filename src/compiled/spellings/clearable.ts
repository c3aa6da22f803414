import { refuse } from "../../errors.js";
import type { Entry } from "../../values/entry.js";
import { passes } from "../types/type.js";
import { bracketedPrefix } from "./list.js";
import { presentRaw, textTypeOf, type Place, type Spelling } from "./spelling.js";

/** `key=`, or `key[]=` where the first is one empty text. */
function writeEmpty(place: Place): string {
  if (!place.key) refuse("an empty list would read back as its default");
  return passes(textTypeOf(place), "") ? bracketedPrefix(place) : place.prefix;
}

function isEmpty([first, second]: readonly Entry[], place: Place): boolean {
  if (!place.key || !first || second || first.raw) return false;
  return presentRaw(first, place) === undefined || first.key === `${place.key}[]`;
}

/** A list whose default has items needs a spelling for being empty, since nothing at all would bring them back. */
export const clearable = (list: Spelling): Spelling => ({
  ...list,
  write: (value, place, isForHook) => list.write(value, place, isForHook) || writeEmpty(place),
  read: (entries, place) => (isEmpty(entries, place) ? [] : list.read(entries, place)),
});
