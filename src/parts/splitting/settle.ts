import { issue, throwIssues } from "../../errors.js";
import { escapeChar, type Part } from "../../escape/text.js";
import { isSlot, slotsOf, type Piece, type Slot } from "../../template/tree.js";
import type { Texts } from "../../values/entry.js";
import type { Layout } from "../layout.js";
import { joinPieces } from "../path/plain.js";
import { createSplitter, type SplitOptions, type Splitter } from "./run.js";

/** A false match of a separator has to end inside a value, so its last character is the one to escape. */
const marksOf = (pieces: readonly Piece[]): (string | undefined)[] =>
  pieces.map((piece) => (isSlot(piece) ? piece.prefix[0] : piece.includes("/") ? undefined : piece.at(-1)));

function escapeMarks({ glue, kind, operator }: Slot, text: string, marks: readonly (string | undefined)[]): string {
  const start = operator === ";" ? "=".length : 0;
  const isMark = (char: string): boolean => marks.includes(char) && !(kind === "list" && glue.includes(char));
  return (
    text.slice(0, start) + text.slice(start).replace(/%..|[^/]/g, (char) => (isMark(char) ? escapeChar(char) : char))
  );
}

/** Escapes separators inside the values that would be misread. Gives the slots that still are. */
function settle(pieces: readonly Piece[], splitter: Splitter, texts: Texts): Slot[] {
  const slots = slotsOf(pieces);
  const marks = marksOf(pieces);
  const misread = (): Slot[] => {
    const read = splitter(joinPieces(pieces, texts))?.texts;
    return slots.filter(({ index }) => !read || read[index] !== texts[index]);
  };
  let wrong = misread();
  // The first of them took too much only because of what the later ones hold. A host has no escapes.
  for (const spared of slots[0]!.part === "host" ? [] : [1, 0]) {
    if (!wrong.length) break;
    for (const slot of wrong.slice(spared)) texts[slot.index] &&= escapeMarks(slot, texts[slot.index]!, marks);
    wrong = misread();
  }
  return wrong;
}

/** What was absent stays so in `update`, until a patch to its neighbour needs it written. */
export function writeDefault({ index }: Slot, texts: Texts, { fields, spellings }: Layout): void {
  const { defaulted, peekDefault, toWire } = fields[index]!;
  const value = defaulted && texts[index] === undefined ? peekDefault(true) : undefined;
  if (value != null) texts[index] = spellings[index]!.write(toWire ? toWire(value) : value, texts);
}

/** Makes sure that a run splits as it was written, and refuses it where no escape helps. */
export function createSettler(
  pieces: readonly Piece[],
  part: Part,
  layout: Layout,
  options?: SplitOptions,
): (texts: Texts, isUpdate?: boolean) => void {
  const splitter = createSplitter(pieces, part, layout, options);
  const isBound = slotsOf(pieces).some(({ fixed }) => fixed);
  const unbound = isBound && createSplitter(pieces, part, layout, { ...options, isUnbound: true });
  return (texts, isUpdate) => {
    for (const slot of isUpdate ? slotsOf(pieces) : [])
      if (texts[slot.index] === undefined && settle(pieces, splitter, [...texts]).length)
        writeDefault(slot, texts, layout);
    // The route that was bound should read the URL too, where an escape can see to that.
    const forParent = [...texts];
    if (unbound && !settle(pieces, unbound, forParent).length) Object.assign(texts, forParent);
    const wrong = settle(pieces, splitter, texts).filter(
      ({ fixed }, _, all) => !fixed || all.every((slot) => slot.fixed),
    );
    throwIssues(
      wrong.map(({ name }) => issue("the URL would read back as other values", name)),
      layout.tree.template,
    );
  };
}
