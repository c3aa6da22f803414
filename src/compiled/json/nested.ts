// A list or an object under the format `json`.
import { refuse } from "../../errors.js";
import { escapeText } from "../../escape/text.js";
import { keptDigitsIn, NOT_JSON, opensNested, parseNested, toJson, tryJson } from "../../formats/json-text.js";
import { brokenLimit } from "../../formats/limits.js";
import { splitQuery, type Entry } from "../../values/entry.js";
import { textOf, Unreadable } from "../../values/unreadable.js";
import { scalar } from "../spellings/scalar.js";
import { presentRaw, type Place, type Spelling } from "../spellings/spelling.js";
import { passes, type Type } from "../types/type.js";
import { readJson } from "./walk.js";

/** The limits come before the type, which would strip what breaks them. */
export const withinLimits = (type: Type, isLossy?: boolean): Type => ({
  ...type,
  isLossy,
  check(value, validation) {
    const limit = !validation.isFromUrl && brokenLimit(value);
    return limit ? refuse(limit) : type.check(value, validation);
  },
});

const write: Spelling["write"] = (value, { prefix }) => prefix + escapeText(toJson(value));

/** Reads what is no JSON as if there were no format, so that older links keep working. Only a list's `claims` keys. */
export type PlainReading = Pick<Spelling, "read" | "claims">;

export function jsonNested({ read: readPlain, claims }: PlainReading = scalar): Spelling {
  const isList = !!claims;

  function read(entries: readonly Entry[], place: Place, dropsBadKeys?: boolean): unknown {
    const { type, key } = place;
    const present = entries.filter((entry) => presentRaw(entry, place) !== undefined);
    const texts = (isList ? present : present.slice(0, 1)).map(({ raw }) => textOf(raw ?? ""));
    if (!texts.every((text) => typeof text === "string") || !texts[0] || present.some((entry) => entry.key !== key)) {
      return readPlain(entries, place);
    }
    const readData = (root: unknown): unknown =>
      readJson(type, root, { keptDigits: keptDigitsIn(texts.join()), dropsBadKeys, root });
    if (texts.every(opensNested)) {
      const parts = texts.map((text) => parseNested(text) ?? new Unreadable(text, NOT_JSON));
      // A repeated key is one list, whether each of its values is a list or an object.
      return parts.find((part) => part instanceof Unreadable) ?? readData(texts[1] ? parts.flat() : parts[0]);
    }
    const data = texts.length === 1 ? tryJson(texts[0]) : undefined;
    if (data === null) return type.nullable ? data : undefined;
    return typeof data === "string" ? readData(isList ? [data] : data) : readPlain(entries, place);
  }

  const withoutBadKeys: Spelling["withoutBadKeys"] = (entries, place) => {
    const isGood = (input: unknown): boolean => input !== undefined && passes(place.type, input, true);
    const input = isGood(read(entries, place)) ? undefined : read(entries, place, true);
    return isGood(input) ? splitQuery(write(input, place)) : entries;
  };
  return { write, read, claims, withoutBadKeys };
}
