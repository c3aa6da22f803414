import { fail } from "../errors.js";
import { scan, type Expression } from "./scan.js";
import type { Slot } from "./tree.js";

/**
 * A template beside its skeleton: the same text, with each expression replaced by its operator
 * ("{" for none) and padded with "}". `/a/{b}{?c}` becomes `/a/{}}?}}}`, which splits as a URL does.
 */
export interface Source {
  template: string;
  skeleton: string;
  expressions: Map<number, Expression>;
  slots: Slot[];
}

const PARTS = /^((?:[a-z][a-z\d+.-]*|{}+(?=:\/\/)):)?(\/\/(?!})(?:[^/?#+]|\+(?!}))*)?([^?#]*)([^#]*)/i;

export function outline(template: string): Source {
  const expressions = new Map<number, Expression>();
  let skeleton = "";
  for (const expression of scan(template)) {
    const { operator, position, end } = expression;
    expressions.set(position, expression);
    skeleton += template.slice(skeleton.length, position) + (operator === "&" ? "?" : operator || "{");
    skeleton = skeleton.padEnd(end, "}");
  }
  return { template, skeleton: skeleton + template.slice(skeleton.length), expressions, slots: [] };
}

export function forbid(source: Source, pattern: RegExp, sentence: string, from: number, to?: number): void {
  const offset = source.skeleton.slice(from, to).search(pattern);
  if (offset >= 0) fail("template", sentence, source.template, from + offset);
}

/** Where the host, the path, the query and the fragment start. */
export function boundsOf({ skeleton }: Source): [hostAt: number, pathAt: number, queryAt: number, fragmentAt: number] {
  const [all, scheme = "", authority = "", path = ""] = PARTS.exec(skeleton)!;
  const pathAt = (scheme + authority).length;
  return [scheme.length, pathAt, pathAt + path.length, all.length];
}
