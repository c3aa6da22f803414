// Hono puts a constraint, without flags, into one expression for the whole path, which it has run through decodeURI.
import { escapeChar } from "../escape/text.js";
import { eitherCase } from "../parts/path/pattern.js";
import { patternOf } from "../template/constraint.js";
import { spansSegments, type Slot } from "../template/tree.js";
import { needsUnicode, takenBy, tokensOf, type Token } from "./constraint-tokens.js";
import type { RefuseToWrite } from "./writer.js";

/** What `build` escapes and Hono leaves so. In a value of one segment, the slash is one of them. */
const LEFT_ESCAPED = "#$%&+,:;=?@";
const OF_ESCAPES = "%023456ABCDF";

/** Hono marks places in its expression with "@1" and "#1", and puts a constraint in with `String.replace`. */
const TAKEN_FOR_MARKS = /\\[^]|[@#](?=\d)|\$/g;
const SEGMENT_END = "(?![^/])";
const SLASHES = /\\[^]|\//g;

const asCodes = (source: string, pattern: RegExp, chars: string): string =>
  source.replace(pattern, (text) =>
    chars.includes(text.at(-1)!) ? `\\x${text.at(-1)!.charCodeAt(0).toString(16)}` : text,
  );

const NEGATED_CLASS = /^\[\^(-?)/;
const NEGATED_ESCAPE = /^\\[DSW]$/;

/** An atom that takes none of `chars`. Hono's fastest router takes no lookahead, so a class is the first choice. */
function without(atom: string, chars: string): string {
  if (!chars) return atom;
  if (atom === ".") return `[^${chars}]`;
  if (NEGATED_ESCAPE.test(atom)) return `[^${chars}${atom.toLowerCase()}]`;
  if (NEGATED_CLASS.test(atom)) return atom.replace(NEGATED_CLASS, (_, dash) => `[^${chars}${dash && "\\-"}`);
  return `(?:(?![${chars}])${atom})`;
}

/** An atom takes each character as Hono sees it, and never the slash that ends its segment. */
function spellAtom(token: Token, isRepeated: boolean, spans: boolean, flags: string): string {
  const atom = asCodes(token.text, TAKEN_FOR_MARKS, "@#$");
  const escaped = takenBy(token, spans ? LEFT_ESCAPED : `${LEFT_ESCAPED}/`, flags);
  const takesEscapes = isRepeated && takenBy(token, OF_ESCAPES, flags).length === OF_ESCAPES.length;
  if (takesEscapes || !escaped.length) return without(atom, escaped.includes("/") ? "/" : "");
  const asTyped = without(atom, escaped.filter((char) => "/%".includes(char)).join(""));
  return `(?:${[asTyped, ...escaped.map((char) => eitherCase(escapeChar(char)))].join("|")})`;
}

export function honoConstraint(slot: Slot, cannot: RefuseToWrite): string {
  const { constraint = "", kind, removable } = slot;
  const { flags } = patternOf(slot)!;
  if (kind === "list") cannot("a constraint on the items of a list");
  if (flags && needsUnicode(constraint)) cannot("a constraint that needs Unicode mode, as \\p{…} does");
  const tokens = tokensOf(constraint);
  const spans = spansSegments(slot);

  function spell(token: Token, order: number): string {
    const { text, kind } = token;
    if (kind === "anchor") return text === "$" && !spans ? SEGMENT_END : cannot("this anchor in a lookaround");
    if (kind === "reference" && text.startsWith("\\k")) cannot("a constraint with a reference by name");
    if (kind !== "atom") return kind === "capture" ? "(" : text;
    return spellAtom(token, ["+", "*"].includes(tokens[order + 1]?.text ?? ""), spans, flags);
  }

  const source = tokens.map(spell).join("");
  // Hono splits an optional pattern at every slash, and takes the first "}" for the end of a constraint.
  const whole = removable || source.includes("}") ? asCodes(source, SLASHES, "/") : source;
  return whole.includes("|") ? `(?:${whole})` : whole;
}
