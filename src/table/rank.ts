import type { RawMatch } from "../parts/part.js";
import type { Plan } from "../route/plan.js";
import { shownPath } from "../template/literals.js";
import { isSlot, slotsOf, spansSegments, type Piece, type Slot } from "../template/tree.js";
import { entriesAt } from "../values/entry.js";

/** Ranks compare as text, and the lower one wins. */
const LITERAL = "0";
export const MIXED = "1";
export const VARIABLE = "2";
const MIXED_WILDCARD = "3";
const WILDCARD = "4";
const END = "5";
export const OPEN_END = "6";

const startsSegment = (piece: Piece | undefined): piece is Slot => isSlot(piece) && piece.prefix === "/";

export const isOptionalSegment = (piece: Piece | undefined): piece is Slot => startsSegment(piece) && piece.removable;

/** The pieces of each segment. The first is what stands before the first slash: nothing, in a rooted path. */
export function segmentsOf(pieces: readonly Piece[], separator = "/"): Piece[][] {
  const segments: Piece[][] = [[]];
  for (const piece of pieces) {
    if (startsSegment(piece)) segments.push([]);
    (isSlot(piece) ? [piece] : piece.split(separator)).forEach((part, index) => {
      if (index) segments.push([]);
      if (part) segments.at(-1)!.push(part);
    });
  }
  if (segments.length > 1 && !segments.at(-1)!.length) segments.pop();
  return segments;
}

/** Without the {/b} of "/a{/b}.json", the ".json" joins the segment before it. */
export const spills = (segments: Piece[][]): boolean =>
  segments.some((segment) => isOptionalSegment(segment[0]) && segment.length > 1);

function rankOfSegment(segment: readonly Piece[]): string {
  const slots = slotsOf(segment);
  if (!slots.length) return LITERAL;
  const isBare = segment.length === 1 && slots[0]!.constraint === undefined && /^\/?$/.test(slots[0]!.prefix);
  if (slots.some(spansSegments)) return isBare ? WILDCARD : MIXED_WILDCARD;
  return isBare ? VARIABLE : MIXED;
}

/** A route without a host of its own takes any, as a wildcard does. */
function rankOfHost({ tree, needsOrigin }: Plan): string {
  return needsOrigin ? rankOfSegment(tree.host ?? []) : WILDCARD;
}

/** The rank of a route when `absent` are not in the URL. Of two that rank alike, the one that leaves less out wins. */
export function rankWithout(plan: Plan, absent: readonly Slot[]): string {
  const present = shownPath(plan.tree).filter((piece) => !absent.includes(piece as Slot));
  const path = segmentsOf(present).map(rankOfSegment).join("");
  return (
    rankOfHost(plan) +
    path +
    (plan.recipe.options.prefix || plan.tree.anyPath ? OPEN_END : END) +
    String.fromCharCode(48 + absent.length)
  );
}

/** A route ranks by the segments that it used for this URL. */
export function rankOf(plan: Plan, { entries }: RawMatch): string {
  const isEmpty = (slot: Slot): boolean =>
    ((spansSegments(slot) && slot.whole) || isOptionalSegment(slot)) && !entriesAt(entries, slot.index, "")[0]?.raw;
  return rankWithout(plan, slotsOf(shownPath(plan.tree)).filter(isEmpty));
}
