// What the writers of all dialects share.
import { tryUnescape } from "../escape/text.js";
import type { Piece, Slot } from "../template/tree.js";

export type RefuseToWrite = (what: string) => never;

/** A slot whose prefix is only what goes with its value: the slash of a required segment counts as literal text. */
export interface PatternVariable extends Slot {
  readonly multi: boolean;
}

/** Where a variable stands. */
export interface Neighbours {
  /** Text or another variable stands before it in its segment. */
  follows: boolean;
  /** What stands after it, where that is in its segment. */
  after: Piece<PatternVariable> | undefined;
  /** Everything after it in the path. */
  rest: Piece<PatternVariable>[];
}

export interface PatternWriter {
  takesConstraints?: boolean;
  literal: (text: string, cannot: RefuseToWrite, path: Piece<PatternVariable>[]) => string;
  /** With the variable's prefix. */
  variable: (slot: PatternVariable, context: Neighbours, cannot: RefuseToWrite) => string;
}

export const PART = "a variable that is part of a segment";
export const OPTIONAL = "an optional variable here";
export const WILDCARD = "a variable of several segments here";

/** "#", "/" and "?" would be syntax once they are unescaped. */
const ESCAPED_DELIMITER = /%2[3f]|%3f/i;

/** For routers that compare unescaped text, and have no way to quote their own syntax. */
export function plainText(text: string, syntax: RegExp, cannot: RefuseToWrite): string {
  const plain = tryUnescape(text);
  const isSayable =
    plain !== undefined && !ESCAPED_DELIMITER.test(text) && !text.includes("%25") && !syntax.test(plain);
  return isSayable ? plain : cannot(`the text ${text}`);
}
