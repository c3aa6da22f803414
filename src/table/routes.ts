import { fail } from "../errors.js";
import { isRecord } from "../escape/scalar.js";
import type { CheckedTemplate } from "../route/infer.js";
import { checkOptions, ROUTE_OPTIONS, type RouteOptions } from "../route/options.js";
import type { Recipe } from "../route/plan.js";
import type { AnyRoute } from "../route/types.js";
import { addEntry, createEntry, recipeOf, type Entry } from "./entry.js";
import type { CheckedEntries, Entries, Group, Table } from "./types.js";
import { createVerbs, templatesOf } from "./verbs.js";

const checkEntries = (entries: unknown): Entries =>
  isRecord(entries)
    ? Object.freeze({ ...(entries as Entries) })
    : fail("template", "entries are an object of templates, routes and groups");

const isGroup = (source: unknown): source is Group => isRecord(source) && "prefix" in source && "entries" in source;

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

function createTable(source: Entries, options: RouteOptions): object {
  const entries = new Map<string, Entry>();
  const addAll = (children: Entries, path: string, parent?: Recipe): void => {
    for (const [key, child] of Object.entries(children)) {
      const name = path + key;
      if (isGroup(child)) addAll(child.entries, `${name}.`, recipeOf(name, child.prefix, parent));
      else addEntry(entries, createEntry(name, child, parent, options));
    }
  };
  addAll(source, "");
  return Object.freeze({
    ...createVerbs(entries)[0],
    names: Object.freeze([...entries.keys()]),
    templates: templatesOf(entries),
    with: (more: RouteOptions) => createTable(source, { ...options, ...checkOptions(more, ROUTE_OPTIONS) }),
  });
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
export function routes<const Children extends Entries>(
  entries: CheckedEntries<Children>,
  options?: RouteOptions,
): Table<Children>;
export function routes(entries: unknown, options?: RouteOptions): unknown {
  return createTable(checkEntries(entries), checkOptions(options, ROUTE_OPTIONS));
}
