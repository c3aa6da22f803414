// A route reads its literals in any spelling, and a guard in front of it does not. These tests close the gap.
import { escapeLiteral } from "../escape/text.js";
import { foldOf } from "../options/full.js";
import { exactSplitter } from "../parts/path/full.js";
import type { Plan } from "../route/plan.js";
import { ESCAPED_RESERVED } from "../table/custom.js";
import { shownPath } from "../template/literals.js";
import { isSlot } from "../template/tree.js";

export type PathTest = (path: string) => boolean;

/** Its lower case is a plain "k", which no guard takes it for. */
const KELVIN_SIGN = "\u212a";

/** Whether a path spells the route's literals without needless escapes. Express compares the path as it was sent. */
export function spellsExactly(plan: Plan): PathTest {
  const { recipe } = plan;
  const ownFold = foldOf(recipe.options);
  const fold = ownFold && ((text: string): string => text.split(KELVIN_SIGN).map(ownFold).join(KELVIN_SIGN));
  const split = exactSplitter({
    ...plan,
    recipe: { ...recipe, options: { ...recipe.options, fold, ignoreCase: false } },
  });
  return (path) => !!split(path);
}

const ESCAPED_ASCII = /%[2-7][\da-f]/gi;

const withoutNeedlessEscapes = (path: string): string =>
  path.replace(ESCAPED_ASCII, (escape) => escapeLiteral(decodeURI(escape)));

/** Whether a path leaves the reserved characters of the route's literals unescaped. Hono unescapes all but those. */
export function keepsReserved(plan: Plan): PathTest {
  const literals = shownPath(plan.tree).filter((piece) => !isSlot(piece));
  const isExact = spellsExactly(plan);
  const isInLiteral = (escape: string): boolean =>
    literals.some((literal) => (literal as string).includes(decodeURIComponent(escape)));
  return (path) =>
    !path.match(ESCAPED_RESERVED)?.some(isInLiteral) || isExact(path) || isExact(withoutNeedlessEscapes(path));
}
