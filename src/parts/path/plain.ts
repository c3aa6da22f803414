import { isSlot, slotsOf, spansSegments, type Piece, type Slot, type Tree } from "../../template/tree.js";
import type { Texts } from "../../values/entry.js";
import type { Layout } from "../layout.js";
import type { RawMatch, PathStep } from "../part.js";
import { createCapture, literalSource } from "./pattern.js";

export type LedSlot = Pick<Slot, "lead" | "index">;

export function joinPieces(pieces: readonly Piece<LedSlot>[], texts: Texts): string {
  let text = "";
  for (let order = 0; order < pieces.length; order++) {
    const piece = pieces[order]!;
    if (typeof piece === "string") text += piece;
    else if (texts[piece.index] !== undefined) text = text + piece.lead + texts[piece.index];
  }
  return text;
}

/** The URL decides how many segments it takes. */
export const isFlexible = (slot: Slot): boolean => slot.removable || spansSegments(slot);

/** Engines refuse to compile the expression for a much longer path. */
const LONGEST_PATTERN = 2048;

/** A rooted path of literals and whole segments, which can split only one way. */
function isPlainPath({ path, relative }: Tree): boolean {
  const slots = slotsOf(path);
  const shape = path.map((piece) => (isSlot(piece) ? "/x" : piece)).join("");
  const isWhole = !relative && !shape.includes("//") && slots.every(({ whole }) => whole);
  return isWhole && slots.filter(isFlexible).length < 2 && shape.length <= LONGEST_PATTERN;
}

/** Only an origin may go without a path, and `update` keeps a relative URL relative. */
export const emptyPath = (followsOrigin: boolean, found?: RawMatch): string =>
  followsOrigin && found?.outer!.origin !== "" ? "" : "/";

/** A query or fragment alone goes with any path under its base. */
function anyPathUnder(basePath = ""): PathStep {
  const start = new RegExp(`^${literalSource(basePath)}(?![^/])`);
  return {
    write: (_, found) => found?.address!.path ?? basePath,
    match: ({ address }) => start.test(address!.path),
  };
}

/** `pieces` are what it writes. */
export function plainPath({ tree }: Layout, pieces: readonly Piece<LedSlot>[] = tree.path): PathStep | undefined {
  const { host, page, anyPath, basePath } = tree;
  if (anyPath) return anyPathUnder(basePath);
  if (!isPlainPath(tree)) return undefined;
  const capture = createCapture(tree);
  return {
    write: (texts, found) => joinPieces(pieces, texts) || emptyPath(!!host && !page, found),
    // `URL` leaves a backslash only under a scheme that it does not know, where that is text.
    match: (found) => capture(found.address!.path.replaceAll("\\", "%5C"), found),
    capture,
  };
}
