// The round-trip law as one property, for Node and for the browser.
import fc from "fast-check";
import { route } from "hrefine";
import { cases, expectedOf, options, shapeOf, valuesOf } from "./arbitraries.js";

/** Spells a value so that equal ones, and only those, give the same text. */
export function spell(value) {
  if (value instanceof Date) return `Date(${+value})`;
  if (value instanceof Set) return `Set${spell([...value])}`;
  if (Array.isArray(value)) return `[${value.map(spell)}]`;
  if (typeof value !== "object" || !value)
    return typeof value === "string" ? JSON.stringify(value) : `${typeof value}(${value})`;
  return `{${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}:${spell(item)}`)
    .sort()}}`;
}

/** Undefined for the few templates and schemas that make no route. */
export function tryRoute(template, schema, chosen) {
  try {
    return route(template, schema, chosen);
  } catch (error) {
    if (error.code !== "template") throw error;
  }
}

/** Gives the share of cases that built a URL, since a refusal proves nothing. */
export function checkRoundTrip(parameters) {
  let built = 0;
  const property = fc.property(cases, fc.oneof(fc.constant({}), options), ({ template, variables }, chosen) => {
    const target = tryRoute(template, shapeOf(variables), chosen);
    const { data: url, error } = target?.safeBuild(valuesOf(variables)) ?? {};
    if (error && error.code !== "invalid") throw error;
    if (url === undefined) return;
    built++;
    const expected = spell(expectedOf(variables));
    for (const input of [url, new URL(url, "https://base.test"), new URL(url, "https://base.test").href]) {
      const actual = spell(target.parse(input));
      if (actual !== expected) throw new Error(`${input} reads as ${actual}, not ${expected}`);
    }
  });
  fc.assert(property, parameters);
  return built / parameters.numRuns;
}
