import { fail } from "../errors.js";
import { scan, type Expression } from "./scan.js";
import type { Placeholder } from "./tree.js";

/**
 * A template beside its skeleton: the same text, with each expression replaced by its operator
 * ("{" for none) and padded with "}". `/a/{b}{?c}` becomes `/a/{}}?}}}`, which splits as a URL does.
 */
export interface ScannedTemplate {
  readonly template: string;
  skeleton: string;
  /** By position. */
  readonly expressions: Map<number, Expression>;
  /** Those read so far. */
  readonly placeholders: Placeholder[];
  /** Where each part starts. The host's "//" and the marks "?" and "#" belong to their parts. */
  readonly hostAt: number;
  readonly pathAt: number;
  readonly queryAt: number;
  readonly fragmentAt: number;
}

/** Scheme, authority, path and query. `/{/x}` starts no authority, and `{+x}` ends one. */
const PARTS = /^((?:[a-z][a-z\d+.-]*|{}+(?=:\/\/)):)?(\/\/(?!})(?:[^/?#+]|\+(?!}))*)?([^?#]*)[^#]*/i;

export function scanTemplate(template: string): ScannedTemplate {
  const expressions = new Map<number, Expression>();
  let skeleton = "";
  for (const expression of scan(template)) {
    const { operator, position, end } = expression;
    expressions.set(position, expression);
    skeleton += template.slice(skeleton.length, position) + (operator === "&" ? "?" : operator || "{");
    skeleton = skeleton.padEnd(end, "}");
  }
  skeleton += template.slice(skeleton.length);
  const [beforeFragment, scheme = "", authority = "", path = ""] = PARTS.exec(skeleton)!;
  const pathAt = (scheme + authority).length;
  return {
    template,
    skeleton,
    expressions,
    placeholders: [],
    hostAt: scheme.length,
    pathAt,
    queryAt: pathAt + path.length,
    fragmentAt: beforeFragment.length,
  };
}

/** Refuses a pattern in a stretch of the skeleton. A first group in it is what only leads up to the fault. */
export function forbid(
  source: Pick<ScannedTemplate, "template" | "skeleton">,
  pattern: RegExp,
  sentence: string,
  from: number,
  to?: number,
): void {
  const found = pattern.exec(source.skeleton.slice(from, to));
  if (found) fail("template", sentence, source.template, from + found.index + (found[1]?.length ?? 0));
}
