import { mergeLiterals, shownPath } from "../template/literals.js";
import { hasOptionalOperator, isSlot, spansSegments, type Piece, type Tree } from "../template/tree.js";
import type { RefuseToWrite, PatternVariable, PatternWriter } from "./writer.js";

function withOwnSlash(piece: Piece): Piece<PatternVariable>[] {
  if (!isSlot(piece)) return [piece];
  const goesWithValue = piece.removable || hasOptionalOperator(piece);
  const variable = { ...piece, multi: spansSegments(piece) };
  return goesWithValue ? [variable] : [piece.prefix, { ...variable, prefix: "" }];
}

/** `cannotAt` takes a position in the template. */
export function writePath(
  tree: Pick<Tree, "path" | "anyPath">,
  writer: PatternWriter,
  cannotAt: (position?: number) => RefuseToWrite,
): string {
  const { literal, variable, takesConstraints } = writer;
  const path = mergeLiterals(shownPath(tree).flatMap(withOwnSlash));
  if (tree.anyPath) cannotAt()("a route that goes with any path");
  const texts = path.map((piece, index) => {
    if (!isSlot(piece)) return literal(piece, cannotAt(), path);
    const cannot = cannotAt(piece.position);
    if (piece.operator === ";") cannot("a matrix variable");
    if (piece.constraint !== undefined && !takesConstraints) cannot("a constraint");
    if (piece.kind === "list" && piece.glue === ".") cannot("a list joined by dots");
    if (path.slice(0, index).some((other) => isSlot(other) && other.name === piece.name))
      cannot("a name that is used twice");
    const [before, next] = [path[index - 1], path[index + 1]];
    const follows = piece.prefix ? piece.prefix !== "/" : !!before && (isSlot(before) || !before.endsWith("/"));
    const after = next && (isSlot(next) ? next.prefix : next)[0] !== "/" ? next : undefined;
    // {+x} right after an origin holds its own first slash.
    return (
      (before || piece.prefix ? "" : "/") + variable(piece, { follows, after, rest: path.slice(index + 1) }, cannot)
    );
  });
  return texts.join("") || "/";
}
