import { isSlot, slotsOf, spansSegments, type Piece, type Slot, type Tree } from "../template/tree.js";
import type { Texts } from "../values/entry.js";
import type { Layout } from "./layout.js";
import type { Found, PathStep } from "./part.js";
import { createCapture, literalSource } from "./pattern.js";

type LedSlot = Pick<Slot, "lead" | "index">;

export function joinPieces(pieces: readonly Piece<LedSlot>[], texts: Texts): string {
  let text = "";
  for (let order = 0; order < pieces.length; order++) {
    const piece = pieces[order]!;
    if (typeof piece === "string") text += piece;
    else if (texts[piece.index] !== undefined) text = text + piece.lead + texts[piece.index];
  }
  return text;
}

/** Text before a slot that is always there is as good as its lead, and costs one join less. */
function withLongLeads(pieces: readonly Piece[]): Piece<LedSlot>[] {
  const led: Piece<LedSlot>[] = [];
  for (const piece of pieces) {
    const before = isSlot(piece) && !piece.removable && typeof led.at(-1) === "string" ? (led.pop() as string) : "";
    led.push(isSlot(piece) ? { lead: [before, piece.lead].join(""), index: piece.index } : piece);
  }
  return led;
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
export const emptyPath = (followsOrigin: boolean, found?: Found): string =>
  followsOrigin && found?.outer!.origin !== "" ? "" : "/";

/** A query or fragment alone goes with any path under its base. */
function anyPathUnder(basePath = ""): PathStep {
  const start = new RegExp(`^${literalSource(basePath)}(?![^/])`);
  return {
    write: (_, found) => found?.address!.path ?? basePath,
    match: ({ address }) => start.test(address!.path),
  };
}

export function plainPath({ tree }: Layout): PathStep | undefined {
  const { path, host, page, anyPath, basePath } = tree;
  if (anyPath) return anyPathUnder(basePath);
  if (!isPlainPath(tree)) return undefined;
  const capture = createCapture(tree);
  const pieces = withLongLeads(path);
  return {
    write: (texts, found) => joinPieces(pieces, texts) || emptyPath(!!host && !page, found),
    // `URL` leaves a backslash only under a scheme that it does not know, where that is text.
    match: (found) => capture(found.address!.path.replaceAll("\\", "%5C"), found),
    capture,
  };
}
