import { fail } from "../errors.js";
import { mendPercents } from "../escape/text.js";
import type { Step } from "./steps.js";

/** What each slot took, by its index, and what a prefix route left over. */
export interface Split {
  taken: (string | undefined)[];
  tail: string;
}

/** Bounds the table's cells, and the characters that constraints may be tried on. */
const WORK_LIMIT = 2 ** 27;

const tooMuchWork = (): never => fail("too_long", "the URL can be split in too many ways");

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

/**
 * Splits text among steps: as many optional variables as can be are present, and earlier variables
 * take as much as they can.
 *
 * A backward pass scores each step at each position: 0 where the rest cannot match, else 1 plus the
 * optional variables that can be present. The forward walk follows the scores, so it turns back only
 * where a constraint fails, and the time is linear in the text.
 */
export function split(steps: readonly Step[], raw: string, asPrefix?: boolean): Split | undefined {
  const text = mendPercents(raw);
  const width = text.length + 1;
  const cells = (steps.length + 1) * width;
  if (steps[0] && !steps[0].slot && literalEnd(steps[0], text, 0) < 0) return undefined;
  if (cells > WORK_LIMIT) tooMuchWork();

  const scores = new Uint16Array(cells);
  const isOptional = ({ slot }: Step): boolean => !!slot && slot.removable && (!!slot.prefix || slot.optional);
  const isLoose = ({ slot }: Step): boolean => !!slot && (/[+;]/.test(slot.operator) || /^[qf]/.test(slot.part));
  const inDoubleSlash = (index: number): boolean =>
    text[index] === "/" && (text[index - 1] === "/" || text[index + 1] === "/");
  const mayHold = (step: Step, index: number): boolean =>
    index < text.length && !step.stops.includes(text[index]!) && !(step.slot?.multi && inDoubleSlash(index));
  const mayEnd = (index: number, loose: boolean): boolean =>
    text[index - 1] !== "%" && text[index - 2] !== "%" && (loose || text[index - 1] !== "/");
  const mayBeEmpty = (step: Step, index: number): boolean =>
    !(step.slot?.multi && text[index] === "/" && text[index - 1] === "/");

  for (let index = asPrefix ? 0 : text.length; index < width; index++) {
    if (index === text.length || text[index] === "/" || text[index - 1] === "/") scores[cells - width + index] = 1;
  }
  const runs = new Uint16Array(width + 1);
  for (let order = steps.length; order--;) {
    const step = steps[order]!;
    const next = (order + 1) * width;
    const optional = isOptional(step);
    const loose = isLoose(step);
    let best = 0;
    for (let index = width; index--;) {
      const here = scores[next + index]!;
      if (step.longest) {
        const after = mayEnd(index + 1, loose) ? (scores[next + index + 1] ?? 0) : 0;
        best = mayHold(step, index) ? Math.max(best, after) : 0;
      }
      runs[index] = !step.longest
        ? here
        : !loose
          ? text[index] === "/"
            ? 0
            : best
          : mayBeEmpty(step, index)
            ? Math.max(best, here)
            : best;
      const start = literalEnd(step, text, index);
      const present = start < 0 ? 0 : runs[start]!;
      scores[next - width + index] = optional ? Math.max(present && present + 1, here) : present;
    }
  }

  const result: Split = { taken: [], tail: "" };
  let work = WORK_LIMIT;
  const walk = (order: number, index: number, need: number): boolean => {
    if (scores[order * width + index]! < need) return false;
    const step = steps[order];
    if (!step) return !!(result.tail = text.slice(index)) || true;
    const start = literalEnd(step, text, index);
    const optional = isOptional(step);
    const loose = isLoose(step);
    const rest = optional ? Math.max(1, need - 1) : need;
    let end = start;
    if (start >= 0 && (loose || text[start] !== "/")) while (end - start < step.longest && mayHold(step, end)) end++;
    const shortest = step.longest && !(loose && mayBeEmpty(step, start)) ? start + 1 : start;
    for (work -= 4 * (end - start); start >= 0 && end >= shortest; end--) {
      if (scores[(order + 1) * width + end]! < rest || (end > start && !mayEnd(end, loose))) continue;
      if (step.test && (work -= end - start + 16) < 0) tooMuchWork();
      const value = text.slice(start, end);
      if ((!step.test || step.test(value)) && walk(order + 1, end, rest)) {
        if (step.slot) result.taken[step.slot.index] = value;
        return true;
      }
    }
    if (optional && walk(order + 1, index, need)) return true;
    if (work < 0) tooMuchWork();
    scores[order * width + index] = need - 1;
    return false;
  };
  for (let need = scores[0]!; need; need--) if (walk(0, 0, need)) return result;
  return undefined;
}
