import type { RouteOptions } from "../options/core.js";
import type { AnyRoute } from "../types/any-route.js";
import type { BaseOf, CheckedTemplate, Noting, WithBase } from "../types/checks.js";
import type { CheckedEntries, Entries, Group } from "../types/entries.js";
import type { Table } from "../types/table.js";
import { checkEntries, defineTable } from "./table.js";

/**
 * Puts a template or a route in front of several entries. Groups nest, and names join with a dot.
 *
 * @example
 * ```ts
 * const app = routes({ admin: group("/admin/{org}", { index: "", login: "/login" }) });
 * app.build("admin.login", { org: "acme" }); // => "/admin/acme/login"
 * ```
 * @public
 */
export function group<Prefix extends string | AnyRoute, const Children extends Entries>(
  prefix: Prefix extends string ? CheckedTemplate<Prefix> : Prefix,
  entries: CheckedEntries<Children>,
): Group<Prefix, Children>;
export function group(prefix: string | AnyRoute, entries: unknown): Group {
  return Object.freeze({ prefix, entries: checkEntries(entries) });
}

/**
 * Makes a table of named routes. Its options go over each route's own.
 *
 * @example
 * ```ts
 * const app = routes({ page: "/{slug}", pricing: "/pricing" });
 * app.parse("/pricing").name; // => "pricing"
 * app.build("page", { slug: "a b" }); // => "/a%20b"
 * ```
 * @public
 */
export function routes<
  const Children extends Entries,
  Base extends string | undefined = undefined,
  Passed extends object | undefined = never,
>(
  entries: CheckedEntries<Children>,
  options?: Noting<Passed, WithBase<RouteOptions, Base>>,
): Table<Children, BaseOf<Passed, Base>>;
export function routes(entries: unknown, options?: RouteOptions): unknown {
  return defineTable(entries, options);
}
