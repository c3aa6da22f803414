import { Failure, orThrow } from "../../errors.js";
import { valueAt } from "../../escape/scalar.js";
import { checkedPath, joinRemovable, fillerFor } from "../../parts/join.js";
import type { Recipe } from "../../parts/layout.js";
import { isSetSpelling } from "../../parts/query/set.js";
import { traitsOf } from "../../schema/inspect.js";
import { mergeLiterals } from "../../template/literals.js";
import { isSlot, mapSlots, slotsOf, type Pair, type Piece, type Placeholder, type Tree } from "../../template/tree.js";
import { copyData } from "../../values/data.js";
import { splitQuery, type Entries, type Texts } from "../../values/entry.js";
import { entriesOf } from "../../values/slot-entries.js";
import type { VariableCodec } from "../../values/variable.js";
import { rulesOf, setParam, type Refiner } from "../object-rules.js";
import type { Plan } from "../plan.js";
import { givenValues, isPositional } from "../planners/full-codec.js";
import { encodeAll, type Params } from "../values.js";
import { respell } from "./spell.js";
import { renameVariables, withSlots } from "./trees.js";

function checkInPlace({ tree }: Plan, isBound: (name: string) => boolean, written: Texts): void {
  const texts = tree.slots.map((slot) =>
    slot.fixed ? slot.fixed.text : isBound(slot.name) ? written[slot.index] : fillerFor(slot),
  );
  checkedPath(tree, texts);
  for (const pieces of [...tree.query.map(({ value }) => value), tree.fragment ?? []]) {
    if (pieces.length > 1 && slotsOf(pieces).every(({ name }) => isBound(name))) joinRemovable(tree, pieces, texts);
  }
}

/** The output that a refinement expects, which for a one-way transform only `parse` has. */
function outputOf({ name, field, slots, decode }: VariableCodec, encoded: Params, texts: Texts): unknown {
  if (!field.isLossy || !traitsOf(field.schema!).has("oneWay")) return valueAt(encoded, name);
  const entries: Entries = [];
  for (const slot of slots) entries[slot.index] = entriesOf(slot, texts[slot.index]);
  const decoded = decode({ entries });
  return decoded instanceof Failure ? orThrow(decoded) : decoded;
}

const fixRefiner = (refiner: Refiner, outputs: Map<string, unknown>): Refiner => {
  const constants: Params = { ...refiner.constants };
  for (const [key, name] of refiner.sources) if (outputs.has(name)) setParam(constants, key, outputs.get(name));
  return { ...refiner, constants, sources: refiner.sources.filter(([, name]) => !outputs.has(name)) };
};

/** An origin has one spelling, so a value that is bound there becomes literal text. */
function withLiteralOrigin(tree: Tree<Placeholder>): Tree<Placeholder> {
  const toLiteral = (piece: Piece<Placeholder> | undefined): Piece<Placeholder> | undefined =>
    isSlot(piece) && piece.fixed ? piece.fixed.text : piece;
  const host = tree.host && mergeLiterals(tree.host.map((piece) => toLiteral(piece) ?? ""));
  if (tree.host?.length && !host!.length) return { ...tree, scheme: undefined, host: undefined, port: undefined };
  return { ...tree, scheme: toLiteral(tree.scheme), host, port: toLiteral(tree.port) };
}

/** A bound query set is the pairs that it wrote. Other keys are no longer its own. */
const toLiteralPairs = (text = ""): Pair<Placeholder>[] =>
  splitQuery(text).map(({ key, raw, text: pair }) => ({
    key,
    lead: pair.slice(0, pair.indexOf("=") + 1),
    value: raw ? [raw] : [],
  }));

export function bind(plan: Plan, params: unknown): Recipe {
  const { recipe, template, spellings } = plan;
  const given = givenValues(plan, plan.variables, params, true);
  const bound = plan.variables.filter(({ name }) => valueAt(given, name) !== undefined);
  const isBound = (name: string): boolean => bound.some((variable) => variable.name === name);
  const encoded: Params = {};
  const texts = encodeAll(bound, template, given, undefined, encoded);
  checkInPlace(plan, isBound, texts);

  const sets = new Set<Placeholder>();
  const fixedTree = mapSlots(recipe.tree, (place, index): Placeholder => {
    if (place.fixed || !isBound(place.name)) return { ...place, position: undefined };
    const output = valueAt(encoded, place.name);
    const fixed = {
      value: copyData(output ?? null),
      schema: recipe.schemas.get(place.name),
      lead: plan.tree.slots[index]!.lead,
      text: texts[index],
    };
    // A position's number goes to the next one.
    const own = { ...place, position: undefined, fixed, name: place.positional ? `bound ${place.name}` : place.name };
    if (isSetSpelling(spellings[index]!)) sets.add(own);
    return own;
  });
  const query = fixedTree.query.flatMap((pair) =>
    sets.has(pair.value[0] as Placeholder) ? toLiteralPairs((pair.value[0] as Placeholder).fixed!.text) : pair,
  );
  const tree = withSlots(withLiteralOrigin({ ...fixedTree, query }));

  const { refiners } = rulesOf(recipe);
  const outputs = new Map(
    refiners.length ? bound.map((variable) => [variable.name, outputOf(variable, encoded, texts)]) : [],
  );
  const left = new Set(tree.slots.filter(({ fixed }) => !fixed).map(({ name }) => name));
  const fixedRecipe: Recipe = {
    tree,
    schemas: new Map([...recipe.schemas].filter(([name]) => left.has(name))),
    options: recipe.options,
    rules: recipe.rules && { ...rulesOf(recipe), refiners: refiners.map((refiner) => fixRefiner(refiner, outputs)) },
  };
  const renamed = isPositional(plan.tree)
    ? renameVariables(fixedRecipe, (name) => (left.has(name) ? `${[...left].indexOf(name)}` : `bound ${name}`))
    : fixedRecipe;
  return { ...renamed, tree: respell(renamed.tree) };
}
