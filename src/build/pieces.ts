import { issue, type UrlIssue } from "../errors.js";
import { BAD_SEGMENT, badSegments, STARTS_WITH_SCHEME } from "../escape/path.js";
import { isOpaque, isSlot, slotsOf, type Piece, type Slot, type Tree } from "../template/tree.js";

/** What each slot writes, by its index. Undefined where it is removed. */
export type Written = (string | undefined)[];

export function joinPieces(pieces: readonly Piece[], written: Written): string {
  let text = "";
  for (const piece of pieces) {
    if (!isSlot(piece)) text += piece;
    else if (written[piece.index] !== undefined) text += piece.prefix + written[piece.index];
  }
  return text;
}

/** A query value or a fragment, which goes when its variables do. */
export function joinRemovable(pieces: readonly Piece[], written: Written, issues: UrlIssue[]): string | undefined {
  const slots = slotsOf(pieces);
  const removed = slots.filter((slot) => written[slot.index] === undefined);
  if (slots.length && removed.length === slots.length) return undefined;
  for (const { optional, name } of removed) {
    if (!optional) issues.push(issue("it cannot be removed without the variable beside it", name));
  }
  return joinPieces(pieces, written);
}

/** The path from the root. Values that are harmless alone can still meet as "..", "//" or "scheme:". */
export function joinPath(tree: Tree, written: Written, issues: UrlIssue[]): string {
  const path = joinPieces(tree.path, written);
  const own = path.slice(tree.basePath?.length);
  const bad = badSegments(path);
  const refuseSlot = (slot: Slot | undefined, cause: string): void => {
    if (slot && !issues.some(({ path }) => path[0] === slot.name)) issues.push(issue(cause, slot.name));
  };
  let end = 0;
  for (const piece of bad.length ? tree.path : []) {
    const start = end;
    end += joinPieces([piece], written).length;
    if (isSlot(piece) && bad.some(([from, to]) => from <= end && to >= start + +(end > start && !!piece.prefix))) {
      refuseSlot(piece, BAD_SEGMENT);
    }
  }
  const first = tree.path.find(isSlot);
  if (!isOpaque(tree) && own[0] !== "/" && (own || (first?.operator === "+" && !first.removable))) {
    refuseSlot(first, "the path must start with /");
  }
  if ((!tree.host && path.startsWith("//")) || (tree.relative && STARTS_WITH_SCHEME.test(path.slice(1)))) {
    refuseSlot(first, "the URL would gain a scheme or host");
  }
  return path;
}
