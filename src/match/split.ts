import { fail } from "../errors.js";
import { mendPercents } from "../escape/text.js";
import type { Step } from "./steps.js";

/** What each slot took, by its index, and what a prefix route left over. */
export interface Split {
  taken: (string | undefined)[];
  tail: string;
}

/** Bounds the cells of memory, and the characters that are scanned or tested. */
const WORK_LIMIT = 2 ** 27;

/** The byte at `index`, plus 256 where it is escaped. */
const byteAt = (text: string, index: number): number =>
  text[index] === "%" ? 256 + parseInt(text.slice(index + 1, index + 3), 16) : text.charCodeAt(index);

/** Where the step's literal ends if it starts at `index`, or -1. An escaped slash is never a slash. */
function literalEnd({ literal, exact }: Step, text: string, index: number): number {
  for (let offset = 0; offset < literal.length;) {
    const wanted = byteAt(literal, offset);
    const found = byteAt(text, index);
    if (wanted !== found && (exact || wanted % 256 !== found % 256 || wanted % 256 === 47)) return -1;
    offset += wanted > 255 ? 3 : 1;
    index += found > 255 ? 3 : 1;
  }
  return index;
}

/** What is known to fail at one step and position: entering the step there, and ending its run there or later. */
const ENTERING = 1;
const ENDING = 2;

/**
 * Splits text among steps: earlier variables take as much as they can, and an optional one is present
 * whenever it can be. It backtracks, but never tries a step at a position twice, so the time is
 * linear in the text. Only a step with a test can be tried more often, up to the limit on work.
 */
export function split(steps: readonly Step[], raw: string, asPrefix?: boolean): Split | undefined {
  const text = mendPercents(raw);
  const width = text.length + 1;
  const required = new Set<Step>();
  let work = WORK_LIMIT;
  let failed: Uint8Array | undefined;
  let result: Split;

  const spend = (amount: number): unknown =>
    (work -= amount) < 0 && fail("too_long", "the URL can be split in too many ways");
  const isSlash = (index: number): boolean => text[index] === "/";

  function walk(order: number, index: number): boolean {
    const step = steps[order];
    if (!step) {
      const isEnd = index === text.length || (!!asPrefix && (isSlash(index) || isSlash(index - 1)));
      if (isEnd) result = { taken: [], tail: text.slice(index) };
      return isEnd;
    }
    const { slot, longest, stops, test, mayBeEmpty } = step;
    const row = order * width;
    const isSkippable = step.isSkippable && !required.has(step);
    const start = failed && failed[row + index]! & ENTERING ? -2 : literalEnd(step, text, index);
    if (start < (isSkippable ? -1 : 0)) return false;

    let last = start;
    // No value holds "//", and only {+x} has a slash at either end.
    const mayHold = (): boolean =>
      !stops.includes(text[last]!) && !(slot?.multi && isSlash(last) && (isSlash(last - 1) || isSlash(last + 1)));
    if (start >= 0 && (mayBeEmpty || !isSlash(start))) {
      while (last < text.length && last - start < longest && mayHold() && !(failed && failed[row + last + 1]! & ENDING))
        last++;
    }
    spend(last - start);
    for (let end = last; end >= Math.max(start, 0); end--) {
      const mayEnd =
        end > start
          ? text[end - 1] !== "%" && text[end - 2] !== "%" && (mayBeEmpty || !isSlash(end - 1))
          : !longest || (mayBeEmpty && !(slot?.multi && isSlash(end) && isSlash(end - 1)));
      if (mayEnd && walk(order + 1, end) && (!test || (spend(end - start + 16), test(text.slice(start, end))))) {
        if (slot) result.taken[slot.index] = text.slice(start, end);
        return true;
      }
    }
    if (isSkippable && walk(order + 1, index)) return true;
    failed ??= (spend(steps.length * width), new Uint8Array(steps.length * width));
    failed[row + index]! |= ENTERING;
    if (!test) for (let end = start + 1; end <= last; end++) failed[row + end]! |= ENDING;
    return false;
  }

  if (!walk(0, 0)) return undefined;
  let best = result!;
  // A greedy variable may have taken the place of a later optional one, as in {name}{.ext}.
  let isGreedy = false;
  for (const step of steps) {
    const { slot } = step;
    if (step.isSkippable) {
      required.add(step);
      if (best.taken[slot!.index] === undefined) {
        failed = undefined;
        if (isGreedy && walk(0, 0)) best = result!;
        else required.delete(step);
      }
    }
    isGreedy ||= !!slot && (!slot.whole || slot.multi);
  }
  return best;
}
