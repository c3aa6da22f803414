// What tables and adapters take out of a route. It stands apart, so that asking brings no planner into a bundle.
import { fail } from "../errors.js";
import { isCompiled } from "./compiled-mark.js";
import type { Plan } from "./plan.js";

export const PLAN = /* @__PURE__ */ Symbol();

const HAS_NO_PLAN =
  'this needs a route that hrefine/plugin has not compiled; make it with route from "hrefine", or keep its file out of the plugin\'s include';

/** Undefined for what is no route. */
export const findPlan = (value: unknown): Plan | undefined =>
  isCompiled(value) ? fail("template", HAS_NO_PLAN, value.template) : (value as { [PLAN]?: Plan } | undefined)?.[PLAN];

export const planOf = (value: unknown): Plan => findPlan(value) ?? fail("template", "expected a route");
