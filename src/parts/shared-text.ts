import { slotsOf, type Piece } from "../template/tree.js";
import type { Entries, Texts } from "../values/entry.js";
import { joinRemovable } from "./join.js";
import type { Layout } from "./layout.js";
import { createSplitter, takeShares } from "./splitting/run.js";
import { createSettler, writeDefault } from "./splitting/settle.js";

/** A query value or a fragment that is literal, or that variables share with text or with each other. */
export interface SharedValue {
  /** Undefined where all of its variables are removed. */
  readonly write: (texts: Texts, isUpdate: boolean) => string | undefined;
  /** `text` is undefined where the URL lacks the pair or the fragment. */
  readonly match: (text: string | undefined, entries: Entries) => boolean;
}

export function createShared(pieces: readonly Piece[], part: "query" | "fragment", layout: Layout): SharedValue {
  const { tree, recipe } = layout;
  const slots = slotsOf(pieces);
  const splitter = createSplitter(pieces, part, layout);
  const settle = slots.length > 1 ? createSettler(pieces, part, layout) : undefined;

  return {
    write(texts, isUpdate) {
      if (isUpdate && slots.some(({ index }) => texts[index] !== undefined))
        for (const slot of slots) if (!slot.operator) writeDefault(slot, texts, layout);
      if (settle && joinRemovable(tree, pieces, texts) !== undefined) settle(texts, isUpdate);
      return joinRemovable(tree, pieces, texts);
    },
    match(text, entries) {
      if (text === undefined && slots.length) return true;
      const isMatch = (text !== undefined || part === "fragment") && takeShares(pieces, splitter(text ?? ""), entries);
      return isMatch || (slots.length > 0 && !!recipe.options.lenient);
    },
  };
}
