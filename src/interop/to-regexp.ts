import type { AnyRoute } from "hrefine";
import { fail } from "../errors.js";
import { checkOptions } from "../options/core.js";
import { planOf } from "../route/plan-of.js";
import { patternOf } from "../template/constraint.js";
import { isOpaque, originSlots, slotsOf, type Tree } from "../template/tree.js";
import { pathLiteral } from "./regexp-source/literal.js";
import { originSource } from "./regexp-source/origin.js";
import { SEGMENT_END } from "./regexp-source/path-shape.js";
import { pathSource } from "./regexp-source/path.js";
import { captureByName, noCapture, numberReferences } from "./regexp-source/variable.js";

/** Under a hash base, the page's path and query and the mark. A page with no fragment is at the router's root. */
function pageSource({ page }: Tree): string {
  if (!page) return "";
  const path = page.path ? `${pathLiteral(page.path.replace(/\/$/, ""))}/?` : "[^?#]*";
  const mark = page.mark === "#" ? "#" : "#(?:!|(?!!))";
  return `${path}(?:\\?[^#]*)?(?:${mark}|$)`;
}

/**
 * A regular expression for the shape of a route's URLs, up to the query. It knows the template and
 * its constraints, not the schema. With `groups`, it captures each variable of the origin and the
 * path as it stands in the URL, by name. A `-` or `.` in a name becomes `_`, and a digit gets one in front.
 *
 * @example
 * ```ts
 * const game = route("https://{dev}.itch.io/{game}");
 * toRegExp(game).test("https://a.itch.io/b?ref=1"); // => true
 * toRegExp(game).test("https://a.itchXio/b"); // => false
 * toRegExp(game, { groups: true }).exec("https://a.itch.io/b")?.groups?.dev; // => "a"
 * ```
 * @public
 */
export function toRegExp(route: AnyRoute, options?: { readonly groups?: boolean | undefined }): RegExp;
/**
 * The same without options, for use as a callback.
 *
 * @example
 * ```ts
 * [route("/a"), route("/b/{id}")].map(toRegExp).some((shape) => shape.test("/b/7")); // => true
 * ```
 * @public
 */
export function toRegExp(route: AnyRoute): RegExp;
export function toRegExp(route: AnyRoute, optionsOrIndex?: unknown): RegExp {
  const options = typeof optionsOrIndex === "number" ? undefined : optionsOrIndex;
  const plan = planOf(route);
  const { tree, template } = plan;
  const { groups } = checkOptions(options, { groups: "boolean" }, template) as { groups?: boolean };
  if (plan.recipe.options.fold) fail("template", "a regular expression cannot say the option fold", template);
  const slots = [...originSlots(tree), ...slotsOf(tree.path)];
  const capture = groups ? captureByName(slots) : noCapture;
  const isUnicode = slots.every((slot) => patternOf(slot)?.unicode ?? true);
  const boundary = isOpaque(tree) || tree.relative ? "" : SEGMENT_END;
  const start = originSource(plan, capture, isUnicode) + boundary + pageSource(tree);
  return new RegExp(numberReferences(`^${start}${pathSource(plan, capture, isUnicode)}`), isUnicode ? "u" : "");
}
