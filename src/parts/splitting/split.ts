import { mendPercents } from "../../escape/text.js";
import { isGreedy, type SplitStep } from "./steps.js";

export interface Split {
  /** The run that each step took, by the step's order. */
  readonly runs: (string | undefined)[];
  /** What a prefix route left over. */
  readonly tail: string;
}

/** Bounds the places at which a run is tried, and the characters that are tested. */
export interface Budget {
  left: number;
  /** What one test costs beside its characters. */
  readonly perTest: number;
}

/** Bounds the memory of failures, which has a byte for each step and position. */
const MOST_CELLS = 2 ** 27;

const PERCENT = 37;
const SLASH = 47;

const isEscapeAt = (text: string, index: number): boolean => text.charCodeAt(index) === PERCENT;

const byteAt = (text: string, index: number): number =>
  isEscapeAt(text, index) ? parseInt(text.slice(index + 1, index + 3), 16) : text.charCodeAt(index);

/** Where the step's literal ends if it starts at `index`. An escaped slash is never a slash. */
function literalEnd({ literal, isExact }: SplitStep, text: string, index: number): number | undefined {
  for (let offset = 0; offset < literal.length;) {
    const byte = byteAt(literal, offset);
    if (index >= text.length || byte !== byteAt(text, index)) return undefined;
    const wantedLength = isEscapeAt(literal, offset) ? 3 : 1;
    const foundLength = isEscapeAt(text, index) ? 3 : 1;
    if (wantedLength !== foundLength && (isExact || byte === SLASH)) return undefined;
    offset += wantedLength;
    index += foundLength;
  }
  return index;
}

/** What is known to fail at one step and position: entering the step there, and ending its run there or later. */
const ENTERING = 1;
const ENDING = 2;

/**
 * Splits text among steps: earlier variables take as much as they can, and an optional one is present
 * whenever it can be. It backtracks, but never tries a step at a position twice, so the time is
 * linear in the text. Only a step with a test can be tried more often. Once the budget is spent, it gives up.
 */
export function split(steps: readonly SplitStep[], raw: string, asPrefix: boolean, budget: Budget): Split | undefined {
  const text = mendPercents(raw);
  const width = text.length + 1;
  const required = new Set<SplitStep>();
  let failed: Uint8Array | undefined;
  /** For each step, the stretch that its last scan found it may hold. A test that fails makes later steps scan again. */
  const scans = steps.map(() => ({ from: 0, to: 0 }));
  let result: Split | undefined;

  const isSlash = (index: number): boolean => text.charCodeAt(index) === SLASH;
  const hasFailed = (order: number, index: number, how: number): boolean =>
    !!failed && !!(failed[order * width + index]! & how);

  /** No value holds "//", and only {+x} has a slash at either end. */
  const mayHold = ({ stops, spans }: SplitStep, at: number): boolean =>
    !stops.includes(text[at]!) && !(spans && isSlash(at) && (isSlash(at - 1) || isSlash(at + 1)));

  function furthestEnd(order: number, start: number): number {
    const step = steps[order]!;
    const scan = scans[order]!;
    const limit = step.mayBeEmpty || !isSlash(start) ? Math.min(text.length, start + step.longest) : start;
    let end = start;
    while (end < limit && !hasFailed(order, end + 1, ENDING) && mayHold(step, end))
      end = end >= scan.from && end < scan.to ? Math.min(scan.to, limit) : end + 1;
    scan.from = start;
    scan.to = end;
    return end;
  }

  function mayEnd({ longest, spans, mayBeEmpty }: SplitStep, start: number, end: number): boolean {
    if (end === start) return !longest || (!!mayBeEmpty && !(spans && isSlash(end) && isSlash(end - 1)));
    return !isEscapeAt(text, end - 1) && !isEscapeAt(text, end - 2) && (mayBeEmpty || !isSlash(end - 1));
  }

  function passesTest({ test }: SplitStep, start: number, end: number): boolean {
    if (test) budget.left -= end - start + budget.perTest;
    return !test || test(text.slice(start, end));
  }

  function noteFailure(order: number, index: number, start: number, last: number): void {
    if (steps.length * width > MOST_CELLS) budget.left = -1;
    if (budget.left < 0) return;
    failed ??= new Uint8Array(steps.length * width);
    failed[order * width + index]! |= ENTERING;
    if (steps[order]!.test) return;
    scans[order]!.to = 0;
    for (let end = start + 1; end <= last; end++) failed[order * width + end]! |= ENDING;
  }

  function walk(order: number, index: number): boolean {
    const step = steps[order];
    if (!step) {
      const isEnd = index === text.length || (asPrefix && (isSlash(index) || isSlash(index - 1)));
      if (isEnd) result = { runs: [], tail: text.slice(index) };
      return isEnd;
    }
    if (hasFailed(order, index, ENTERING)) return false;
    const isSkippable = !!step.isSkippable && !required.has(step);
    const start = literalEnd(step, text, index);
    if (start === undefined && !isSkippable) return false;
    const last = start === undefined ? index : furthestEnd(order, start);
    for (let end = last; start !== undefined && end >= start && --budget.left >= 0; end--) {
      if (mayEnd(step, start, end) && walk(order + 1, end) && passesTest(step, start, end)) {
        result!.runs[order] = text.slice(start, end);
        return true;
      }
    }
    if (isSkippable && budget.left >= 0 && walk(order + 1, index)) return true;
    noteFailure(order, index, start ?? last, last);
    return false;
  }

  if (!walk(0, 0)) return undefined;
  let best = result!;
  let followsGreedy = false;
  for (const [order, step] of steps.entries()) {
    if (step.isSkippable) {
      required.add(step);
      if (best.runs[order] === undefined) {
        failed = undefined;
        for (const scan of scans) scan.to = 0;
        if (followsGreedy && walk(0, 0)) best = result!;
        else required.delete(step);
      }
    }
    followsGreedy ||= isGreedy(step);
  }
  return budget.left < 0 ? undefined : best;
}
