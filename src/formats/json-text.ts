// JSON text and plain data, with what `JSON.parse` and `JSON.stringify` would lose in silence.
import { refuse } from "../errors.js";
import { Unreadable } from "../values/unreadable.js";
import { isDate, isList, isRecord, itemsOf, toText } from "../escape/scalar.js";
import { escapeText, LONE_SURROGATE } from "../escape/text.js";
import { readNumber } from "../values/scalars/number.js";
import { brokenLimit, MAX_DEPTH, TOO_DEEP } from "./limits.js";

export const NOT_JSON = "it is not valid JSON";

export const NEEDS_SCHEMA = "an object or a nested list needs a schema to be read back";

/** Spares most plain text the cost of an exception. */
const MAY_BE_JSON = /^\s*(["[{]|true|false|null|-?\d[\d.eE+-]*\s*$)/;

/** Undefined for text that is not JSON. */
export function tryJson(text: string): unknown {
  if (!MAY_BE_JSON.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export const opensNested = (text: string): boolean => /^\s*[[{]/.test(text);

export const opensList = (text: string): boolean => /^\s*\[/.test(text);

export const losesDigits = (number: string): boolean => typeof readNumber(number.trim()) !== "number";

/** An escape, a quote, a bracket or a number. */
const TOKEN = /\\.|["[\]{}]|-?\d[\d.e+-]*/gi;

/** The brackets and numbers that stand outside strings. */
function* tokensOf(text: string): Generator<RegExpExecArray> {
  let isInString = false;
  for (const match of text.matchAll(TOKEN)) {
    if (match[0] === '"') isInString = !isInString;
    else if (!isInString) yield match;
  }
}

/** Puts quotes around each number that a double would spoil. Undefined where the text is too deep. */
function quoteLongNumbers(text: string): string | undefined {
  let exact = "";
  let copied = 0;
  let depth = 0;
  for (const { 0: token, index } of tokensOf(text)) {
    if (token === "[" || token === "{") depth++;
    else if (token === "]" || token === "}") depth--;
    else if (losesDigits(token)) {
      exact += `${text.slice(copied, index)}"${token}"`;
      copied = index + token.length;
    }
    if (depth > MAX_DEPTH) return undefined;
  }
  return exact + text.slice(copied);
}

/** Tells the numbers that the text spells only as JavaScript does. `1.10` read as text would lose its zero. */
export function keptDigitsIn(text: string): (number: number) => boolean {
  let respelled: Set<number> | undefined;
  const isRespelled = (token: string): boolean => /^[-\d]/.test(token) && `${+token}` !== token;
  function* find(): Generator<number> {
    for (const [token] of tokensOf(text)) if (isRespelled(token)) yield +token;
  }
  return (number) => !(respelled ??= new Set(find())).has(number);
}

/**
 * Parses an object or a list. Gives undefined for what is not JSON, and an `Unreadable` with a broken limit.
 * A number that would lose digits becomes text, which a bigint or a string can read and a number refuses.
 */
export function parseNested(text: string): unknown {
  const exact = quoteLongNumbers(text);
  if (exact === undefined) return new Unreadable(text, TOO_DEEP);
  // Quotes could make JSON of text that is none, so the text as it came is judged first.
  const parsed = tryJson(text);
  const data = parsed === undefined || exact === text ? parsed : tryJson(exact);
  const limit = brokenLimit(data);
  return limit ? new Unreadable(text, limit) : data;
}

/** Under the flag `u` a pair of surrogates is one character, so this finds only a lone one. */
const UNPAIRED = /\p{Surrogate}/u;

/** `JSON.stringify` would escape a lone surrogate, which no URL may hold. */
const quote = (text: string): string => JSON.stringify(UNPAIRED.test(text) ? refuse(LONE_SURROGATE) : text);

/** A date and a bigint become text, and a set a list. An absent member of a tuple becomes null. */
export function toJson(value: unknown, depth = 1): string {
  if (value === null) return "null";
  if (!isList(value) && !isRecord(value)) {
    const isQuoted = typeof value === "string" || typeof value === "bigint" || isDate(value);
    return isQuoted ? quote(toText(value)) : toText(value);
  }
  if (depth > MAX_DEPTH) refuse(TOO_DEEP);
  const write = (item: unknown): string => toJson(item, depth + 1);
  if (isList(value))
    return `[${itemsOf(value)
      .map((item) => write(item ?? null))
      .join(",")}]`;
  const members = Object.entries(value).filter(([, item]) => item !== undefined);
  return `{${members.map(([key, item]) => `${quote(key)}:${write(item)}`).join(",")}}`;
}

/** Text is quoted only where a reader would take it for JSON. */
export function toRaw(value: unknown): string {
  const isJson = isList(value) || isRecord(value) || (typeof value === "string" && tryJson(value) !== undefined);
  return escapeText(isJson ? toJson(value) : toText(value));
}
