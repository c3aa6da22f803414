// What `bind` and `extend` both do to a tree and its recipe.
import type { Recipe } from "../../parts/layout.js";
import { isSlot, mapSlots, type Placeholder, type Tree } from "../../template/tree.js";
import { rulesOf } from "../object-rules.js";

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
