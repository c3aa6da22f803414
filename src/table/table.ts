import { fail } from "../errors.js";
import { isRecord } from "../escape/scalar.js";
import { checkOptions, type RouteOptions } from "../options/core.js";
import type { Recipe } from "../parts/layout.js";
import { ROUTE_OPTIONS } from "../route/planners/full.js";
import type { Entries, Group } from "../types/entries.js";
import { addEntry, checkFormatNames, createEntry, recipeOf, type TableEntry } from "./entry.js";
import { createVerbs, templatesOf } from "./verbs.js";

export const checkEntries = (entries: unknown): Entries =>
  isRecord(entries)
    ? Object.freeze({ ...(entries as Entries) })
    : fail("template", "entries must be an object of templates, routes and groups");

const isGroup = (source: unknown): source is Group => isRecord(source) && "prefix" in source && "entries" in source;

function createTable(source: Entries, options: RouteOptions): object {
  const entries = new Map<string, TableEntry>();
  const addAll = (children: Entries, path: string, parent?: Recipe): void => {
    for (const [key, child] of Object.entries(children)) {
      const name = path + key;
      if (isGroup(child)) addAll(child.entries, `${name}.`, recipeOf(name, child.prefix, parent));
      else addEntry(entries, createEntry(name, child, parent, options));
    }
  };
  addAll(source, "");
  checkFormatNames([...entries.values()], options);
  return Object.freeze({
    ...createVerbs(entries)[0],
    names: Object.freeze([...entries.keys()]),
    templates: templatesOf(entries),
    with: (more: RouteOptions) => createTable(source, { ...options, ...checkOptions(more, ROUTE_OPTIONS) }),
  });
}

export const defineTable = (entries: unknown, options: unknown): object =>
  createTable(checkEntries(entries), checkOptions(options, ROUTE_OPTIONS));
