import { ownerOfPair, type Slot, type Tree } from "../../template/tree.js";
import { entriesAt, keyOf, splitQuery, type Entries, type Entry } from "../../values/entry.js";
import type { OwnerOf, Spelling } from "../../values/spelling.js";
import type { Layout } from "../layout.js";
import type { RawMatch, PartStep } from "../part.js";

/** `claimants` are asked in turn about a key that the template does not name. */
export function ownersOf(
  named: ReadonlyMap<string, Slot | undefined>,
  claimants: readonly Slot[],
  spellings: readonly Spelling[],
): OwnerOf {
  return (key) =>
    named.get(key) ?? (named.has(key) ? undefined : claimants.find(({ index }) => spellings[index]!.claims?.(key)));
}

/** Undefined unless each pair is one variable with a key of its own. */
export function plainOwners({ query, slots }: Tree, spellings: readonly Spelling[]): OwnerOf | undefined {
  const named = new Map(query.map((pair) => [pair.key, ownerOfPair(pair)]));
  return named.size === query.length && query.every(ownerOfPair) ? ownersOf(named, slots, spellings) : undefined;
}

/** Hands each pair to the slot that reads its key. */
export function takePairs(pairs: readonly Entry[], ownerOf: OwnerOf, entries: Entries): void {
  for (const entry of pairs) {
    const slot = ownerOf(entry.key);
    if (!slot) continue;
    if (typeof entries[slot.index] === "string") entries[slot.index] = entriesAt(entries, slot.index, keyOf(slot));
    if (!(entries[slot.index] as Entry[] | undefined)?.push(entry)) entries[slot.index] = [entry];
  }
}

export const addPair = (query: string, pair: string | undefined): string =>
  pair === undefined ? query : query + (query ? "&" : "?") + pair;

/** Adds the pairs of the URL that `update` was given which no variable reads. */
const withStrays = (query: string, found: RawMatch | undefined, ownerOf?: OwnerOf): string =>
  found
    ? splitQuery(found.unread).reduce((all, { key, text }) => (ownerOf?.(key) ? all : addPair(all, text)), query)
    : query;

const ANY_QUERY: PartStep = { write: (_, found) => withStrays("", found), match: () => true };

/** These schemes have no forms, so their "+" is a plus. */
const PLUS_SCHEMES: unknown[] = ["mailto", "tel", "sms"];

/** What splits the query of a route's URLs. */
export const querySplitterOf = ({ scheme }: Tree, space?: string): typeof splitQuery =>
  PLUS_SCHEMES.includes(scheme) && space !== "+" ? (query) => splitQuery(query.replaceAll("+", "%2B")) : splitQuery;

/** A query in which each pair belongs to one variable. */
export function plainQuery({ tree, ownerOf }: Layout): PartStep {
  if (!tree.query.length) return ANY_QUERY;
  const split = querySplitterOf(tree);
  const pairs = tree.query.map((pair) => {
    const { index, lead } = ownerOfPair(pair)!;
    return { index, first: `?${lead}`, later: `&${lead}` };
  });
  return {
    write(texts, found) {
      let query = "";
      for (let order = 0; order < pairs.length; order++) {
        const { index, first, later } = pairs[order]!;
        if (texts[index] !== undefined) query = (query ? query + later : first) + texts[index];
      }
      return withStrays(query, found, ownerOf);
    },
    match({ unread, entries }) {
      if (unread) takePairs(split(unread), ownerOf, entries);
      return true;
    },
  };
}
