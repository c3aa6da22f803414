import { DEFAULT_MAX_LENGTH, fail, isFailure, mismatch, type Failure } from "../errors.js";
import type { Address } from "../parts/address.js";
import { createRawMatch, type RawMatch } from "../parts/part.js";
import { isFlexible } from "../parts/path/plain.js";
import { LACKS_PATH } from "../route/input.js";
import { matchParams } from "../route/params.js";
import type { Plan } from "../route/plan.js";
import { hasOwnPath, match, matchRest } from "../route/verbs.js";
import { slotsOf } from "../template/tree.js";
import type { IndexedRoute, Ranked } from "./place.js";
import { rankOf, rankWithout } from "./rank.js";
import { createTree, searchTree, type Search } from "./tree.js";

export interface Hit<Entry> {
  readonly entry: Entry;
  readonly place: IndexedRoute<Entry>;
  readonly found: RawMatch;
  /** Set where a URL has several hits. */
  rank: string;
}

class HitSearch<Entry> implements Search<IndexedRoute<Entry>> {
  readonly values = new Array<string>(4);
  hits: Hit<Entry>[] | undefined;

  constructor(readonly address: Address) {}

  visit(place: IndexedRoute<Entry>, isSure: boolean): void {
    const found = isSure && place.isProven ? this.matchBesidePath(place) : match(place.plan, this.address);
    if (isFailure(found)) return;
    const hit = { entry: place.entry, place, found, rank: "" };
    if (this.hits) this.hits.push(hit);
    else this.hits = [hit];
  }

  /** The way through the tree has matched the path already, and has split it. */
  private matchBesidePath(place: IndexedRoute<Entry>): RawMatch | Failure {
    const found = createRawMatch(place.slotCount, this.address);
    for (let index = 0; index < place.pathSlotCount; index++) found.entries[index] = this.values[index];
    return place.origin.match(found) ? matchRest(place, found) : mismatch("the origin differs");
  }
}

/** A rank is kept from its first use, unless the URL decides which segments the route has. */
function rankAt(place: IndexedRoute<unknown>, found: RawMatch): string {
  if (place.rank !== undefined) return place.rank;
  const { plan } = place;
  return slotsOf(plan.tree.path).some(isFlexible) ? rankOf(plan, found) : (place.rank = rankWithout(plan, []));
}

const byRank = (a: Hit<unknown>, b: Hit<unknown>): number =>
  a.rank === b.rank ? a.place.order - b.place.order : a.rank < b.rank ? -1 : 1;

function inOrderOfRank<Entry>(hits: Hit<Entry>[]): Hit<Entry>[] {
  for (const hit of hits) hit.rank = rankAt(hit.place, hit.found);
  // The tree mostly yields them in that order, and a sort costs more than all the rest of a lookup.
  return hits.every((hit, order) => !order || byRank(hits[order - 1]!, hit) < 0) ? hits : hits.sort(byRank);
}

/** Gives the entries whose shape a URL has, the most specific first. Their values are not yet judged. */
export function createLookup<Entry>(places: readonly IndexedRoute<Entry>[]): (address: Address) => Hit<Entry>[] {
  const tree = createTree(places);
  return (address) => {
    const search = new HitSearch<Entry>(address);
    searchTree(tree, search);
    const { hits = [] } = search;
    return hits.length > 1 ? inOrderOfRank(hits) : hits;
  };
}

/** A `URLSearchParams` stands at each route's own path, so no path ranks, and the order of declaration decides. */
export function hitsOfQuery<Entry extends Ranked>(
  places: readonly IndexedRoute<Entry>[],
  query: URLSearchParams,
): Hit<Entry>[] {
  const eligible = places.filter(({ entry, plan }) => !entry.custom && hasOwnPath(plan));
  if (places.length && !eligible.length) fail("invalid", LACKS_PATH);
  return eligible.flatMap((place) => {
    // `choose` judges the length, so that one route's limit does not refuse the query for all.
    const found = matchParams({ ...place.plan, maxLength: Infinity }, { searchParams: query });
    return isFailure(found) ? [] : { entry: place.entry, place, found, rank: "" };
  });
}

/** The length beyond which no entry takes a URL. */
export const longestOf = (entries: readonly { plan: Plan }[]): number =>
  entries.reduce((longest, { plan }) => Math.max(longest, plan.maxLength), 0) || DEFAULT_MAX_LENGTH;
