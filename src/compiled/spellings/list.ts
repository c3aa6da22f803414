import { refuse } from "../../errors.js";
import { itemsOf } from "../../escape/scalar.js";
import { tryUnescape } from "../../escape/text.js";
import type { Entry } from "../../values/entry.js";
import { inOrder, listClaims, splitAtCommas } from "../../values/spelling.js";
import { defaultOf, passes } from "../types/type.js";
import { presentRaw, readRaw, textTypeOf, writeText, type Place, type Spelling } from "./spelling.js";

const COMMA = /,|%2c/i;

/** Only such a list needs a spelling for being empty. */
const hasDefaultItems = ({ type }: Place): boolean => itemsOf(defaultOf(type)).length > 0;

/** `key=`, or `key[]=` where the first is one empty text. Nothing at all would bring the default back. */
export function writeEmpty(place: Place): string | undefined {
  if (!hasDefaultItems(place)) return undefined;
  if (!place.key) refuse("an empty list would read back as its default");
  return passes(textTypeOf(place), "") ? `${place.prefix.slice(0, -1)}[]=` : place.prefix;
}

/** Whether the entries are what `writeEmpty` writes. */
export function isEmptyList([first, second]: readonly Entry[], place: Place): boolean {
  if (!place.key || !first || second || first.raw) return false;
  return (presentRaw(first, place) === undefined || first.key === `${place.key}[]`) && hasDefaultItems(place);
}

export const claimsItems = (key: string, place: Place): boolean => listClaims(place.key)(key);

/** Whether the text has the type and format of an item. Bounds have no say. */
function fitsItem(text: string, place: Place): boolean {
  const type = textTypeOf(place);
  const input = type.read(text);
  const { accepts = () => true, checks = [] } = type;
  return accepts(input) && checks.every((check) => check.code !== "invalid_format" || check.passes(input));
}

/** `glue` is "," or "/", or "&" for a key that is repeated. */
export function list(glue: string): Spelling {
  function write(value: unknown, place: Place): string | undefined {
    const items = itemsOf(value);
    const [first] = items;
    if (!items.length) return writeEmpty(place);
    if (glue === "," && items.length === 1 && typeof first === "string" && first.includes(",")) {
      refuse("a lone item with a comma would read back as several; use {?x*}");
    }
    const texts = items.map((item) => writeText(item, place, glue === "/" || items.length === 1));
    return place.prefix + texts.join(glue === "&" ? glue + place.prefix : glue);
  }

  /** A value that stands by itself is one item, unless it has a comma that no item can hold. */
  function split(entry: Entry, place: Place): string[] {
    const raw = presentRaw(entry, place);
    if (raw === undefined) return [];
    if (glue === "/") return raw.split(glue);
    const standsAlone = glue === "&" || entry.key !== place.key;
    return standsAlone && (!COMMA.test(raw) || fitsItem(tryUnescape(raw) ?? raw, place)) ? [raw] : splitAtCommas(raw);
  }

  function read(entries: readonly Entry[], place: Place): unknown {
    if (isEmptyList(entries, place)) return [];
    const items = inOrder(entries, place.key).flatMap((entry) => split(entry, place));
    return items.length ? items.map((raw) => readRaw(raw, place)) : undefined;
  }
  return { write, read, claims: claimsItems, glue };
}
