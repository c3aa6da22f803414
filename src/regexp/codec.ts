import {
  blame,
  DEFAULT_MAX_LENGTH,
  fail,
  issue,
  limitLength,
  refuse,
  throwIssues,
  UrlError,
  type UrlIssue,
} from "../errors.js";
import { toHost } from "../escape/origin.js";
import { BAD_SEGMENT, badSegments, STARTS_WITH_SCHEME } from "../escape/path.js";
import { MISSING, toText, valueAt } from "../escape/scalar.js";
import { escapeLiteral, escapeText, unescapeText } from "../escape/text.js";
import { strayKeyIssues } from "../route/object-rules.js";
import type { Custom, ExpressionMatcher, MatchOptions } from "../table/custom.js";
import type { ParsedExpression } from "./compile.js";
import { adapt } from "./literals.js";
import { spell, type ReversedExpression } from "./outline.js";
import { checkClimb, createGroupMatcher, type GroupTexts } from "./read.js";

/** Both directions of an expression, over a path or a host. */
export function createCodec(compiled: ParsedExpression, outline: ReversedExpression): Custom {
  const { regExp, source } = compiled;
  const { parts, captures, hasSlash } = outline;
  const template = spell(parts, ({ name }) => `{${name}}`);
  const shape = spell(parts, () => "x");
  if (badSegments(shape).length)
    fail("template", "an expression is for a path or a host, with no empty or dot segment", source);
  const names = captures.map(({ name }) => name);
  const { readTexts, read } = createGroupMatcher(outline, () => regExp);
  const matcherFor = (options: MatchOptions): ExpressionMatcher =>
    createGroupMatcher(outline, adapt(compiled, options, shape.endsWith("/")));

  function givenTexts(params: unknown): GroupTexts {
    if (typeof params !== "object" || !params) fail("invalid", "expected an object or a list of values", template);
    const issues: UrlIssue[] = [];
    if (Array.isArray(params)) issues.push(...strayKeyIssues(Object.keys(params).slice(names.length)));
    const texts = captures.map((capture, order) => {
      const text = blame(issues, capture.name, () => {
        const value = valueAt(params, Array.isArray(params) ? `${order}` : capture.name);
        if (value == null) return parts.includes(capture) ? refuse(MISSING) : undefined;
        return checkClimb(unescapeText(escapeText(toText(value))));
      });
      return [capture.name, text] as const;
    });
    throwIssues(issues, template);
    return new Map(texts);
  }

  /** The variables that `written` does not give back, or undefined where it does not match at all. */
  function misread(written: string, texts: GroupTexts): string[] | undefined {
    const back = readTexts(written, []);
    return back && names.filter((name) => back.get(name) !== texts.get(name));
  }

  function build(params: unknown = {}, maxLength = DEFAULT_MAX_LENGTH): string {
    const texts = givenTexts(params);
    const write = (escape: (text: string) => string): string =>
      escapeLiteral(spell(parts, ({ name }) => texts.get(name) && escape(texts.get(name)!)));
    // A slash stays one only where the expression has no other way to take it.
    const spellings = [write(escapeText), write((text) => text.split("/").map(escapeText).join("/"))];
    const written = spellings.find(
      (text) => misread(limitLength(text, Math.max(maxLength, DEFAULT_MAX_LENGTH), template), texts)?.length === 0,
    );
    const refuseAll = (cause: string, blamed = names): never => {
      throw new UrlError(
        "invalid",
        blamed.length ? blamed.map((name) => issue(cause, name)) : [issue(cause)],
        template,
      );
    };
    if (written === undefined) {
      const wrong = misread(spellings[0]!, texts);
      return wrong
        ? refuseAll("it would read back as another value", wrong)
        : refuseAll("the result does not match the expression", suspects(texts));
    }
    if (badSegments(written).length) refuseAll(BAD_SEGMENT);
    if (STARTS_WITH_SCHEME.test(written)) refuseAll("the result would gain a scheme");
    if (!hasSlash && blame([], "", () => toHost(written)) === undefined && /\W/.test(written))
      refuseAll("the result is not a host");
    return written;
  }

  /** The variables whose own group refuses their value. Failing such a one, all of them. */
  function suspects(texts: GroupTexts): string[] {
    const refused = captures.filter(({ name, source: own }) => {
      const text = texts.get(name);
      return text !== undefined && blame([], "", () => new RegExp(`^${own}$`, regExp.flags).test(text)) === false;
    });
    return refused.length ? refused.map(({ name }) => name) : names;
  }

  return { template, names, isHost: !hasSlash, build, read, matcherFor };
}
