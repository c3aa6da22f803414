import { foldOf, type Fold } from "../options/full.js";
import { insideFragment, type Address } from "../parts/address.js";
import { literalKey } from "../parts/splitting/steps.js";
import type { Plan } from "../route/plan.js";
import { isSlot, slotsOf, spansSegments, type Piece } from "../template/tree.js";
import { literalAt, toBuckets, type Buckets, type Literal } from "./literals.js";
import { isOptionalSegment, segmentsOf, spills } from "./rank.js";

/** A route at its place in the tree. */
export interface TreeLeaf {
  readonly plan: Plan;
  /** The next route at the same place. */
  sibling: this | undefined;
}

interface Node<Item> extends Literal {
  readonly literals: ReadonlyMap<string, Node<Item>> | undefined;
  /** The same literals, for segments that have no escapes and no fold. */
  readonly buckets: Buckets<Node<Item>> | undefined;
  /** Any segment with a variable in it. */
  readonly variable: Node<Item> | undefined;
  /** Routes whose path ends here. */
  readonly ends: Item | undefined;
  /** Routes that go on from here with a number of segments that only matching can tell. */
  readonly opens: Item | undefined;
}

/** Routes that read the same text in the same way share a root. */
interface Root<Item> {
  readonly fold: Fold | undefined;
  /** The mark of a hash base. */
  readonly mark: string | undefined;
  readonly node: Node<Item>;
}

export type SegmentTree<Item> = readonly Root<Item>[];

/** The way to a route's place: the key of each literal segment, and undefined for each other one. */
interface TreePath<Item> {
  readonly item: Item;
  readonly keys: readonly (string | undefined)[];
  /** More segments may follow. */
  readonly isOpen: boolean;
}

/** As the last of "/a/{.b}", which then is no more than a trailing slash. */
const mayBeEmpty = (segment: readonly Piece[]): boolean => segment.every((piece) => isSlot(piece) && piece.removable);

/** The leading segments that every URL of the route has, and whether more may follow. */
function fixedSegments({ tree, recipe }: Plan): [segments: Piece[][], isOpen: boolean] {
  const [beforeSlash, ...segments] = segmentsOf(tree.path);
  // A path that need not start with a slash, as that of mailto: or {+x} after an origin, has no segments to go by.
  if (beforeSlash!.length) return [[], true];
  const open = segments.findIndex(
    (segment) => isOptionalSegment(segment[0]) || mayBeEmpty(segment) || slotsOf(segment).some(spansSegments),
  );
  if (open < 0) return [segments, !!recipe.options.prefix || tree.anyPath];
  return [segments.slice(0, Math.max(0, open - +spills(segments))), true];
}

function wayTo<Item extends TreeLeaf>(item: Item, fold: Fold | undefined): TreePath<Item> {
  const [segments, isOpen] = fixedSegments(item.plan);
  const keys = segments.map((segment) =>
    slotsOf(segment).length ? undefined : literalKey((segment as string[]).join(""), fold),
  );
  return { item, keys, isOpen };
}

function chain<Item extends TreeLeaf>(ways: readonly TreePath<Item>[]): Item | undefined {
  ways.forEach(({ item }, order) => (item.sibling = ways[order + 1]?.item));
  return ways[0]?.item;
}

function createNode<Item extends TreeLeaf>(text: string, ways: readonly TreePath<Item>[], depth: number): Node<Item> {
  const here = ways.filter(({ keys }) => keys.length === depth);
  const onward = new Map<string | undefined, TreePath<Item>[]>();
  for (const way of ways)
    if (way.keys.length > depth && !onward.get(way.keys[depth])?.push(way)) onward.set(way.keys[depth], [way]);
  const literals = [...onward].flatMap(([key, own]) => (key === undefined ? [] : createNode(key, own, depth + 1)));
  return {
    text,
    next: undefined,
    buckets: literals.length ? toBuckets(literals) : undefined,
    literals: literals.length ? new Map(literals.map((child) => [child.text, child])) : undefined,
    variable: onward.has(undefined) ? createNode("", onward.get(undefined)!, depth + 1) : undefined,
    ends: chain(here.filter(({ isOpen }) => !isOpen)),
    opens: chain(here.filter(({ isOpen }) => isOpen)),
  };
}

export function createTree<Item extends TreeLeaf>(items: readonly Item[]): SegmentTree<Item> {
  const groups: { fold: Fold | undefined; mark: string | undefined; ways: TreePath<Item>[] }[] = [];
  for (const item of items) {
    const fold = foldOf(item.plan.recipe.options);
    const mark = item.plan.tree.page?.mark;
    let group = groups.find((other) => other.fold === fold && other.mark === mark);
    if (!group) groups.push((group = { fold, mark, ways: [] }));
    group.ways.push(wayTo(item, fold));
  }
  return groups.map(({ fold, mark, ways }) => ({ fold, mark, node: createNode("", ways, 0) }));
}

/** One search of a tree, which is told of each route whose path may match. */
export interface Search<Item> {
  readonly address: Address;
  /** The variable segments on the way to the route at hand. */
  readonly values: string[];
  /** `isSure` says that the way there was the whole path, with no empty segment for a variable. */
  visit(item: Item, isSure: boolean): void;
}

function visitAll<Item extends TreeLeaf>(first: Item | undefined, isSure: boolean, search: Search<Item>): void {
  for (let item = first; item; item = item.sibling) search.visit(item, isSure);
}

const SLASH = 47;

/** `at` is the slash before the next segment, and `count` the number of variable segments so far. */
function descend<Item extends TreeLeaf>(
  search: Search<Item>,
  fold: Fold | undefined,
  path: string,
  node: Node<Item>,
  at: number,
  count: number,
  isSure: boolean,
): void {
  const last = path.charCodeAt(path.length - 1) === SLASH ? path.length - 1 : path.length;
  while (at < last) {
    const { buckets, literals, variable, opens } = node;
    if (opens) visitAll(opens, false, search);
    const inPlace = buckets && !fold ? literalAt(buckets, path, at + 1) : undefined;
    if (inPlace && !variable) {
      at += inPlace.text.length + 1;
      node = inPlace;
      continue;
    }
    const slash = path.indexOf("/", at + 1);
    const end = slash < 0 ? last : slash;
    const raw = path.slice(at + 1, end);
    const needsKey = literals && !inPlace && (fold || !buckets || !raw || raw.includes("%"));
    const literal = needsKey ? literals.get(literalKey(raw, fold)) : inPlace;
    if (variable) {
      if (literal) descend(search, fold, path, literal, end, count, isSure);
      search.values[count++] = raw;
      isSure &&= raw !== "";
    } else if (!literal) return;
    node = variable ?? literal!;
    at = end;
  }
  visitAll(node.ends, isSure, search);
  visitAll(node.opens, false, search);
}

/** Visits every route whose path may match, literals before variables. It can name too many, never too few. */
export function searchTree<Item extends TreeLeaf>(tree: SegmentTree<Item>, search: Search<Item>): void {
  const { address } = search;
  for (let order = 0; order < tree.length; order++) {
    const { fold, mark, node } = tree[order]!;
    const { path } = mark ? insideFragment(address, mark) : address;
    // A path without its first slash, as that of mailto:, is left to each route's own matcher.
    descend(search, fold, path, node, 0, 0, path.charCodeAt(0) === SLASH);
  }
}
