import { fail } from "../errors.js";
import { tryUnescape } from "../escape/text.js";
import { splitInput, type Address, type UrlInput } from "../parts/address.js";
import { splitQuery } from "../values/entry.js";
import type { Layout, Match, Piece } from "./layout.js";
import { onlyEntry, type EntriesByVariable, type Variable } from "./variable.js";

/** The variable that reads a key of the query. */
export function ownerOf({ variables }: Layout, key: string): Variable | undefined {
  const inQuery = variables.filter((variable) => variable.key);
  return (
    inQuery.find((variable) => variable.key === key) ??
    inQuery.find((variable) => variable.spelling.claims?.(key, variable))
  );
}

/** Hands each pair to the variable that reads its key, and gives the others. */
export function takePairs(layout: Layout, query: string, entries: EntriesByVariable): string[] {
  const strays: string[] = [];
  for (const entry of splitQuery(query)) {
    const owner = ownerOf(layout, entry.key);
    if (!owner) strays.push(entry.text);
    else if (!entries.get(owner)?.push(entry)) entries.set(owner, [entry]);
  }
  return strays;
}

/** A path that is not rooted, has an empty segment, or has a backslash, which a scheme that is not special keeps. */
const BAD_PATH = /^[^/]|\/\/|\\/;

const segmentsOf = (path: string): string[] => path.split("/").filter(Boolean);

/** At most one variable may be absent or take several segments, so it takes all that the other pieces leave. */
function takeSegments(pieces: readonly Piece[], path: string, entries: EntriesByVariable): boolean {
  const wanted = pieces.flatMap<Piece>((piece) => (typeof piece === "string" ? segmentsOf(piece) : piece));
  const segments = segmentsOf(path);
  const surplus = segments.length - wanted.length;
  function take(piece: Piece): boolean {
    if (typeof piece === "string") return tryUnescape(segments.shift() ?? "") === tryUnescape(piece);
    if (surplus < 0 && piece.removable) return true;
    const raw = segments.splice(0, piece.spelling.glue === "/" ? surplus + 1 : 1).join("/");
    entries.set(piece, onlyEntry(piece, raw));
    return !!raw;
  }
  return !BAD_PATH.test(path) && wanted.every(take) && !segments.length;
}

export function matchUrl(layout: Layout, input: UrlInput): Match {
  const { template, path, variables, steps = [], anyPath, maxLength } = layout;
  const entries: EntriesByVariable = new Map();
  let address: Address | undefined = splitInput(input, maxLength, template);
  for (const step of steps) address &&= step(address);
  if (!address || !(anyPath || takeSegments(path, address.path, entries))) {
    fail("no_match", "the URL is another route's", template);
  }
  const last = variables.at(-1);
  if (last?.part === "fragment" && address.fragment !== undefined) entries.set(last, onlyEntry(last, address.fragment));
  return { entries, strays: takePairs(layout, address.query, entries), address };
}
