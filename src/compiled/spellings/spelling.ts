import { refuse } from "../../errors.js";
import { BAD_SEGMENT } from "../../escape/path.js";
import { toText } from "../../escape/scalar.js";
import { escapeText } from "../../escape/text.js";
import type { Entry, PairEntry } from "../../values/entry.js";
import { textOf, type Text } from "../../values/unreadable.js";
import { passes, type Type } from "../types/type.js";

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
  /** For `lenient`: the entries of an object that fails, without its bad keys. */
  readonly withoutBadKeys?: (entries: readonly PairEntry[], place: Place) => readonly PairEntry[];
  /** Whether it also reads this key of the query, which the template does not name. */
  readonly claims?: ((key: string, place: Place) => boolean) | undefined;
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

export const readText = (text: Text, { read, lostPluses }: Type, inQuery = true): unknown =>
  typeof text === "string" ? read(inQuery && lostPluses?.(text) ? text.replaceAll(" ", "+") : text) : text;

export const readRaw = (raw: string, place: Place): unknown => readText(textOf(raw), textTypeOf(place), !!place.key);
