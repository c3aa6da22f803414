// All the variables of a route at once, where they are positional or an object schema has rules for them.
import { fail, Failure, isFailure, throwIssues, type UrlIssue } from "../../errors.js";
import { valueAt } from "../../escape/scalar.js";
import type { Layout } from "../../parts/layout.js";
import type { RawMatch } from "../../parts/part.js";
import { isDeclared } from "../../parts/query/full.js";
import type { Placeholder, Tree } from "../../template/tree.js";
import { splitQuery, type Texts } from "../../values/entry.js";
import { mayBeDropped, type VariableCodec } from "../../values/variable.js";
import { toRecord } from "../input.js";
import { NO_RULES, overwrites, planRefiner, refine, rulesOf, setParam, strayKeyIssues } from "../object-rules.js";
import type { RouteCodec } from "../plan.js";
import { decodeAll, encodeAll, type Params } from "../values.js";
import { plainValues } from "./core.js";

export const isPositional = ({ slots }: Tree<Placeholder>): boolean =>
  slots.some(({ positional, fixed }) => positional && !fixed);

const isFree = ({ slots }: VariableCodec): boolean => !slots[0]!.fixed;

/** The caller's values. A surplus position is a miscount, where a surplus key is just an object with more in it. */
export function givenValues(
  { tree, recipe }: Layout,
  variables: readonly VariableCodec[],
  params: unknown = {},
  isExact = false,
): object {
  const { template } = tree;
  if (isPositional(tree) && (typeof params !== "object" || !params))
    fail("invalid", "expected a list of values", template);
  const given = isPositional(tree) ? (params as object) : toRecord(params, template);
  const { strict } = rulesOf(recipe);
  if (isExact || strict || Array.isArray(given)) {
    const isStray = (key: string): boolean => !variables.some((variable) => variable.name === key && isFree(variable));
    throwIssues(strayKeyIssues(Object.keys(given).filter(isStray), strict), template);
  }
  return given;
}

/** The values as `parse` returns them. */
function shapeParams({ tree, recipe }: Layout, variables: readonly VariableCodec[], params: Params): object {
  const shaped = isPositional(tree) ? variables.filter(isFree).map(({ name }) => params[name]) : params;
  return rulesOf(recipe).isFrozen ? Object.freeze(shaped) : shaped;
}

export function chooseValues(layout: Layout, variables: readonly VariableCodec[]): RouteCodec {
  const { tree, recipe } = layout;
  const rules = rulesOf(recipe);
  if (rules === NO_RULES && !isPositional(tree)) return plainValues(layout, variables);
  const { strict } = rules;
  const free = variables.filter(isFree);
  const names = free.map(({ name }) => name);
  const refiners = rules.refiners.map((refiner) => planRefiner(refiner, names));
  const forBuild = refiners.filter((_, order) => !rules.refiners[order]!.isOneWay);
  const mayOverwrite = rules.refiners.some(overwrites);
  const isShaped = isPositional(tree) || rules.isFrozen;
  const checksKeys = isPositional(tree) || !!strict;

  const strayIssues = ({ unread }: RawMatch): UrlIssue[] =>
    strict
      ? strayKeyIssues(
          [...new Set(splitQuery(unread).map(({ key }) => key))].filter((key) => !isDeclared(layout, key)),
          strict,
        )
      : [];

  /** Takes the variables that failed refinements name, or else all that may go, out of what was found. */
  function drop(issues: readonly UrlIssue[], found: RawMatch, params: Params): boolean {
    const present = free.filter(
      ({ slots: [slot], field }) => found.entries[slot!.index] !== undefined && mayBeDropped(slot!, field),
    );
    const named = present.filter(({ name }) => issues.some(({ path }) => String(path[0]) === name));
    let count = 0;
    for (const { name, slots, decode } of named.length ? named : present) {
      const entries = [...found.entries];
      for (const { index } of slots) entries[index] = undefined;
      const output = decode({ entries });
      if (output instanceof Failure) continue;
      Object.assign(found.entries, entries);
      setParam(params, name, output);
      count++;
    }
    return count > 0;
  }

  function decode(found: RawMatch): object | Failure {
    const params = decodeAll(variables, found);
    if (isFailure(params)) {
      return params.code === "invalid" ? new Failure(params.code, [...params.issues, ...strayIssues(found)]) : params;
    }
    let issues = refine(refiners, params);
    while (issues.length && recipe.options.lenient && drop(issues, found, params)) issues = refine(refiners, params);
    if (strict) issues.push(...strayIssues(found));
    return issues.length ? new Failure("invalid", issues) : isShaped ? shapeParams(layout, variables, params) : params;
  }

  function encodeRefined(given: object, found: RawMatch | undefined, mayDrop: boolean): Texts {
    const outputs: Params = {};
    const texts = encodeAll(variables, tree.template, given, found, outputs);
    const params = mayOverwrite ? { ...outputs } : outputs;
    const issues = refine(forBuild, params);
    // The URL's own fault goes as it does in `parse`. The patch's never does.
    if (issues.length && found && mayDrop && !(decode(found) instanceof Failure))
      return encodeRefined(given, found, false);
    throwIssues(issues, tree.template);
    if (!mayOverwrite) return texts;
    const overwritten = free.filter(({ name }) => !Object.is(valueAt(params, name), valueAt(outputs, name)));
    if (overwritten.length)
      encodeAll(overwritten, tree.template, params).forEach((text, index) => (texts[index] = text));
    return texts;
  }

  return {
    decode,
    encode(params, found) {
      const given = checksKeys ? givenValues(layout, variables, params) : toRecord(params, tree.template);
      if (found) throwIssues(strayIssues(found), tree.template);
      return encodeRefined(given, found, !!recipe.options.lenient);
    },
  };
}
