import { fail } from "../errors.js";
import { BAD_PATTERN, PREFIX } from "./sentences.js";
import type { Placeholder } from "./tree.js";

/** Digits alone are the prefix of RFC 6570. */
const PREFIX_LENGTH = /^\d+(,|$)/;

function compile(source: string, position: number | undefined, template: string | undefined): RegExp {
  if (PREFIX_LENGTH.test(source)) fail("template", PREFIX, template, position);
  // Unicode mode gives \p{L}, but rejects everyday escapes such as \_ that plain mode takes.
  for (const flags of source ? ["u", ""] : []) {
    try {
      // Compiled alone first, so that "a)|(b" cannot break out of the anchors.
      return new RegExp(`^(?:${new RegExp(source, flags).source})$`, flags);
    } catch {
      // The next mode may take it.
    }
  }
  return fail("template", BAD_PATTERN, template, position);
}

/** The expression that a whole value must match, if the variable has one. */
export const patternOf = ({ constraint, position }: Placeholder, template?: string): RegExp | undefined =>
  constraint === undefined ? undefined : compile(constraint, position, template);
