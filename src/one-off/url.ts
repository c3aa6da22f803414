import { blame, fail, limitLength, refuse, safely, throwIssues, UrlError, type UrlIssue } from "../errors.js";
import { toScheme } from "../escape/origin.js";
import { hasTag } from "../escape/scalar.js";
import { escapeChar } from "../escape/text.js";
import { toBase } from "../options/base-parts.js";
import { applyBase, type Base } from "../options/base.js";
import { checkOptions, type UrlOptions } from "../options/core.js";
import { URL_OPTIONS } from "../options/full.js";
import { readTree } from "../template/full-grammar.js";
import { forbid, scanTemplate } from "../template/outline.js";
import { ONLY_POSITIONS } from "../template/sentences.js";
import { fitTree } from "../template/slot.js";
import type { Tree } from "../template/tree.js";
import type { UrlBuilder } from "../types/url.js";
import { writeOneOff } from "./write.js";

/** Bounds the memory of a program that makes its templates at run time. */
const KEPT_TEMPLATES = 500;

const trees = /* @__PURE__ */ new Map<string, Tree>();
const templatesOfTags = /* @__PURE__ */ new WeakMap<object, string>();

function templateOf(source: unknown): string {
  if (!Array.isArray(source)) return source as string;
  // In a tag the placeholders are ${}, so a brace is text. A bad \ escape leaves no text.
  const literal = (text?: string): string =>
    text?.replace(/[{}]/g, escapeChar) ?? fail("template", "a \\ escape is bad");
  if (!templatesOfTags.has(source)) templatesOfTags.set(source, source.map(literal).join("{}"));
  return templatesOfTags.get(source)!;
}

/** `/:name` and `/*`. */
const OTHER_VARIABLES = /^()[^?#]*\/(?::\w|\*)/;

function treeOf(template: string): Tree {
  let tree = trees.get(template);
  if (!tree) {
    const source = scanTemplate(template);
    forbid(source, OTHER_VARIABLES, ONLY_POSITIONS, 0);
    tree = fitTree(readTree(source), () => ({ holds: undefined, needsRemoval: false }));
    const named = tree.slots.find(({ positional }) => !positional);
    if (named) fail("template", ONLY_POSITIONS, template, named.position);
    if (trees.size > KEPT_TEMPLATES) trees.clear();
    trees.set(template, tree);
  }
  return tree;
}

/** The base that the value in front stands for, if it is a `URL`. */
function baseInFront(value: unknown): Base | undefined {
  if (typeof value === "string" && /^\s*([a-z][a-z\d+.-]*:)?[/\\]/i.test(value))
    refuse("a base in front must be a URL object");
  if (!hasTag(value, "URL")) return undefined;
  const { href, protocol, hostname: host, port, pathname: path } = value as URL;
  if (!host || /\?|#(?!!?$)/.test(href)) refuse("a base must have a host, and no query or fragment");
  const credentials = /\/\/([^/]*@|)/.exec(href)![1]!;
  return { scheme: toScheme(protocol.slice(0, -1)), host, port, credentials, path, mark: /#!?$/.exec(href)?.[0] };
}

function build(template: string, values: unknown[], options: UrlOptions, base: Base | undefined): string {
  const issues: UrlIssue[] = [];
  const front = /^{}(?!:\/\/)/.test(template) ? blame(issues, "0", () => baseInFront(values[0])) : undefined;
  throwIssues(issues, template);
  const skipped = front ? 1 : 0;
  const own = treeOf(front ? template.slice(2) : template);
  const wanted = own.slots.length + skipped;
  if (values.length !== wanted) fail("invalid", `expected ${wanted} values, got ${values.length}`, template);

  base = front ?? base;
  const based = base ? applyBase(own, base) : own;
  // With nothing added to its path, a base keeps its own trailing slash.
  const tree =
    front && !own.path.length && !front.mark ? { ...based, path: [front.path], basePath: front.path } : based;
  const { data, error } = safely(() => writeOneOff(tree, values.slice(skipped), options));
  if (!error) return limitLength(data, options.maxLength, template);
  const renumbered = error.issues.map((item) => ({ ...item, path: [`${Number(item.path[0]) + skipped}`] }));
  throw new UrlError(error.code, renumbered, template);
}

function builderOf(options: UrlOptions, base?: Base): UrlBuilder {
  const builder = (source: unknown, ...values: unknown[]): string => build(templateOf(source), values, options, base);
  builder.safe = (source: unknown, ...values: unknown[]) => safely(() => builder(source, ...values));
  return builder;
}

/**
 * Makes a `url` with options of its own.
 *
 * @example
 * ```ts
 * const api = createUrl({ base: "https://api.example.com/v1" });
 * api`/users/${7}`; // => "https://api.example.com/v1/users/7"
 * ```
 * @public
 */
export function createUrl(options?: UrlOptions): UrlBuilder {
  const checked = checkOptions(options, URL_OPTIONS);
  return builderOf(checked, checked.base === undefined ? undefined : toBase(checked.base));
}

/**
 * Builds one URL, as a tag or from a template with positional `{}`. Each value is escaped for the
 * part that it stands in, and null or undefined removes it with its delimiter.
 *
 * @example
 * ```ts
 * url`/users/${"a/b"}?q=${"x&y"}&page=${null}`; // => "/users/a%2Fb?q=x%26y"
 * url("https://example.com:{}/menu/{*}", null, "japan/tokyo"); // => "https://example.com/menu/japan/tokyo"
 * ```
 * @public
 */
export const url: UrlBuilder = /* @__PURE__ */ builderOf({});
