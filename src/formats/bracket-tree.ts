// Groups pairs by their brackets, one level at a time, so that only what a schema reads is ever built.
import type { Field } from "../values/field.js";
import { textOf, Unreadable } from "../values/unreadable.js";
import type { Pair } from "./bracket-pairs.js";

/** The pairs whose paths agree in their first `depth` names. */
export interface Branch {
  readonly pairs: readonly Pair[];
  readonly depth: number;
  /** Kept once it is read, since each member of a union asks for it. */
  fork: Fork | undefined;
  /** Kept for the same reason. Under a recursive union, reading it again would double the work at each level. */
  reading: Reading | undefined;
}

/** What a field made of a branch. Most branches have one, so a chain costs less than a map. */
interface Reading {
  readonly field: Field;
  readonly input: unknown;
  readonly earlier: Reading | undefined;
}

/** A branch, split by its next name. A map holds the names, so none can reach a prototype or size an array. */
export interface Fork {
  /** The pairs that end here. */
  readonly values: readonly Pair[];
  readonly members: ReadonlyMap<string, Branch>;
  /** What `[]` added. */
  readonly added: readonly Branch[];
}

export const branchOf = (pairs: readonly Pair[], depth: number): Branch => ({
  pairs,
  depth,
  fork: undefined,
  reading: undefined,
});

export const isFlat = ({ pairs, depth }: Branch): boolean => pairs.every(({ path }) => path.length === depth);

/** In `a[][x]=1&a[][y]=2&a[][x]=3`, a key that the last item has already starts the next, as in Rails. */
function toItems(added: readonly Pair[], depth: number): Branch[] {
  const items: Pair[][] = [];
  // The keys of the last item, while that is an object.
  let keys: Set<string> | undefined;
  for (const pair of added) {
    const isMember = !!pair.path[depth];
    const isRepeat = keys?.has(pair.key) && !pair.path.includes("", depth);
    if (keys && isMember && !isRepeat) items.at(-1)!.push(pair);
    else {
      items.push([pair]);
      keys = isMember ? new Set() : undefined;
    }
    keys?.add(pair.key);
  }
  return items.map((pairs) => branchOf(pairs, depth));
}

export function split({ pairs, depth }: Branch): Fork {
  const values: Pair[] = [];
  const added: Pair[] = [];
  const members = new Map<string, Branch>();
  for (const pair of pairs) {
    const name = pair.path[depth];
    const member = name ? members.get(name) : undefined;
    if (member) (member.pairs as Pair[]).push(pair);
    else if (name) members.set(name, branchOf([pair], depth + 1));
    else (name === undefined ? values : added).push(pair);
  }
  return { values, members, added: toItems(added, depth + 1) };
}

/** `f[]=` alone is an empty list or object. */
export function isMarkedEmpty({ pairs, depth }: Branch): boolean {
  const { path, raw } = pairs[0]!;
  return pairs.length === 1 && !raw && path.length === depth + 1 && !path[depth];
}

const INDEX = /^\d+$/;

function countsFromZero(members: Fork["members"]): boolean {
  let index = 0;
  for (const name of members.keys()) if (name !== `${index++}`) return false;
  return true;
}

/** An index is an order, never a length. Its digits are compared as text, so it need not fit a number. */
function inIndexOrder(members: Fork["members"]): Branch[] | undefined {
  if (countsFromZero(members)) return [...members.values()];
  const indexed: [digits: string, item: Branch][] = [];
  for (const [name, item] of members) {
    if (!INDEX.test(name)) return undefined;
    indexed.push([name.replace(/^0+(?=.)/, ""), item]);
  }
  return indexed.sort(([a], [b]) => a.length - b.length || (a < b ? -1 : +(a > b))).map(([, item]) => item);
}

/** A branch for each pair. */
export const apart = (pairs: readonly Pair[]): Branch[] => pairs.map((pair) => branchOf([pair], pair.path.length));

/** The items of a list: its own values, then those with an index, then those added. Undefined where a name is no index. */
export function itemsOfFork({ values, members, added }: Fork): Branch[] | undefined {
  const indexed = inIndexOrder(members);
  return indexed && [...apart(values), ...indexed, ...added];
}

export const MIXED_KEYS = "it has both keys and items";

const isFault = (item: unknown): boolean => item instanceof Unreadable;

/** What a schema that says nothing is given: text, lists and objects, or an `Unreadable` for the first fault in them. */
export function toPlain(branch: Branch): unknown {
  if (branch.pairs.length === 1 && isFlat(branch)) return textOf(branch.pairs[0]!.raw ?? "");
  if (isMarkedEmpty(branch)) return [];
  const fork = split(branch);
  const items = itemsOfFork(fork)?.map(toPlain);
  if (items) return items.find(isFault) ?? items;
  if (fork.values.length || fork.added.length)
    return new Unreadable(branch.pairs.map((pair) => pair.text).join("&"), MIXED_KEYS);
  const record = Object.fromEntries([...fork.members].map(([name, member]) => [name, toPlain(member)]));
  return Object.values(record).find(isFault) ?? record;
}
