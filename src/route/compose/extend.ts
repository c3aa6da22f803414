import { fail } from "../../errors.js";
import type { RouteOptions } from "../../options/core.js";
import type { Recipe } from "../../parts/layout.js";
import { refuseMixed } from "../../template/full-grammar.js";
import { mergeLiterals } from "../../template/literals.js";
import { EXTENDS_HOST } from "../../template/sentences.js";
import { isSlot, mapSlots, type Pair, type Piece, type Placeholder, type Tree } from "../../template/tree.js";
import { rulesOf, type Rules } from "../object-rules.js";
import { isPositional } from "../planners/full-codec.js";
import { renameVariables, withSlots } from "./trees.js";

type TemplateTree = Tree<Placeholder>;

const sectionsOf = ({
  template,
  queryAt,
  fragmentAt,
}: TemplateTree): [head: string, query: string, fragment: string] => [
  template.slice(0, queryAt),
  template.slice(queryAt, fragmentAt),
  template.slice(fragmentAt),
];

/** `{.x}` and `{;x}` bring their own prefix, and go on in the parent's last segment. */
const continuesSegment = ({ template }: TemplateTree): boolean => /^{[.;]/.test(template);

function joinHeads(parent: string, child: string): string {
  if (!parent || !child || /^{[.;]/.test(child)) return parent + child;
  return parent.replace(/\/$/, "") + (/^{?\//.test(child) ? "" : "/") + child;
}

function joinPaths(parent: TemplateTree, child: TemplateTree): Piece<Placeholder>[] {
  if (!child.queryAt) return [...parent.path];
  if (continuesSegment(child)) {
    if (parent.host && !parent.path.length) fail("template", EXTENDS_HOST, child.template, 0);
    return mergeLiterals([...parent.path, ...child.path.slice(1)]);
  }
  const last = parent.path.at(-1) ?? "";
  return mergeLiterals([...parent.path.slice(0, -1), isSlot(last) ? last : last.replace(/\/$/, ""), ...child.path]);
}

const isBoundToNothing = ({ value }: Pair<Placeholder>): boolean =>
  value.length > 0 && value.every((piece) => isSlot(piece) && piece.fixed && piece.fixed.text === undefined);

function joinQueries(parent: TemplateTree, child: TemplateTree): Pair<Placeholder>[] {
  const keys = new Set(child.query.filter(({ lead }) => lead).map(({ key }) => key));
  // A key that `bind` took out is free for the child.
  const kept = parent.query.filter((pair) => !(keys.has(pair.key) && isBoundToNothing(pair)));
  const repeated = kept.find(({ key, lead }) => lead && keys.has(key));
  if (repeated) fail("template", `the parent already has the query key ${repeated.key}`, child.template, child.queryAt);
  return [...kept, ...child.query];
}

/** Moves the positions in each section of a tree's template to where that section ends in the joined one. */
function moveTo(tree: TemplateTree, ends: readonly [number, number, number]): TemplateTree {
  const ownEnds = [tree.queryAt, tree.fragmentAt, tree.template.length];
  return mapSlots(tree, (place) => {
    const section = ownEnds.findIndex((end) => place.position! < end);
    return section < 0 ? place : { ...place, position: place.position! + ends[section]! - ownEnds[section]! };
  });
}

function joinTrees(ownParent: TemplateTree, ownChild: TemplateTree): TemplateTree {
  const [parentHead, parentQuery, parentFragment] = sectionsOf(ownParent);
  const [childHead, childQuery, childFragment] = sectionsOf(ownChild);
  if (parentHead && (ownChild.host ?? ownChild.scheme))
    fail("template", "a child cannot have an origin of its own", ownChild.template, 0);
  if (parentFragment && childFragment)
    fail("template", "the parent already has a fragment", ownChild.template, ownChild.fragmentAt);
  const head = joinHeads(parentHead, childHead);
  const query = parentQuery + (parentQuery ? childQuery.replace(/^\?/, "&") : childQuery);
  const template = head + query + parentFragment + childFragment;
  const [queryAt, fragmentAt] = [head.length, head.length + query.length];
  const parent = moveTo(ownParent, [parentHead.length, queryAt + parentQuery.length, template.length]);
  const child = moveTo(ownChild, [queryAt, fragmentAt, template.length]);
  const tree = withSlots({
    ...(parentHead ? { ...parent, path: joinPaths(parent, child) } : child),
    template,
    query: joinQueries(parent, child),
    fragment: child.fragment ?? parent.fragment,
    anyPath: !head && (parent.anyPath || child.anyPath),
    queryAt,
    fragmentAt,
  });
  refuseMixed(tree);
  return tree;
}

function joinRules(parent: Rules, child: Rules): Rules {
  return {
    refiners: [...parent.refiners, ...child.refiners],
    strict: child.strict ?? parent.strict,
    isFrozen: parent.isFrozen || child.isFrozen,
  };
}

/** `over` wins, but each keeps the formats that it gives to variables by name. */
export function joinOptions(under: RouteOptions, over: RouteOptions): RouteOptions {
  const formats = under.format && over.format && { format: { ...under.format, ...over.format } };
  return { ...under, ...over, ...formats };
}

const freeNames = ({ slots }: TemplateTree): string[] => slots.filter(({ fixed }) => !fixed).map(({ name }) => name);

/** A positional child, numbered on from its parent. */
export function numberedOn(parent: Recipe, child: Recipe): Recipe {
  const { length } = isPositional(parent.tree) && isPositional(child.tree) ? freeNames(parent.tree) : [];
  return length ? renameVariables(child, (name) => `${+name + length}`) : child;
}

/** The child's schema and options go over the parent's. Its positions are already numbered on. */
export function joinRecipes(parent: Recipe, child: Recipe): Recipe {
  const tree = joinTrees(parent.tree, child.tree);
  // Positions follow the text, where a child's path stands before its parent's query.
  if (isPositional(tree) && freeNames(tree).some((name, order) => name !== `${order}`)) {
    fail("template", "the child's {} would stand before the parent's and renumber them; use names", tree.template);
  }
  return {
    tree,
    schemas: new Map([...parent.schemas, ...child.schemas]),
    options: joinOptions(parent.options, child.options),
    rules: (parent.rules ?? child.rules) && joinRules(rulesOf(parent), rulesOf(child)),
  };
}
