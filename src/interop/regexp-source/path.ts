// Writes the splitter's steps as an expression. What a step may take is decided there, and only spelled here.
import { isGreedy, type SplitStep } from "../../parts/splitting/steps.js";
import { quote } from "../../regexp/quote.js";
import type { Plan } from "../../route/plan.js";
import type { Slot } from "../../template/tree.js";
import { boundSource, oneOf, pathLiteral } from "./literal.js";
import { isOptional, mayStartAt, PATH_END, SEGMENT_END, shapeOf, withSlash, type PathShape } from "./path-shape.js";
import { constrained, noCapture, type GroupWriter, type RunSource } from "./variable.js";

const MATRIX = "(?:;[^/?#]*)?";
const EARLIER_PARAMETERS = "(?:;[^;/?#]*)*?";
const AFTER_KEY = "(?:=|(?![^;/?#]))";

/** Each one doubles the source of the variables before it. */
const MOST_PREFERRED = 3;

function runOf({ stops, spans, mayBeEmpty }: SplitStep): RunSource {
  const stop = `[${stops}?#]`;
  if (mayBeEmpty) return { source: `[^${stops}?#]*`, stop };
  const segment = `[^/${stops}?#]+`;
  return spans ? { source: `${segment}(?:/${segment})*`, stop: `${stop}|/${SEGMENT_END}` } : { source: segment, stop };
}

/** Matrix parameters come in any order and among others, so each is sought from where they start, up to `rest`. */
function parameterSource(slot: Slot, capture: GroupWriter, rest: string): string {
  const key = `${EARLIER_PARAMETERS};${pathLiteral(slot.prefix.slice(1))}`;
  if (slot.fixed?.text !== undefined) return `(?=${key}${boundSource(slot)}${rest})`;
  if (slot.fixed) return `(?!${key}${AFTER_KEY})`;
  return capture === noCapture ? "" : `(?=(?:${key}${AFTER_KEY}${capture(slot, "[^;/?#]*")}(?=${rest}))?)`;
}

/** Every choice among `steps` but the empty one, those with the earlier steps first. */
function choicesOf([first, ...others]: SplitStep[]): SplitStep[][] {
  if (!first) return [];
  const later = choicesOf(others);
  return [...later.map((choice) => [first, ...choice]), [first], ...later];
}

/** An optional variable is present whenever it can be, so a greedy one before it has to leave it room. */
function leavingRoom(path: PathShape, at: number, value: string): string {
  const later = path.steps.slice(at + 1).filter((step) => isOptional(step) && !step.matrix);
  const roomy = choicesOf(later.slice(0, MOST_PREFERRED)).map(
    (required) => `${value}(?=${sourceFrom(path, at + 1, noCapture, required)})`,
  );
  return [...roomy, value].join("|");
}

function variableSource(path: PathShape, at: number, capture: GroupWriter): string {
  const step = path.steps[at]!;
  const slot = step.slot!;
  const lead = withSlash(path, at, quote(step.literal));
  if (slot.fixed) return lead + boundSource(slot);
  const value = constrained(slot, runOf(step), path.isUnicode);
  const own = capture(slot, capture !== noCapture && isGreedy(step) ? leavingRoom(path, at, value) : value);
  if (slot.operator === ";") return lead + AFTER_KEY + own;
  // Without its trailing slash, "/a/{+rest}" is "/a".
  const mayLoseSlash = !path.isStrict && step.mayBeEmpty && step.literal === "/" && at === path.steps.length - 1;
  // The slash after it may be left out only where the variable is, as the first of a hash router's path.
  const end = slot.whole && path.tree.page && mayStartAt(path, at + 1) ? SEGMENT_END : "";
  return (mayLoseSlash ? oneOf([lead, PATH_END]) : lead) + own + end;
}

/** The steps from `start` to the end of the path. Those in `required` are not skipped. */
function sourceFrom(path: PathShape, start: number, capture: GroupWriter, required: SplitStep[] = []): string {
  function sourceOf(step: SplitStep, at: number): string {
    const { literal, isExact, slot, matrix } = step;
    if (!slot) return isExact ? quote(literal) : withSlash(path, at, pathLiteral(literal, path.ignoreCase));
    if (matrix) {
      const isSought = capture !== noCapture || matrix.some(({ fixed }) => fixed);
      const rest = isSought ? MATRIX + sourceFrom(path, at + 1, noCapture) : "";
      return matrix.map((each) => parameterSource(each, capture, rest)).join("") + MATRIX;
    }
    const source = variableSource(path, at, capture);
    return isOptional(step) && !required.includes(step) ? `(?:${source})?` : source;
  }
  return path.steps.map((step, at) => (at < start ? "" : sourceOf(step, at))).join("") + path.end;
}

/** The source of a path, up to its query. */
export function pathSource(plan: Plan, capture: GroupWriter, isUnicode: boolean): string {
  const path = shapeOf(plan, isUnicode);
  const source = sourceFrom(path, 0, capture);
  // A path left empty is "/", also where the slash is strict.
  const mayBeEmpty = path.steps.every((step) => isOptional(step) || !step.literal);
  return path.isStrict && mayBeEmpty ? `(?:${source}|/${PATH_END})` : source;
}
