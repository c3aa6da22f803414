import { excerpt, fail } from "../errors.js";
import type { RouteOptions } from "../options/core.js";
import type { Recipe } from "../parts/layout.js";
import { joinOptions, joinRecipes, numberedOn } from "../route/compose/extend.js";
import { findPlan } from "../route/plan-of.js";
import { FULL, fullRoute, planFully } from "../route/planners/full.js";
import { createRecipe } from "../route/route.js";
import type { Route } from "../types/full-route.js";
import { plannerOf } from "../values/format.js";
import type { Ranked } from "./place.js";

export type RouteVerbs = Pick<Route, "template" | "build" | "safeBuild" | "parse" | "safeParse" | "matches">;

export interface TableEntry extends Ranked {
  name: string;
  template: string;
  /** The variables in order, where the plan does not hold them. */
  names?: string[];
  /** Made when it is first asked for. */
  route?: RouteVerbs;
}

/** A template or a route, under its group's prefix. */
export function recipeOf(name: string, source: unknown, parent: Recipe | undefined): Recipe {
  const own = typeof source === "string" ? createRecipe(source, undefined, undefined, FULL) : findPlan(source)?.recipe;
  if (!own) fail("template", `the entry ${excerpt(name)} is not a template, a route or a group`);
  return parent ? joinRecipes(parent, numberedOn(parent, own)) : own;
}

const hasInQuery = ({ tree }: Recipe, key: string): boolean =>
  tree.slots.some(({ name, part }) => name === key && part === "query");

const formatsByName = ({ format }: RouteOptions): [string, unknown][] | undefined =>
  format && !plannerOf(format) ? Object.entries(format) : undefined;

/** A table's formats by name are for those of its routes that have the name in their query. */
export function withTableOptions(recipe: Recipe, options: RouteOptions): Recipe {
  const own = formatsByName(options)?.filter(([key]) => hasInQuery(recipe, key));
  const format = own && { format: Object.fromEntries(own) as RouteOptions["format"] };
  return { ...recipe, options: joinOptions(recipe.options, { ...options, ...format }) };
}

/** A misspelled name would leave its variable without the format. */
export function checkFormatNames(entries: readonly TableEntry[], options: RouteOptions): void {
  for (const [key] of formatsByName(options) ?? []) {
    if (!entries.some(({ plan }) => hasInQuery(plan.recipe, key)))
      fail("template", `a format is given for ${excerpt(key)}, which no route has in its query`);
  }
}

export function createEntry(
  name: string,
  source: unknown,
  parent: Recipe | undefined,
  options: RouteOptions,
): TableEntry {
  const recipe = recipeOf(name, source, parent);
  const planned = Object.keys(options).length ? undefined : findPlan(source);
  const plan = planned?.recipe === recipe ? planned : planFully(withTableOptions(recipe, options));
  return { name, template: plan.template, plan };
}

export function addEntry(entries: Map<string, TableEntry>, entry: TableEntry): void {
  if (entries.has(entry.name)) fail("template", `the name ${excerpt(entry.name)} is used twice`, entry.template);
  entries.set(entry.name, entry);
}

export const entryOf = (entries: Map<string, TableEntry>, name: unknown): TableEntry =>
  entries.get(name as string) ?? fail("template", `no route is named ${excerpt(String(name))}`);

export const routeOfEntry = (entry: TableEntry): RouteVerbs => (entry.route ??= fullRoute(entry.plan) as RouteVerbs);
