import { blame, Failure, mismatch, refuse, type UrlIssue } from "../errors.js";
import { BAD_SEGMENT, CLIMBS } from "../escape/path.js";
import { mendPercents, unescapeText } from "../escape/text.js";
import { ESCAPED_RESERVED, type ExpressionMatcher } from "../table/custom.js";
import { spell, type VariableGroup, type ReversedExpression } from "./outline.js";

export type GroupTexts = Map<string, string | undefined>;

export interface GroupMatcher extends ExpressionMatcher {
  /** Undefined where the expression does not match. */
  readTexts: (raw: string, issues: UrlIssue[]) => GroupTexts | undefined;
}

const ESCAPED_PERCENT_OR_SLASH = /%(?=2[5f])/gi;

/** Unescapes all but "%2F" and "%25", so that `\p{L}` meets letters and a slash in a value is still no separator. */
function readable(raw: string): string {
  try {
    return decodeURIComponent(raw.replace(ESCAPED_PERCENT_OR_SLASH, "%25"));
  } catch {
    return raw;
  }
}

export const checkClimb = (text: string): string => (CLIMBS.test(text) ? refuse(BAD_SEGMENT) : text);

/** Where each escaped reserved character stands, once the text is readable. */
function reservedOffsets(raw: string): number[] {
  let offset = -1;
  return raw
    .split(ESCAPED_RESERVED)
    .slice(0, -1)
    .map((before) => (offset += readable(before).length + 1));
}

export function createGroupMatcher(shape: ReversedExpression, expressionFor: (text: string) => RegExp): GroupMatcher {
  const { parts, captures, positional } = shape;
  const isRooted = spell(parts, () => "x").startsWith("/");
  const exec = (text: string): RegExpExecArray | null => expressionFor(text).exec(text);

  function find(raw: string): { found: RegExpExecArray; text: string } | undefined {
    const whole = mendPercents(raw);
    for (const text of whole[0] === "/" && !isRooted ? [whole, whole.slice(1)] : [whole]) {
      const plain = readable(text);
      const found = exec(plain) ?? (plain === text ? null : exec(text));
      if (found) return { found, text };
    }
    return undefined;
  }

  function readTexts(raw: string, issues: UrlIssue[]): GroupTexts | undefined {
    const found = find(raw)?.found;
    const valueOf = ({ name, index }: VariableGroup): string | undefined =>
      found![index] && blame(issues, name, () => checkClimb(unescapeText(found![index]!)));
    return found && new Map(captures.map((capture) => [capture.name, valueOf(capture)]));
  }

  function read(raw: string): object | Failure {
    const issues: UrlIssue[] = [];
    const texts = readTexts(raw, issues);
    if (!texts) return mismatch("the expression does not match");
    if (issues.length) return new Failure("invalid", issues);
    return positional ? [...texts.values()] : Object.fromEntries([...texts].filter(([, value]) => value !== undefined));
  }

  function keepsReserved(raw: string): boolean {
    const { found, text } = (raw.search(ESCAPED_RESERVED) >= 0 && find(raw)) || {};
    if (!found || found.input === text) return true;
    const ranges = captures.map(({ index }) => found.indices?.[index]);
    const isInValue = (offset: number): boolean =>
      ranges.some((range) => range && range[0] <= offset && offset < range[1]);
    return reservedOffsets(text!).every((offset) => offset >= found[0].length || isInValue(offset));
  }

  return { readTexts, read, keepsReserved };
}
