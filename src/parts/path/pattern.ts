// The regular expression of a plain path. It takes only text that `URL` would leave as it is, or only escape.
import { escapeChar, tryUnescape } from "../../escape/text.js";
import { isSlot, ownerOfPair, slotsOf, spansSegments, type Piece, type Slot, type Tree } from "../../template/tree.js";
import type { RawMatch } from "../part.js";

/** Printable ASCII, but for "#", "?" and "\". */
export const PATH_CHAR = '[!"$->@-[\\]-~]';
/** The same without "/". */
const SEGMENT_CHAR = '[!"$-.0->@-[\\]-~]';
/** Printable ASCII, but for "#". */
const QUERY_CHAR = '[!"$-~]';
/** The same without "&", which ends a value, and "+", which is a space. */
const VALUE_CHAR = "[!\"$%'-*,-~]";
/** Printable ASCII. */
const FRAGMENT_CHAR = "[!-~]";

/** A whole segment that is "." or "..", escaped or not. */
const DOTS = "(?:\\.|%2[eE]){1,2}(?![^/?#])";
/** An "&", or the end of the query. */
const PAIR_END = "(?:&|(?![^#]))";
/** After a "%", this says that it starts no escape. */
const NO_HEX = "(?![\\da-fA-F]{2})";

/** A loop over segments would fill the engine's stack on a huge path, so empty and dot segments are looked for ahead. */
export const NO_BAD_SEGMENT = `(?![^?#]*?/(?:/|${DOTS}))`;

/** All that follows the path. After the groups of `pairs`, it captures the rest of the query, and the fragment. */
export const afterPath = (pairs = ""): string => `(?:\\?${pairs}(${QUERY_CHAR}*))?(?:#(${FRAGMENT_CHAR}*))?$`;

/** Spells punctuation by its code, so that none of it is syntax. */
const quoted = (text: string): string => text.replace(/\W/g, (char) => `\\x${escapeChar(char).slice(1)}`);

/** Each letter in both cases. The `i` flag would reach the rest of the expression too. */
export const eitherCase = (source: string): string =>
  source.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`);

const IN_SEGMENT = /* @__PURE__ */ new RegExp(SEGMENT_CHAR);
/** One escape or one character of a literal, but not a slash. */
const LITERAL_TOKEN = /%..|[^/]/g;

/** Each character matches as itself or escaped. An escaped slash is never a slash, and a lone "%" is one. */
export const literalSource = (literal: string): string =>
  literal.replace(LITERAL_TOKEN, (token) => {
    const char = tryUnescape(token) ?? "";
    const escaped = eitherCase(token[1] ? token : escapeChar(token));
    return IN_SEGMENT.test(char) ? `(?:${quoted(char)}${char === "%" ? NO_HEX : ""}|${escaped})` : escaped;
  });

function sourceOf(piece: Piece): string {
  if (!isSlot(piece)) return literalSource(piece);
  const source = spansSegments(piece)
    ? `${NO_BAD_SEGMENT}/(${PATH_CHAR}*${SEGMENT_CHAR})`
    : `/(?!${DOTS})(${SEGMENT_CHAR}+)`;
  return piece.removable ? `(?:${source})?` : source;
}

const pairSource = ({ prefix }: Slot): string => `(?:${quoted(prefix)}(${VALUE_CHAR}*)${PAIR_END})?`;

/** Matches a path, with or without the query and fragment after it, and adds what it finds to `found`. */
export type PathMatcher = (text: string, found: RawMatch) => boolean;

/** The pairs at the start of a query that stand as `build` writes them are captured on the way. The rest stay unread. */
export function createCapture({ path, query }: Tree): PathMatcher {
  let pattern: RegExp | undefined;
  let indices: number[];
  /** Put off until first use, since an app's start-up defines routes that it never reads. */
  function compile(): RegExp {
    const paired = slotsOf(query.map(ownerOfPair)).filter(({ prefix }) => prefix);
    indices = [...slotsOf(path), ...paired].map(({ index }) => index);
    const stem = path.map(sourceOf).join("").replace(/\/$/, "");
    return new RegExp(`^${stem}/?${afterPath(paired.map(pairSource).join(""))}`);
  }
  return (text, found) => {
    const captures = (pattern ??= compile()).exec(text);
    if (!captures) return false;
    const count = indices.length;
    for (let order = 0; order < count; order++) found.entries[indices[order]!] = captures[order + 1];
    found.unread = captures[count + 1] ?? found.unread;
    found.fragment = captures[count + 2] ?? found.fragment;
    return true;
  };
}
