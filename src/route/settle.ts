import { joinPieces, type Written } from "../build/pieces.js";
import { issue, type UrlIssue } from "../errors.js";
import { escapeChar } from "../escape/text.js";
import { isSlot, slotsOf, type Piece, type Slot } from "../template/tree.js";
import { splitPart, type Matcher } from "../match/matcher.js";

/** The runs of pieces whose text could split in another way than it was written. */
export function ambiguousRuns({ tree, fold, prefix }: Matcher): Piece[][] {
  const isLoose = (slot: Slot): boolean =>
    slot.removable || (!slot.whole && (!!fold || prefix)) || (slot.multi && prefix);
  const inPath = slotsOf(tree.path);
  const isShared = inPath.length > 1 && inPath.some((slot) => !slot.whole || slot.multi);
  const others = [tree.host, tree.fragment, ...tree.query.map((pair) => pair.value)];
  return [
    ...(isShared || inPath.some(isLoose) ? [tree.path] : []),
    ...others.filter((pieces): pieces is Piece[] => slotsOf(pieces).length > 1),
  ];
}

/** Escapes separators inside the values that would be misread, and refuses those that still are. */
export function settle(matcher: Matcher, pieces: Piece[], written: Written, issues: UrlIssue[]): void {
  const slots = slotsOf(pieces);
  const { part } = slots[0]!;
  if (part !== "path" && slots.some((slot) => written[slot.index] === undefined && !slot.optional)) return;
  if (part !== "path" && slots.every((slot) => written[slot.index] === undefined)) return;
  const misread = (): Slot[] => {
    const taken = splitPart(matcher, pieces, part, joinPieces(pieces, written))?.taken;
    return slots.filter(({ index }) => !taken || taken[index] !== written[index]);
  };
  // A false match of a separator has to end inside a value, so its last character is the one to escape.
  const marks = pieces.map((piece) => (isSlot(piece) ? piece.prefix[0] : piece.includes("/") ? "" : piece.at(-1)));
  const escapeMarks = (targets: Slot[]): void => {
    for (const { index, glue, operator, readsList } of targets) {
      const isMark = (char: string): boolean => marks.includes(char) && !(readsList && glue.includes(char));
      written[index] &&= written[index].replace(/%..|[^/]/g, (char, offset: number) =>
        isMark(char) && !(operator === ";" && !offset) ? escapeChar(char) : char,
      );
    }
  };
  let wrong = misread();
  // The first of them took too much only because of what the later ones hold.
  for (const spareFirst of part === "host" ? [] : [true, false]) {
    if (!wrong.length) return;
    escapeMarks(spareFirst ? wrong.slice(1) : wrong);
    wrong = misread();
  }
  for (const { name } of wrong) issues.push(issue("the URL would read back as other values", name));
}
