import { escapeLiteral, spellSpaces, tryUnescape, type Part } from "../../escape/text.js";
import type { Fold } from "../../options/full.js";
import { hasOptionalOperator, isSlot, spansSegments, type Piece, type Slot } from "../../template/tree.js";

export type RunTest = (raw: string) => boolean;

/** Literal text, then perhaps a run of characters. */
export interface SplitStep {
  readonly literal: string;
  /** The literal matches only in the spelling that `build` writes. */
  readonly isExact: boolean;
  /** The longest run. 0 for a step that is only its literal. */
  readonly longest: number;
  /** Characters that end the run. */
  readonly stops: string;
  readonly slot?: Slot;
  /** The run is the matrix parameters of all these slots, in any order. */
  readonly matrix?: readonly Slot[];
  /** The run may hold slashes. */
  readonly spans?: boolean;
  /** The literal and the run may both be missing. */
  readonly isSkippable?: boolean;
  /** The run may be empty, and may start or end with a slash. */
  readonly mayBeEmpty?: boolean;
  readonly test?: RunTest | undefined;
}

export interface LiteralOptions {
  readonly fold?: Fold | undefined;
  /** No literal matches with needless escapes. */
  readonly areExact?: boolean;
}

/** It could take the place of a later optional step, as the first of `{name}{.ext}` can. */
export const isGreedy = ({ slot, spans }: SplitStep): boolean => !!slot && (!slot.whole || !!spans);

const isMatrix = (piece: Piece | undefined): piece is Slot => isSlot(piece) && piece.operator === ";";

function slotStep(slot: Slot, next: Piece | undefined): SplitStep {
  const { part, operator, prefix, removable, whole } = slot;
  const spans = spansSegments(slot);
  const endsAtMatrix = isMatrix(slot) ? slot.glue[0] !== ";" : isMatrix(next) && operator !== "+";
  return {
    literal: prefix,
    isExact: true,
    longest: Infinity,
    stops: part === "path" ? (spans ? "" : "/") + (endsAtMatrix ? ";" : "") : part === "host" && !whole ? "." : "",
    slot,
    spans,
    isSkippable: removable && (!!prefix || hasOptionalOperator(slot)),
    mayBeEmpty: isMatrix(slot) || operator === "+" || part === "query" || part === "fragment",
    test: isMatrix(slot) ? (raw) => !raw || raw[0] === "=" : undefined,
  };
}

const literalStep = (literal: string, isExact = false): SplitStep => ({ literal, isExact, longest: 0, stops: "" });

const matrixStep = (matrix: readonly Slot[]): SplitStep => ({
  ...slotStep(matrix[0]!, undefined),
  literal: ";",
  stops: "/",
  matrix,
  test: undefined,
});

/** Two spellings of a literal are the same where this is. */
export function literalKey(raw: string, fold: Fold | undefined): string {
  const text = tryUnescape(raw);
  // Escapes that are not UTF-8 stand for no text, and no text has a lone surrogate.
  return text === undefined ? `\udc00${raw.toUpperCase()}` : fold ? fold(text) : text;
}

/** A fold may change the length of a text, so a folded literal is a run with a test. */
function foldedStep(literal: string, fold: Fold, isExact: boolean): SplitStep {
  const wanted = literalKey(literal, fold);
  const isPlain = (raw: string): boolean => escapeLiteral(tryUnescape(raw) ?? raw).toLowerCase() === raw.toLowerCase();
  const test = (raw: string): boolean =>
    literalKey(raw, fold) === wanted && (!isExact || raw === literal || isPlain(raw));
  return { ...literalStep(""), longest: 12 * literal.length + 24, stops: "/", test };
}

export function toSteps(pieces: readonly Piece[], part: Part, { fold, areExact = false }: LiteralOptions): SplitStep[] {
  return pieces.flatMap((piece, index) => {
    const next = pieces[index + 1];
    if (isMatrix(piece)) {
      const first = pieces.map(isMatrix).lastIndexOf(false, index) + 1;
      // The value of {+x} may hold a ";", so behind it each parameter keeps its own place.
      if ((pieces[first - 1] as Slot | undefined)?.operator === "+") return slotStep(piece, next);
      return isMatrix(next) ? [] : matrixStep(pieces.slice(first, index + 1) as Slot[]);
    }
    if (isSlot(piece)) return slotStep(piece, next);
    const inOneSegment = part !== "path" || (!piece.includes("/") && isSlot(next) && next.prefix !== "/");
    const isSeparator = inOneSegment && isSlot(pieces[index - 1]) && isSlot(next);
    if (!fold || isSeparator)
      return literalStep(part === "query" ? spellSpaces(piece) : piece, isSeparator || areExact);
    return piece
      .split(/([^/]+)/)
      .map((text, order) => (order % 2 ? foldedStep(text, fold, areExact) : literalStep(text)));
  });
}
