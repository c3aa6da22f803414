/**
 * The core with no features: `route` for the common grammar, in a small bundle.
 *
 * @packageDocumentation
 */
import type { RouteOptions as FullOptions, RouteSchema } from "hrefine";
import { CORE } from "./route/planners/core.js";
import { createRoute } from "./route/route.js";
import type { BaseOf, Noting } from "./types/checks.js";
import type { CheckedMiniOptions, RouteOptions } from "./types/mini/options.js";
import type { MiniRouteOf } from "./types/mini/route-of.js";
import type { CheckedMiniSchema } from "./types/mini/schema.js";
import type { CheckedMiniTemplate } from "./types/mini/template.js";
import type { NoSchema } from "./types/schema.js";

export { UrlError, type UrlErrorCode, type UrlIssue } from "./errors.js";
export type {
  AnyRoute,
  BuildParams,
  Format,
  FrameworkParams,
  Href,
  MiniRoute as Route,
  ParsedParams,
  Part,
  Patch,
  Result,
  RouteSchema,
  Scalar,
  UrlInput,
  Variable,
} from "hrefine";
export type { CheckedMiniOptions, CheckedMiniSchema, CheckedMiniTemplate, MiniRouteOf, RouteOptions };

/**
 * Makes a route of the common grammar, as `route` of `hrefine` does. Anything beyond it is a template error.
 *
 * @example
 * ```ts
 * const posts = route("/users/{id}/posts{?page}", { id: z.int(), page: z.int().default(1) });
 * posts.build({ id: 7, page: 2 }); // => "/users/7/posts?page=2"
 * ```
 * @public
 */
export function route<
  Template extends string,
  Schema extends RouteSchema = NoSchema,
  Base extends FullOptions["base"] = undefined,
  Formats extends RouteOptions["format"] = undefined,
  Passed extends object | undefined = never,
>(
  template: CheckedMiniTemplate<Template, Schema>,
  schema?: CheckedMiniSchema<Template, Schema, Formats>,
  options?: Noting<Passed, CheckedMiniOptions<Template, Schema, Base, Formats>>,
): MiniRouteOf<Template, Schema, BaseOf<Passed, Base>>;
export function route(template: string, schema?: unknown, options?: unknown): unknown {
  return createRoute(template, schema, options, CORE);
}
