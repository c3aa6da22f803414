import type { AnyRoute } from "hrefine";
import type { Reversible } from "hrefine/regexp";
import { fail } from "../errors.js";
import { planOf } from "../route/plan-of.js";
import { findCustom } from "../table/custom.js";
import type { RequestMatcher } from "./verdict.js";

/**
 * A route with its handler, as `on` returns it. `Target` is `Reversible` for that of a `reversible`.
 *
 * @example
 * ```ts
 * const endpoints: Endpoint[] = [on("GET", route("/"), () => new Response("home"))];
 * ```
 * @public
 */
export interface Endpoint<Target = AnyRoute> {
  /** A method in upper case, or a matcher. */
  readonly when: string | RequestMatcher;
  /** The URLs that it serves. */
  readonly route: Target;
  /** Takes the route's values. */
  readonly handler: (params: never, request: Request) => Response | Promise<Response>;
}

const METHOD = /^[a-z][a-z-]*$/i;

export function checkEndpoint<Target>({ when, route, handler }: Endpoint<Target>): Endpoint<Target> {
  const { template } = findCustom(route) ?? planOf(route);
  const isMethod = typeof when === "string" && METHOD.test(when);
  if (!isMethod && typeof when !== "function") fail("template", "expected one method or a matcher", template);
  if (typeof handler !== "function") fail("template", "a handler must be a function", template);
  return Object.freeze({ when: isMethod ? when.toUpperCase() : when, route, handler });
}

/**
 * Gives a route a handler, for a method in any case or for the requests that a matcher takes.
 *
 * @example
 * ```ts
 * on("GET", route("/users/{id}", { id: z.int() }), ({ id }) => Response.json({ next: id + 1 }));
 * ```
 * @public
 */
export function on<Params>(
  when: string | RequestMatcher,
  route: AnyRoute<unknown, Params>,
  handler: (params: Params, request: Request) => Response | Promise<Response>,
): Endpoint;
/**
 * Gives a `reversible` a handler, which gets its groups as text.
 *
 * @example
 * ```ts
 * on("GET", reversible(/^\/comments\/(?<id>\d+)$/), ({ id }) => Response.json({ id }));
 * ```
 * @public
 */
export function on(
  when: string | RequestMatcher,
  route: Reversible,
  handler: (params: Record<string, string>, request: Request) => Response | Promise<Response>,
): Endpoint<Reversible>;
/**
 * The first form again, since `Parameters` and `ReturnType` read the last, while an untyped route takes the first.
 *
 * @example
 * ```ts
 * const home: ReturnType<typeof on> = on("GET", route("/"), () => new Response("home"));
 * ```
 * @public
 */
export function on<Params>(
  when: string | RequestMatcher,
  route: AnyRoute<unknown, Params>,
  handler: (params: Params, request: Request) => Response | Promise<Response>,
): Endpoint;
export function on(when: Endpoint["when"], route: unknown, handler: Endpoint["handler"]): Endpoint<unknown> {
  return checkEndpoint({ when, route, handler });
}
