// Hono has several routers and picks one for each app, so a pattern has to suit them all.
import { tryUnescape } from "../escape/text.js";
import { isSlot, slotsOf } from "../template/tree.js";
import { honoConstraint } from "./hono-constraint.js";
import {
  OPTIONAL,
  PART,
  plainText,
  type RefuseToWrite,
  type Neighbours,
  type PatternVariable,
  type PatternWriter,
} from "./writer.js";

const HONO_SYNTAX = /[*{}]|\/:/;
/** A path with variables becomes an expression, in which Hono quotes none of these. */
const HONO_SYNTAX_BESIDE_VARIABLES = /[*{}:|]|@\d/;
/** Hono's trie puts the segment after a constraint into a lookahead as it is. */
const SYNTAX_IN_NEXT_SEGMENT = /^\/[^/]*[$()+[\\\]^]/;

const literal: PatternWriter["literal"] = (text, cannot, path) => {
  const plain = plainText(text, path.some(isSlot) ? HONO_SYNTAX_BESIDE_VARIABLES : HONO_SYNTAX, cannot);
  const losesEmptySegment = text.includes("//") && slotsOf(path).some(({ removable }) => removable);
  // Hono unescapes a path with decodeURI, which leaves reserved characters as they are.
  return plain === decodeURI(text) && !losesEmptySegment ? plain : cannot(`the text ${text}`);
};

const FIRST_SEGMENT = /^\/[^/]+/;

/** The trie ends a variable of several segments at the last text that starts as the next segment does. */
function repeatsItsStart(text: string): boolean {
  const [start] = FIRST_SEGMENT.exec(text) ?? [];
  return !!start && text.lastIndexOf(start) > 0;
}

function checkPlace(slot: PatternVariable, { follows, after, rest }: Neighbours, cannot: RefuseToWrite): void {
  const { multi, removable, constraint } = slot;
  const [next] = rest;
  if (follows || after) cannot(PART);
  if (removable && !rest.every((piece) => isSlot(piece) && piece.removable)) cannot(OPTIONAL);
  // Hono leaves optional variables out from the end only, where a route also skips one whose constraint fails.
  if (removable && constraint && next) cannot("a constraint on an optional variable before another");
  if ((multi || constraint) && typeof next === "string" && SYNTAX_IN_NEXT_SEGMENT.test(tryUnescape(next) ?? next))
    cannot(`the text ${next} after a constraint or a variable of several segments`);
  if (multi && typeof next === "string" && repeatsItsStart(next))
    cannot(`the text ${next} after a variable of several segments`);
}

export const hono: PatternWriter = {
  takesConstraints: true,
  literal,
  variable(slot, context, cannot) {
    const { name, prefix, multi, removable, operator, constraint } = slot;
    checkPlace(slot, context, cannot);
    // The trie gives such a variable all that it can take, and never backtracks.
    if (multi && slotsOf(context.rest).length) cannot("a variable after one of several segments");
    const wildcard = multi && (operator === "+" ? ".*" : ".+");
    const pattern = constraint === undefined ? wildcard : honoConstraint(slot, cannot);
    return `${prefix}:${name}${pattern ? `{${pattern}}` : ""}${removable ? "?" : ""}`;
  },
};

/** Checks a template that was read from Hono. There is no respelling its pattern, so each constraint has to do as it is. */
export const honoAsWritten: PatternWriter = {
  takesConstraints: true,
  literal,
  variable(slot, context, cannot) {
    const { constraint } = slot;
    checkPlace(slot, context, cannot);
    // Hono may take more than the template does. A slash in a value does harm only where a variable follows.
    const judged: PatternVariable = slotsOf(context.rest).length ? slot : { ...slot, kind: "segments" };
    if (constraint && ![constraint, `(?:${constraint})`].includes(honoConstraint(judged, cannot)))
      cannot(`the constraint ${constraint}`);
    return "";
  },
};
