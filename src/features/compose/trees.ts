// What `bind` and `extend` both do to a tree and its recipe.
import type { Recipe } from "../../route/plan.js";
import { isSlot, mapSlots, type Piece, type Placeholder, type Tree } from "../../template/tree.js";
import { rulesOf } from "../rules.js";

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

/** Lists the slots again, after parts of the tree have changed. */
export const withSlots = (tree: Tree<Placeholder>): Tree<Placeholder> => mapSlots(tree, (place) => place);

/** `{?}` and `{;}` have their number as their key. */
function renamePlace(place: Placeholder, name: string): Placeholder {
  const { operator, prefix } = place;
  return {
    ...place,
    name,
    prefix: operator === ";" ? `;${name}` : operator === "?" || operator === "&" ? `${name}=` : prefix,
  };
}

/** Gives the free variables new names, in the tree, the schemas, the formats and the refinements. */
export function renameVariables(recipe: Recipe, rename: (name: string) => string): Recipe {
  const renamed = mapSlots(recipe.tree, (place) => (place.fixed ? place : renamePlace(place, rename(place.name))));
  const query = renamed.query.map((pair) => {
    const [place] = pair.value;
    return isSlot(place) && place.prefix && place.prefix !== pair.lead
      ? { ...pair, key: place.name, lead: place.prefix }
      : pair;
  });
  const { format } = recipe.options;
  const formats = Object.entries(format ?? {}).map(
    ([key, value]) => [key === "~format" ? key : rename(key), value] as const,
  );
  const refiners = rulesOf(recipe).refiners.map((refiner) => ({
    ...refiner,
    sources: refiner.sources.map(([key, name]) => [key, rename(name)] as const),
  }));
  return {
    tree: { ...renamed, query },
    schemas: new Map([...recipe.schemas].map(([name, schema]) => [rename(name), schema])),
    options: format ? { ...recipe.options, format: Object.fromEntries(formats) } : recipe.options,
    rules: recipe.rules && { ...rulesOf(recipe), refiners },
  };
}

/** All that a bound place writes. */
export const fixedText = ({ fixed }: Placeholder): string => (fixed?.text === undefined ? "" : fixed.lead + fixed.text);

/** A path as it reads to someone who knows nothing of `bind`: each bound value is literal text. */
export function shownPath<Variable extends Placeholder>({ path }: Pick<Tree<Variable>, "path">): Piece<Variable>[] {
  return mergeLiterals(path.map((piece) => (isSlot(piece) && piece.fixed ? fixedText(piece) : piece)));
}
