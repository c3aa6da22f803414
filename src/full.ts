import { FULL } from "./route/planners/full.js";
import { createRoute } from "./route/route.js";
import type { BaseOf, CheckedOptions, CheckedSchema, CheckedTemplate, Noting } from "./types/checks.js";
import type { RouteOf } from "./types/full-route.js";
import type { NoSchema, RouteSchema } from "./types/schema.js";

/**
 * Makes a route from a template, and a zod schema for some or all of its variables.
 *
 * @example
 * ```ts
 * const posts = route("/users/{id}/posts{?tag*,page}", { id: z.int(), page: z.int().default(1) });
 * posts.build({ id: 7, tag: ["a&b"], page: null }); // => "/users/7/posts?tag=a%26b"
 * posts.parse("https://example.com/users/7/posts?utm=1"); // => { id: 7, page: 1 }
 * ```
 * @public
 */
export function route<
  Template extends string,
  Schema extends RouteSchema = NoSchema,
  Base extends string | undefined = undefined,
  Passed extends object | undefined = never,
>(
  template: CheckedTemplate<Template, Schema>,
  schema?: CheckedSchema<Template, Schema>,
  options?: Noting<Passed, CheckedOptions<Template, Schema, Base>>,
): RouteOf<Template, Schema, BaseOf<Passed, Base>>;
export function route(template: string, schema?: unknown, options?: unknown): unknown {
  return createRoute(template, schema, options, FULL);
}
