import { RegExpParser, type AST } from "@eslint-community/regexpp";
import { fail } from "../errors.js";
import { hasTag } from "../escape/scalar.js";

export interface ParsedExpression {
  /** In JavaScript's syntax. */
  source: string;
  pattern: AST.Pattern;
  /** Anchored at both ends. */
  regExp: RegExp;
}

/** An escape, a class, or a group in the syntax of Go and Python. The first two are matched to be skipped. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*]|\(\?P<|\(\?P=(\w+)\)/gs;

const POSIX_CLASS = /^\[.*\[:\^?[a-z]+:]$/s;

/** Those that make a match depend on the one before, or on lines. */
const UNWANTED_FLAGS = /[dgmy]/g;

// JavaScript would read \A and \z as the letters.
const SPELLINGS: Record<string, string | undefined> = { "\\A": "^", "\\z": "$", "\\Z": "$", "(?P<": "(?<" };

const toJavaScript = (source: string): string =>
  source.replace(TOKEN, (token, name?: string) => {
    if (POSIX_CLASS.test(token)) fail("template", "JavaScript has no POSIX classes such as [:alpha:]", source);
    return name ? `\\k<${name}>` : (SPELLINGS[token] ?? token);
  });

export function compile(expression: RegExp | string): ParsedExpression {
  const isText = typeof expression === "string";
  if (!isText && !hasTag(expression, "RegExp")) fail("template", "expected a regular expression or its source");
  const source = isText ? toJavaScript(expression) : expression.source;
  let fault: { message?: string; index?: number } = {};
  // As in a template's constraint, text is read in Unicode mode where it can be.
  for (const flags of isText ? ["u", ""] : [expression.flags.replace(UNWANTED_FLAGS, "")]) {
    try {
      const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
      const pattern = new RegExpParser().parsePattern(source, 0, source.length, mode);
      return { source, pattern, regExp: new RegExp(`^(?:${source})$`, flags) };
    } catch (error) {
      fault = error as typeof fault;
    }
  }
  return fail("template", `not a regular expression: ${fault.message?.split(": ").at(-1)}`, source, fault.index);
}
