import { isSlot, type Piece, type Placeholder, type Tree } from "./tree.js";

/** Joins literals that have come to stand side by side, and drops empty ones. */
export function mergeLiterals<Variable extends object>(pieces: readonly Piece<Variable>[]): Piece<Variable>[] {
  const merged: Piece<Variable>[] = [];
  for (const piece of pieces) {
    const last = merged.at(-1);
    if (typeof piece === "string" && typeof last === "string") merged[merged.length - 1] = last + piece;
    else if (piece) merged.push(piece);
  }
  return merged;
}

/** All that a bound place writes. */
export const fixedText = ({ fixed }: Placeholder): string => (fixed?.text === undefined ? "" : fixed.lead + fixed.text);

/** A path as it reads to someone who knows nothing of `bind`: each bound value is literal text. */
export function shownPath<Variable extends Placeholder>({ path }: Pick<Tree<Variable>, "path">): Piece<Variable>[] {
  return mergeLiterals(path.map((piece) => (isSlot(piece) && piece.fixed ? fixedText(piece) : piece)));
}
