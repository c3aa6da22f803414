import { joinParts, writeParts, writeSlots } from "../build/url.js";
import { blame, fail, issue, safely, throwIssues, type Result, type UrlIssue } from "../errors.js";
import { escapeChar } from "../escape/text.js";
import { applyBase, baseOption, readBase, type Base } from "../template/base.js";
import { parseTemplate } from "../template/parse.js";
import type { Slot, Tree } from "../template/tree.js";
import { checkOptions, URL_OPTIONS, type UrlOptions } from "./options.js";
import type { UrlBuilder } from "./url-types.js";

/** Bounds the memory of a program that makes its templates at run time. */
const KEPT_TEMPLATES = 500;

const LOOKS_LIKE_URL = /^\s*([a-z][a-z\d+.-]*:)?[/\\]/i;

interface Site {
  template: string;
  tree?: Tree;
  /** The template without its first placeholder, for a `URL` that stands there. */
  rest?: Tree;
}

function planUrl(template: string): Tree {
  const tree = parseTemplate(template);
  if (tree.slots[0] && !tree.positional)
    fail("template", "url takes {} only; use route for names", template, tree.slots[0].position);
  // Nothing is read back here, so a list may spread wherever its place has room.
  for (const slot of tree.slots) slot.takesList = /^[pqf][^o]/.test(slot.part);
  return tree;
}

function write(tree: Tree, values: unknown[], options: UrlOptions, issues: UrlIssue[]): string {
  const namedLater = (set: Slot, key: string): boolean =>
    tree.query
      .slice(tree.query.findIndex(({ slot }) => slot === set))
      .some((pair) => !pair.slot?.isSet && pair.key === key);
  const parts = writeParts(tree, values, writeSlots(tree, values, issues), (set, key) => !namedLater(set, key), issues);
  return joinParts(tree, parts, options);
}

function build(site: Site, values: unknown[], options: UrlOptions, base: Base | undefined): string {
  const { template } = site;
  const [first] = values;
  const issues: UrlIssue[] = [];
  const leads = /^{}(?!:\/\/)/.test(template);
  const front = leads && first instanceof URL ? blame(issues, "0", () => readBase(first)) : undefined;
  if (leads && typeof first === "string" && LOOKS_LIKE_URL.test(first)) {
    issues.push(issue("a string in front is one segment; pass a URL object to make it the base", "0"));
  }
  throwIssues(issues, template);

  const tree = front ? (site.rest ??= planUrl(template.slice(2))) : (site.tree ??= planUrl(template));
  const skipped = front ? 1 : 0;
  const wanted = tree.slots.length + skipped;
  if (values.length !== wanted) fail("invalid", `expected ${wanted} values, got ${values.length}`, template);
  const chosen = front ?? base;
  const based = chosen ? applyBase(tree, chosen) : tree;
  // With nothing added to its path, a base keeps its own trailing slash.
  const url = write(
    front && !tree.path.length && !front.inFragment ? { ...based, path: [front.path], basePath: "" } : based,
    values.slice(skipped),
    options,
    issues,
  );
  throwIssues(
    issues.map((item) => ({ ...item, path: [`${Number(item.path[0]) + skipped}`] })),
    template,
  );
  return url;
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
  const base = checked.base === undefined ? undefined : baseOption(checked.base);
  const byStrings = new WeakMap<object, Site>();
  const byText = new Map<string, Site>();

  function siteOf(source: string | readonly string[]): Site {
    if (typeof source !== "object" || !Array.isArray(source)) {
      if (byText.size > KEPT_TEMPLATES) byText.clear();
      const template = typeof source === "string" ? source : fail("template", "a template is a string");
      if (!byText.has(template)) byText.set(template, { template });
      return byText.get(template)!;
    }
    if (!byStrings.has(source)) {
      // In a tag the placeholders are ${}, so a brace is text.
      const texts = source.map(
        (text: string | undefined) =>
          text?.replace(/[{}]/g, escapeChar) ?? fail("template", "the template holds a bad \\ escape"),
      );
      byStrings.set(source, { template: texts.join("{}") });
    }
    return byStrings.get(source)!;
  }

  const builder = (source: string | readonly string[], ...values: unknown[]): string =>
    build(siteOf(source), values, checked, base);
  const safe = (source: string | readonly string[], ...values: unknown[]): Result<string> =>
    safely(() => builder(source, ...values));
  return Object.freeze(Object.assign(builder, { safe })) as UrlBuilder;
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
export const url: UrlBuilder = /* @__PURE__ */ createUrl();
