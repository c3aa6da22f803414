import { fail } from "../../errors.js";
import { tryUnescape, type Part } from "../../escape/text.js";
import { slotsOf, type Piece } from "../../template/tree.js";
import type { Entries, Texts } from "../../values/entry.js";
import { entriesOf, matrixEntries } from "../../values/slot-entries.js";
import type { Layout } from "../layout.js";
import { constrainStep, fitsType, fixStep, guideStep } from "./guide.js";
import { split, type Budget, type Split } from "./split.js";
import { toSteps, type LiteralOptions, type SplitStep } from "./steps.js";

/** Text, shared out among the slots of a run. */
export interface Shares {
  readonly texts: Texts;
  /** Matrix parameters that no slot names, by the index of the slot that they follow. */
  readonly strays: Texts;
  readonly tail: string;
}

/** Shares out the text of a run of pieces: a path, a host, a query value or a fragment. */
export type Splitter = (text: string) => Shares | undefined;

export interface SplitOptions extends LiteralOptions {
  /** Further segments may follow. */
  readonly asPrefix?: boolean;
  /** The forms of a text to try, in order. */
  readonly formsOf?: (text: string) => string[];
  /** Bound slots take any value, as they did before `bind`. */
  readonly isUnbound?: boolean;
}

const WORK_LIMIT = 2 ** 27;

/** The search for a split that fits is a courtesy, so it gets less, and ends in the first split's error. */
const GUIDE_LIMIT = 2 ** 22;

function toShares(steps: readonly SplitStep[], { runs, tail }: Split): Shares {
  const texts: Texts = [];
  const strays: Texts = [];
  steps.forEach(({ slot, matrix }, order) => {
    const raw = runs[order];
    if (!slot || raw === undefined) return;
    if (!matrix) texts[slot.index] = raw;
    for (const entry of matrix ? matrixEntries(`;${raw}`) : []) {
      const owner = matrix!.find(({ prefix }) => tryUnescape(prefix) === `;${entry.key}`);
      const { index, prefix } = owner ?? matrix!.at(-1)!;
      if (!owner) strays[index] = (strays[index] ?? "") + entry.text;
      else
        texts[index] =
          (texts[index] === undefined ? "" : texts[index] + prefix) + (entry.raw === null ? "" : `=${entry.raw}`);
    }
  });
  return { texts, strays, tail };
}

/** The first split wins where its values fit their types. Else the first that fits does, if there is one. */
export function createSplitter(
  pieces: readonly Piece[],
  part: Part,
  layout: Layout,
  options: SplitOptions = {},
): Splitter {
  const { asPrefix = false, formsOf = (text) => [text], isUnbound } = options;
  const slots = slotsOf(pieces).filter((slot) => layout.fields[slot.index]!.schema && !slot.fixed);
  const hasChoice = slots.length > 0 && (asPrefix || slotsOf(pieces).length > 1);
  let steps: SplitStep[] | undefined;
  let guided: SplitStep[] | undefined;

  function attempt(among: readonly SplitStep[], text: string, budget: Budget): Shares | undefined {
    for (const form of formsOf(text)) {
      const result = split(among, form, asPrefix, budget);
      if (result) return toShares(among, result);
    }
    return undefined;
  }

  return (text) => {
    steps ??= toSteps(pieces, part, options)
      .map((step) => constrainStep(step, layout))
      .flatMap((step) => (isUnbound ? step : fixStep(step, layout)));
    const budget = { left: WORK_LIMIT, perTest: 16 };
    const first = attempt(steps, text, budget);
    if (budget.left < 0) fail("too_long", "the URL can be split in too many ways");
    if (
      !first ||
      !hasChoice ||
      slots.every((slot) => fitsType(slot, layout.fields[slot.index]!, first.texts[slot.index]))
    )
      return first;
    return (
      attempt((guided ??= steps.map((step) => guideStep(step, layout))), text, { left: GUIDE_LIMIT, perTest: 64 }) ??
      first
    );
  };
}

/** Adds what the slots of a run took to the entries of a URL. */
export function takeShares(pieces: readonly Piece[], shares: Shares | undefined, entries: Entries): shares is Shares {
  if (shares) for (const slot of slotsOf(pieces)) entries[slot.index] = entriesOf(slot, shares.texts[slot.index]);
  return !!shares;
}
