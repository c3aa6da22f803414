// Joins what the slots wrote, and refuses values that are harmless alone but not together. `url` joins with these too.
import { issue, throwIssues } from "../errors.js";
import { tryUrl } from "../escape/origin.js";
import { BAD_SEGMENT, badSegments, STARTS_WITH_SCHEME } from "../escape/path.js";
import type { UrlOptions } from "../options/core.js";
import {
  hasOptionalOperator,
  isOpaque,
  isSlot,
  ownerOfPair,
  slotsOf,
  type Pair,
  type Piece,
  type Slot,
  type Tree,
} from "../template/tree.js";
import { splitQuery, type Texts } from "../values/entry.js";
import { textOfPiece } from "../values/write-full.js";
import { joinOrigin } from "./origin/plain.js";
import type { RawMatch } from "./part.js";
import { emptyPath, joinPieces } from "./path/plain.js";

/** A bound slot is never at fault where a free one is. */
export function refuseSlots(slots: readonly (Slot | undefined)[], cause: string, { template }: Tree): void {
  const all = slotsOf(slots);
  const names = new Set(
    (all.some(({ fixed }) => !fixed) ? all.filter(({ fixed }) => !fixed) : all).map(({ name }) => name),
  );
  throwIssues(
    [...names].map((name) => issue(cause, name)),
    template,
  );
}

/** Null in a whole host takes the origin out. */
const isHostRemoved = ({ host }: Tree, texts: Texts): boolean => !!host?.length && !joinPieces(host, texts);

const PUNYCODE_IN_PIECES = /[^.]\/xn--|xn--[^./]*\/[^.]/;

export function writeOrigin(tree: Tree, texts: Texts, scheme = textOfPiece(tree.scheme, texts)): string {
  if (!tree.host) return scheme ? `${scheme}:` : "";
  if (isHostRemoved(tree, texts)) return "";
  const host = joinPieces(tree.host, texts);
  const join = (under: string | undefined): string =>
    joinOrigin(under, tree.credentials, host, textOfPiece(tree.port, texts));
  // Good labels can still add up to an IP address, punycode needs a whole label, and some schemes take no port.
  const [slot] = slotsOf([...tree.host, tree.scheme, tree.port]);
  const splitsPunycode = (): boolean =>
    PUNYCODE_IN_PIECES.test(tree.host!.map((piece) => textOfPiece(piece, texts)).join("/"));
  if (slot && (splitsPunycode() || tryUrl(join(scheme ?? "http"))?.hostname !== host)) {
    refuseSlots([slot], "the URL would have another origin", tree);
  }
  return join(scheme);
}

/** Harmless text for a slot whose value is refused or still to come, so that its neighbours are judged by themselves. */
export const fillerFor = ({ prefix, operator }: Slot): string => (operator === "+" && !prefix ? "/x" : "x");

/** The slots whose text touches an empty or dot segment. */
function inBadSegments(pieces: readonly Piece[], texts: Texts, path: string): Slot[] {
  const bad = badSegments(path);
  let end = 0;
  return (bad.length ? pieces : []).filter((piece): piece is Slot => {
    const start = end;
    end += joinPieces([piece], texts).length;
    return (
      isSlot(piece) && bad.some(([from, to]) => from <= end && to >= start + (end > start && piece.prefix ? 1 : 0))
    );
  });
}

/** The path from the root. Values can meet as "..", "//" or "scheme:". */
export function checkedPath(tree: Tree, texts: Texts): string {
  const path = joinPieces(tree.path, texts);
  refuseSlots(inBadSegments(tree.path, texts, path), BAD_SEGMENT, tree);
  const own = path.slice(tree.basePath?.length);
  const first = tree.path.find(isSlot);
  if (!isOpaque(tree) && own[0] !== "/" && (own || (first?.operator === "+" && !first.removable))) {
    refuseSlots([first], "the path must start with /", tree);
  }
  const gainsHost = path.startsWith("//") && (!tree.host || isHostRemoved(tree, texts));
  if (gainsHost || (tree.relative && STARTS_WITH_SCHEME.test(path.slice(1)))) {
    refuseSlots([first], "the URL would gain a scheme or host", tree);
  }
  return path;
}

/** A path from the root, in the form that the template has. `update` keeps a rooted URL rooted. */
export function shapePath(tree: Tree, texts: Texts, path: string, found?: RawMatch): string {
  if (tree.relative) return found?.outer!.origin || found?.outer!.text[0] === "/" ? path || "/" : path.slice(1);
  const hasOrigin = !!(tree.host ?? tree.scheme) && !isHostRemoved(tree, texts);
  return path || (tree.anyPath ? "" : emptyPath(hasOrigin && !tree.page, found));
}

/** A query value or a fragment, which goes when its variables do. */
export function joinRemovable(tree: Tree, pieces: readonly Piece[], texts: Texts): string | undefined {
  const slots = slotsOf(pieces);
  const removed = slots.filter(({ index }) => texts[index] === undefined);
  if (slots.length && removed.length === slots.length) return undefined;
  refuseSlots(
    removed.filter((slot) => !hasOptionalOperator(slot)),
    "it cannot be removed without the variable beside it",
    tree,
  );
  return joinPieces(pieces, texts);
}

export function writePair(tree: Tree, pair: Pair, texts: Texts): string | undefined {
  const value = joinRemovable(tree, pair.value, texts);
  return value === undefined || ownerOfPair(pair) ? value : pair.lead + value;
}

/** Takes a query with its "?", or none. */
export function styleQuery(query: string, { sortQuery, space }: UrlOptions): string {
  const pairs =
    sortQuery && query ? splitQuery(query.slice(1)).sort((a, b) => (a.key < b.key ? -1 : +(a.key > b.key))) : undefined;
  const sorted = pairs ? `?${pairs.map(({ text }) => text).join("&")}` : query;
  return space === "+" ? sorted.replaceAll("%20", "+") : sorted;
}
