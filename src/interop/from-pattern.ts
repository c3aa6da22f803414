import { fail } from "../errors.js";
import { route } from "../full.js";
import { planOf } from "../route/plan-of.js";
import { parseTemplate } from "../template/full-grammar.js";
import { MAX_TEMPLATE_LENGTH } from "../template/scan.js";
import { ofDialect, type Dialect } from "./dialect.js";
import { honoAsWritten } from "./hono.js";
import type { TemplateOf } from "./pattern-types.js";
import { READERS } from "./readers.js";
import { writePath } from "./write-path.js";

/** Hono takes patterns that it does not read as they look. */
function checkHono(pattern: string, template: string): void {
  const cannot = (what: string): never => fail("template", `hono and a template differ on ${what}`, pattern);
  writePath(planOf(route(template)).tree, honoAsWritten, () => cannot);
}

/**
 * Reads another router's pattern as a template, with a literal type. A wildcard without a name is
 * called `splat`. What a template cannot say, or would read differently, is a `template` error.
 *
 * @example
 * ```ts
 * const template = fromPattern("/shop/[team]/[...slug]", "next");
 * template; // => "/shop/{team}/{slug*}"
 * route(template).build({ team: "a", slug: ["b", "c"] }); // => "/shop/a/b/c"
 * ```
 * @public
 */
export function fromPattern<Pattern extends string, Of extends Dialect>(
  pattern: Pattern,
  dialect: Of,
): TemplateOf<Pattern, Of>;
export function fromPattern(pattern: string, dialect: Dialect): string {
  const read = ofDialect(READERS, dialect);
  if (typeof pattern !== "string" || pattern.length > MAX_TEMPLATE_LENGTH) {
    fail("template", `a pattern is a string of at most ${MAX_TEMPLATE_LENGTH} characters`);
  }
  const template =
    read(pattern) ?? fail("template", `this is not a pattern of ${dialect} that a template can say`, pattern);
  if (dialect === "hono") checkHono(pattern, template);
  return parseTemplate(template || "/").template;
}
