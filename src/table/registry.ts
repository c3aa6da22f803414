import { fail } from "../errors.js";
import { checkOptions, type RouteOptions } from "../options/core.js";
import type { Recipe } from "../parts/layout.js";
import { ROUTE_OPTIONS } from "../route/planners/full.js";
import type { Registry, RegistryGroup } from "../types/registry.js";
import { createCustomEntry, findCustom } from "./custom.js";
import { addEntry, createEntry, entryOf, recipeOf, type TableEntry } from "./entry.js";
import { createVerbs, templatesOf } from "./verbs.js";

/** What was added under each name, kept so that `with` can add it again. */
type Sources = Map<string, [source: unknown, parent: Recipe | undefined]>;

/** A list gives the values in the template's order. */
function byName(
  { plan, names = plan.variables.map(({ name }) => name), template }: TableEntry,
  params: unknown,
): unknown {
  if (!Array.isArray(params)) return params;
  if (params.length > names.length)
    fail("invalid", `expected at most ${names.length} values, got ${params.length}`, template);
  return Object.fromEntries(params.map((value, index) => [names[index]!, value]));
}

function createRegistry(options: RouteOptions, initial: Sources): Registry {
  const sources: Sources = new Map();
  const entries = new Map<string, TableEntry>();
  const [verbs, forget] = createVerbs(entries, byName);

  function add(name: string, source: unknown, parent: Recipe | undefined): string {
    if (typeof name !== "string") fail("template", "a route's name must be a string");
    const custom = findCustom(source);
    addEntry(
      entries,
      custom ? createCustomEntry(name, custom, parent, options) : createEntry(name, source, parent, options),
    );
    sources.set(name, [source, parent]);
    forget();
    return typeof source === "string" ? source : (source as { template: string }).template;
  }
  const groupUnder = (parent?: Recipe): RegistryGroup => ({
    add: (name, source) => add(name, source, parent),
    group: (prefix) => groupUnder(recipeOf("prefix", prefix, parent)),
  });
  for (const [name, [source, parent]] of initial) add(name, source, parent);

  return Object.freeze({
    ...(verbs as Registry),
    ...groupUnder(),
    get names() {
      return [...entries.keys()];
    },
    get templates() {
      return templatesOf(entries);
    },
    with: (more: RouteOptions) => createRegistry({ ...options, ...checkOptions(more, ROUTE_OPTIONS) }, sources),
    delete(name: string) {
      entries.delete(entryOf(entries, name).name);
      sources.delete(name);
      forget();
    },
    clear() {
      entries.clear();
      sources.clear();
      forget();
    },
  });
}

/**
 * Makes an empty table that can change, for names that are known only at run time.
 *
 * @example
 * ```ts
 * const links = registry({ base: "/v1" });
 * links.add("user", "/users/:id"); // => "/users/:id"
 * links.build("user", { id: 7 }); // => "/v1/users/7"
 * ```
 * @public
 */
export function registry(options?: RouteOptions): Registry {
  return createRegistry(checkOptions(options, ROUTE_OPTIONS), new Map());
}
