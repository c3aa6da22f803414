import { fail } from "../errors.js";
import { tryUnescape } from "../escape/text.js";
import { splitInput, type Address, type UrlInput } from "../parts/address.js";
import { toEntry } from "../values/entry.js";
import type { Layout, Match, OwnedEntry, Piece } from "./layout.js";
import type { Variable } from "./variable.js";

/** The variable that reads a key of the query. */
export const ownerOf = ({ query }: Layout, key: string): Variable | undefined =>
  query.find((variable) => variable.key === key) ?? query.find((variable) => variable.spelling.claims?.(key, variable));

export const entriesOfQuery = (layout: Layout, query: string): OwnedEntry[] =>
  query
    .split("&")
    .filter(Boolean)
    .map((pair) => {
      // A query may have a million pairs, and a spread would make each twice as large.
      const { key, raw, text } = toEntry(pair);
      return { key, raw, text, owner: ownerOf(layout, key) };
    });

/** Outside the query a variable has one entry, and that has no key. */
export const entryOf = (owner: Variable, raw: string): OwnedEntry => ({
  key: "",
  raw,
  text: owner.prefix + raw,
  owner,
});

const NOT_ROOTED_OR_WITH_GAP = /^[^/]|\/\//;

const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);

/** At most one variable may be absent or take several segments, so it takes all that the other pieces leave. */
function takeSegments(pieces: readonly Piece[], path: string, entries: OwnedEntry[]): boolean {
  const wanted = pieces.flatMap<Piece>((piece) => (typeof piece === "string" ? segmentsOf(piece) : piece));
  const segments = segmentsOf(path);
  const surplus = segments.length - wanted.length;
  function take(piece: Piece): boolean {
    if (typeof piece === "string") return tryUnescape(segments.shift() ?? "") === tryUnescape(piece);
    if (surplus < 0 && piece.removable) return true;
    const raw = segments.splice(0, piece.spelling.glue === "/" ? surplus + 1 : 1).join("/");
    entries.push(entryOf(piece, raw));
    return !!raw;
  }
  return !NOT_ROOTED_OR_WITH_GAP.test(path) && wanted.every(take) && !segments.length;
}

export function matchUrl(layout: Layout, input: UrlInput): Match {
  const { template, path, fragment, steps = [], anyPath, maxLength } = layout;
  const entries: OwnedEntry[] = [];
  let address: Address | undefined = splitInput(input, maxLength, template);
  for (const step of steps) address &&= step(address);
  if (!address || !(anyPath || takeSegments(path, address.path, entries))) {
    fail("no_match", "the URL is another route's", template);
  }
  if (fragment && address.fragment !== undefined) entries.push(entryOf(fragment, address.fragment));
  return { entries: entries.concat(entriesOfQuery(layout, address.query)), address };
}
