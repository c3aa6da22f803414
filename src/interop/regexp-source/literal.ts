import { escapeLiteral, tryUnescape } from "../../escape/text.js";
import { eitherCase, literalSource } from "../../parts/path/pattern.js";
import { quote } from "../../regexp/quote.js";
import type { Slot } from "../../template/tree.js";

/** A character of several bytes, another escape, or a plain character. */
const CHARACTER = /%[c-f].(?:%[89ab].)+|%..|[^]/gi;

/** A route meets these only after `URL` has escaped them, where an expression meets them as they were typed. */
const ESCAPED_BY_URL = /[^!-[\]-~]/;

export const oneOf = (sources: readonly string[]): string => `(?:${[...new Set(sources)].join("|")})`;

export const anyCase = (text: string): string => eitherCase(quote(text));

export const pathLiteral = (text: string, ignoreCase = false): string =>
  text.replace(CHARACTER, (token) => {
    const char = tryUnescape(token) ?? "";
    const others = ignoreCase ? [char.toLowerCase(), char.toUpperCase()].filter((form) => form !== char) : [];
    const typed = [char, ...others].filter((form) => ESCAPED_BY_URL.test(form)).map(quote);
    const sources = [...[token, ...others.map((form) => escapeLiteral(form))].map(literalSource), ...typed];
    return sources.length > 1 ? oneOf(sources) : sources[0]!;
  });

/** A bound value that fills its place is read by its type, so "007" is the number 7. */
export function boundSource({ fixed, whole, operator }: Slot): string {
  const { value, text = "", schema } = fixed!;
  const own = pathLiteral(text);
  if (!whole || operator === ";" || !schema || text !== String(value)) return own;
  if (typeof value === "boolean")
    return oneOf((value ? ["true", "1", "on", "yes"] : ["false", "0", "off", "no"]).map(anyCase));
  const isCount = (typeof value === "bigint" || Number.isSafeInteger(value)) && !text.startsWith("-");
  return isCount ? `0*${own}` : own;
}
