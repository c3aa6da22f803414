import { fail, Failure, orThrow, safely } from "../errors.js";
import { isRecord } from "../escape/scalar.js";
import { checkOptions } from "../options/core.js";
import type { UrlInput } from "../parts/address.js";
import type { Recipe } from "../parts/layout.js";
import { isSchema, type Schema } from "../schema/definition.js";
import { NOT_IN_MINI } from "../template/sentences.js";
import type { FrameworkParams } from "./input.js";
import { LENIENT_TWIN } from "./lenient-twin.js";
import { matchParams } from "./params.js";
import { PLAN } from "./plan-of.js";
import { createPlan, notInMini, type Plan, type Planner } from "./plan.js";
import { buildUrl, locateValues, decodeMatch, update } from "./verbs.js";

export const withOptions = (recipe: Recipe, options: object): Recipe => ({
  ...recipe,
  options: { ...recipe.options, ...options },
});

const variablesOf = ({ variables }: Plan): readonly object[] =>
  Object.freeze(
    variables.map(({ name, slots, field }) =>
      Object.freeze({ name, part: slots[0]!.part, optional: field.optional || field.defaulted }),
    ),
  );

/** The members that both entries' routes have. They are closures, so that each works detached. */
export function routeOf(plan: Plan, planner: Planner): object {
  const { template } = plan;
  const build = (params: unknown): string => buildUrl(plan, params);
  const read = (input: UrlInput): object | Failure => decodeMatch(plan, locateValues(plan, input));
  const parse = (input: UrlInput): object => orThrow(read(input), template);
  const parseParams = (input: FrameworkParams): object =>
    orThrow(decodeMatch(plan, matchParams(plan, input)), template);
  let twin: object | undefined;
  return Object.freeze({
    template,
    variables: variablesOf(plan),
    build,
    href: build,
    parse,
    parseParams,
    safeBuild: (params: unknown) => safely(() => build(params)),
    safeParse: (input: UrlInput) => safely(() => parse(input)),
    safeParseParams: (input: FrameworkParams) => safely(() => parseParams(input)),
    matches: (input: UrlInput) => safely(() => read(input) instanceof Failure).data === false,
    update: (input: UrlInput, patch: unknown) => update(plan, input, patch),
    [PLAN]: plan,
    [LENIENT_TWIN]: () =>
      (twin ??= routeOf(createPlan(withOptions(plan.recipe, { lenient: true, isForHook: true }), planner), planner)),
    ...planner.members?.(plan),
  });
}

export function createRecipe(template: string, schema: unknown, options: unknown, planner: Planner): Recipe {
  const shown = String(template);
  const { shape = {}, rules } = isSchema(schema)
    ? (planner.object(schema) ?? notInMini(shown))
    : { shape: schema, rules: undefined };
  if (!isRecord(shape) || !Object.values(shape).every(isSchema)) {
    fail("template", "a schema must be a z.object, or a plain object of zod 4 schemas", shown);
  }
  return {
    tree: planner.parse(template, schema ? Object.keys(shape) : undefined) ?? notInMini(shown),
    schemas: new Map(Object.entries(shape as Record<string, Schema>)),
    options: checkOptions(options, planner.options, shown, planner.members ? "" : `, or ${NOT_IN_MINI}`),
    rules,
  };
}

export const createRoute = (template: string, schema: unknown, options: unknown, planner: Planner): object =>
  routeOf(createPlan(createRecipe(template, schema, options, planner), planner), planner);
