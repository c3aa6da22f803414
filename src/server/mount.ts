import { tryUnescape } from "../escape/text.js";
import { isOptionalSegment, segmentsOf } from "../table/rank.js";
import { shownPath } from "../template/literals.js";
import { isSlot, slotsOf, spansSegments, type Piece, type Tree } from "../template/tree.js";

/** Express's mounts match in any case. */
const plain = (raw: string): string => (tryUnescape(raw) ?? raw).toLowerCase();

/**
 * Whether a template's first segments are those of the mount. Since a variable fits any segment, it takes a sign that
 * they are meant to be: a literal that they share, or a variable that the mount has under the same name.
 */
export function startsWithMount(tree: Tree, mount: string, params: ReadonlyMap<string, unknown>): boolean {
  const own = segmentsOf(shownPath(tree)).slice(1);
  const mounted = mount.split("/").slice(1).map(plain);

  function isNamedIn(text: string, segment: Piece[]): boolean {
    const values = slotsOf(segment).map(({ name }) => params.get(name));
    return values.some((value) => typeof value === "string" && text.includes(value.toLowerCase()));
  }

  /** Whoever sends the request picks the value of a variable, so that must not decide how it is read. */
  function isMountsOwn(text: string): boolean {
    const values = [...params.values()].flat().filter((value) => String(value).toLowerCase() === text);
    return mounted.filter((other) => other === text).length > values.length;
  }

  function fitsFrom(ownAt: number, mountedAt: number, hasSign: boolean): boolean {
    const [segment, text] = [own[ownAt], mounted[mountedAt]];
    if (text === undefined) return hasSign;
    if (!segment) return false;
    if (slotsOf(segment).some(spansSegments)) return hasSign;
    const literals = segment.filter((piece): piece is string => !isSlot(piece)).map(plain);
    const isLiteral = literals.length === segment.length;
    const fits = isLiteral ? literals.join("") === text : literals.every((literal) => text.includes(literal));
    const isSign = isLiteral ? isMountsOwn(text) : isNamedIn(text, segment);
    if (fits && fitsFrom(ownAt + 1, mountedAt + 1, hasSign || isSign)) return true;
    return isOptionalSegment(segment[0]) && fitsFrom(ownAt + 1, mountedAt, hasSign);
  }

  return fitsFrom(0, 0, false);
}
