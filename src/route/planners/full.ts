import { fail } from "../../errors.js";
import { underBase } from "../../options/base-parts.js";
import { checkOptions, CORE_OPTIONS, type OptionRules } from "../../options/core.js";
import { MATCH_OPTIONS, URL_OPTIONS } from "../../options/full.js";
import type { UrlInput } from "../../parts/address.js";
import { chooseFragment } from "../../parts/fragment/full.js";
import type { Recipe } from "../../parts/layout.js";
import { chooseOrigin } from "../../parts/origin/full.js";
import { choosePath } from "../../parts/path/full.js";
import { chooseOwners, chooseQuery } from "../../parts/query/full.js";
import { chooseField } from "../../schema/rich-field.js";
import { parseTemplate } from "../../template/full-grammar.js";
import { bind } from "../compose/bind.js";
import { joinRecipes, numberedOn } from "../compose/extend.js";
import { normalize } from "../normalize.js";
import { takeApart } from "../object-rules.js";
import { findPlan } from "../plan-of.js";
import { createPlan, type Plan, type Planner } from "../plan.js";
import { createRecipe, routeOf, withOptions } from "../route.js";
import { chooseValues } from "./full-codec.js";
import { chooseSpelling } from "./full-spellings.js";
import { chooseVariables } from "./full-variables.js";

export const ROUTE_OPTIONS: OptionRules = /* @__PURE__ */ Object.assign({}, CORE_OPTIONS, URL_OPTIONS, MATCH_OPTIONS);

export const planFully = (recipe: Recipe): Plan => createPlan(recipe, FULL);

export const fullRoute = (plan: Plan): object => routeOf(plan, FULL);

/** The schema that comes with a child's template may speak of the parent's variables, and counts positions from the parent's first. */
function childOf(parent: Recipe, template: string, schema: unknown): Recipe {
  const isInherited = (key: string): boolean => parent.tree.slots.some(({ name, fixed }) => name === key && !fixed);
  const parse: Planner["parse"] = (text, keys) =>
    parseTemplate(
      text,
      keys?.filter((key) => !isInherited(key)),
    );
  const own = createRecipe(template, schema, undefined, { ...FULL, parse });
  return { ...own, tree: numberedOn(parent, own).tree };
}

function extend(parent: Recipe, child: unknown, schema: unknown): Recipe {
  const own = findPlan(child)?.recipe;
  if (own && schema !== undefined) fail("template", "a route brings its own schema", own.tree.template);
  return joinRecipes(parent, own ? numberedOn(parent, own) : childOf(parent, child as string, schema));
}

function membersOf(plan: Plan): object {
  const replan = (recipe: Recipe): object => fullRoute(planFully(recipe));
  return {
    normalize: (input: UrlInput) => normalize(plan, input),
    extend: (child: unknown, schema: unknown) => replan(extend(plan.recipe, child, schema)),
    bind: (params: unknown) => replan(bind(plan, params)),
    with: (options: unknown) => replan(withOptions(plan.recipe, checkOptions(options, ROUTE_OPTIONS, plan.template))),
  };
}

/** The planner with every feature. Each of its choices gives the core's step wherever that serves. */
export const FULL: Planner = {
  options: ROUTE_OPTIONS,
  parse: parseTemplate,
  object: takeApart,
  field: (schema, { part }) => chooseField(schema, part === "query"),
  base: underBase,
  spelling: chooseSpelling,
  owners: chooseOwners,
  variables: chooseVariables,
  values: chooseValues,
  origin: chooseOrigin,
  path: choosePath,
  query: chooseQuery,
  fragment: chooseFragment,
  members: membersOf,
};
