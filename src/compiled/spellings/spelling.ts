import { refuse } from "../../errors.js";
import { BAD_SEGMENT } from "../../escape/path.js";
import { toText } from "../../escape/scalar.js";
import { escapeText, tryUnescape } from "../../escape/text.js";
import type { Entry } from "../../values/entry.js";
import { passes, UNREADABLE, type Type } from "../types/type.js";

/** What a spelling knows of its variable. */
export interface Place {
  readonly part: "path" | "query" | "fragment";
  /** Unescaped. Empty outside the query. */
  readonly key: string;
  /** What is written before the value and removed with it: "/", "key=" or "#". */
  readonly prefix: string;
  readonly type: Type;
}

/** How a value stands in its place. `write` and `read` undo each other. */
export interface Spelling {
  /** With the prefix. Empty where the variable is removed. */
  readonly write: (value: unknown, place: Place, isForHook?: boolean) => string;
  /** The input for the type. Undefined where the value is absent. */
  readonly read: (entries: readonly Entry[], place: Place) => unknown;
  /** Whether it also reads this key of the query, which the template does not name. */
  readonly claims?: (key: string, place: Place) => boolean;
  /** What stands between the items of a list, or the segments of a text. */
  readonly glue?: string;
  /** Where `update` keeps its pairs, the first gets the key as `build` writes it. */
  readonly respellsFirstPair?: boolean;
}

const EMPTY_OR_DOTS = /^\.{0,2}$/;

export function writeText(value: unknown, { part }: Place): string {
  const text = toText(value);
  return part === "path" && EMPTY_OR_DOTS.test(text) ? refuse(BAD_SEGMENT) : escapeText(text);
}

/** The type of a variable's one text, or of each of its texts. */
export const textTypeOf = ({ type }: Place): Type => type.item ?? type;

/** An entry's escaped text. Undefined where it is blank, as a form leaves a field, and so counts as absent. */
export const presentRaw = ({ raw }: Entry, place: Place): string | undefined =>
  raw || (raw === null && place.type.isFlag && "true") || (passes(textTypeOf(place), "") ? "" : undefined);

/** A "+" that nobody escaped arrives from a query as a space. */
export function readText(text: string | undefined, place: Place): unknown {
  if (text === undefined) return UNREADABLE;
  const type = textTypeOf(place);
  const input = type.read(text);
  if (!place.key || !text.includes(" ") || passes(type, input)) return input;
  const mended = type.read(text.replaceAll(" ", "+"));
  return passes(type, mended) ? mended : input;
}

export const readRaw = (raw: string, place: Place): unknown => readText(tryUnescape(raw), place);
