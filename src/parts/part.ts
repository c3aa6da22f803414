import type { Texts } from "../values/entry.js";
import type { RawValues } from "../values/variable.js";
import type { Address } from "./address.js";

/** What a URL holds for a route, before any value is unescaped or judged. */
export interface RawMatch extends RawValues {
  /** The pairs of the query that no slot has taken yet. */
  unread: string;
  fragment: string | undefined;
  /** The whole URL. Undefined where it did not need to be split, or a framework had split it. */
  readonly outer: Address | undefined;
  /** What the route's path is matched with: `outer`, or its fragment under a hash base. */
  address: Address | undefined;
  /** What follows the path of a route that matches as a prefix. */
  tail?: string;
  /** The fragment holds a pair that the route would never write, such as one whose key it lacks. */
  hasUnknownPairs?: boolean;
  /** A framework has split it. */
  isSplit?: boolean;
}

export const createRawMatch = (slotCount: number, address?: Address): RawMatch => ({
  entries: new Array<undefined>(slotCount),
  unread: address?.query ?? "",
  fragment: address?.fragment,
  outer: address,
  address,
});

/** One part of a route's URLs. `write` and `match` undo each other. */
export interface PartStep {
  /** With `found`, it keeps what that URL holds beside the route's own. */
  readonly write: (texts: Texts, found?: RawMatch) => string;
  /** Adds the entries of the part's slots to `found`. */
  readonly match: (found: RawMatch) => boolean;
}

export interface PathStep extends PartStep {
  /** Matches text that may go on past the path, and that `URL` has not seen. */
  readonly capture?: (text: string, found: RawMatch) => boolean;
}
