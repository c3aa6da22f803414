import { refuse } from "../errors.js";

/**
 * A part of a URL.
 *
 * @example
 * ```ts
 * const part: Part | undefined = route("/search{?q}").variables[0]?.part;
 * part; // => "query"
 * ```
 * @public
 */
export type Part = "scheme" | "host" | "port" | "path" | "query" | "fragment";

/** Escapes one printable ASCII character. */
export const escapeChar = (char: string): string => "%" + char.charCodeAt(0).toString(16).toUpperCase();

export const LONE_SURROGATE = "the text holds a lone surrogate";

function encodeWith(encode: (text: string) => string, text: string): string {
  try {
    return encode(text);
  } catch {
    return refuse(LONE_SURROGATE);
  }
}

const NOT_UNRESERVED = /[^\w.~-]/;
const LEFT_BY_ENCODE = /[!'()*]/;

/** Escapes all but the unreserved set of RFC 3986 section 2.3. */
export function escapeText(text: string): string {
  if (!NOT_UNRESERVED.test(text)) return text;
  const encoded = encodeWith(encodeURIComponent, text);
  return LEFT_BY_ENCODE.test(text) ? encoded.replace(/[!'()*]/g, escapeChar) : encoded;
}

/** The reserved characters that mean something in each part. Browsers escape "'" in a query. */
export const SYNTAX_OF_PATH = /[?#]/g;
export const SYNTAX_OF_QUERY = /[#&+']/g;
export const SYNTAX_OF_FRAGMENT = /#/g;

/** Keeps the reserved characters, but for `syntax`. */
export const escapeReserved = (text: string, syntax: RegExp): string =>
  encodeWith(encodeURI, text).replace(syntax, escapeChar);

/** What `encodeURI` escapes and a literal keeps: the "%" of a whole escape, and brackets. */
const KEPT_IN_LITERAL = /%25(?=[\da-f]{2})|%5[BD]/gi;

/** Keeps every reserved character and every whole escape, as RFC 6570 section 3.1 does. */
export function escapeLiteral(text: string, part?: Part): string {
  const escaped = encodeWith(encodeURI, text).replace(KEPT_IN_LITERAL, decodeURIComponent);
  return part === "query" ? escaped.replaceAll("'", "%27") : escaped;
}

/** Rewrites each "%" that starts no escape, so that it reads as itself. */
export const mendPercents = (raw: string): string => raw.replace(/%(?![\da-f]{2})/gi, "%25");

/** In a query, and only there, "+" is a space. */
export const spellSpaces = (raw: string): string => (raw.includes("+") ? raw.replaceAll("+", "%20") : raw);

/** Gives undefined for escapes that are not UTF-8. */
export function tryUnescape(raw: string): string | undefined {
  if (!raw.includes("%")) return raw;
  try {
    return decodeURIComponent(raw);
  } catch {
    const mended = mendPercents(raw);
    return mended === raw ? undefined : tryUnescape(mended);
  }
}

export const NOT_UTF8 = "its escapes are not UTF-8";

export const unescapeText = (raw: string): string => tryUnescape(raw) ?? refuse(NOT_UTF8);

/** A lone surrogate, which no text that was unescaped can start with. */
const BAD_KEY_MARK = "\udc00";

/** A key that is not UTF-8 keeps its spelling behind a mark: it is only a fault where a variable reads the key. */
export const unescapeKey = (raw: string): string => tryUnescape(spellSpaces(raw)) ?? BAD_KEY_MARK + spellSpaces(raw);

export const isUnreadableKey = (key: string): boolean => key[0] === BAD_KEY_MARK;
