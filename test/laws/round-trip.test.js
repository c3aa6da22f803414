import fc from "fast-check";
import { route } from "hrefine";
import { expect, test } from "vitest";
import { cases, expectedOf, options, shapeOf, text, valuesOf } from "../support/arbitraries.js";
import { checkRoundTrip, spell, tryRoute } from "../support/round-trip.js";
import { runs } from "../support/runs.js";

test("what build writes, parse reads back, also through URL", () => {
  expect(checkRoundTrip(runs(3000))).toBeGreaterThan(0.4);
});

test("a whole segment, a query value and a fragment take any text but a dot segment", () => {
  const target = route("/{a}{?b}{#c}");
  const property = fc.property(text, (value) => {
    expect(target.safeBuild({ a: value, b: value, c: value }).success).toBe(!["", ".", ".."].includes(value));
  });
  fc.assert(property, runs(1000));
});

/** Runs `check` on each case that builds a URL. */
function forBuilt(extra, check) {
  const property = fc.property(
    cases,
    fc.oneof(fc.constant({}), options),
    extra,
    ({ template, variables }, chosen, more) => {
      const target = tryRoute(template, shapeOf(variables), chosen);
      const url = target?.safeBuild(valuesOf(variables)).data;
      if (url !== undefined) check({ target, url, variables, chosen }, more);
    },
  );
  fc.assert(property, runs(1500));
}

test("normalize and an empty update keep the values", () => {
  forBuilt(fc.constant(), ({ target, url, variables }) => {
    // A default that is written into the path may have no place there.
    if (variables.some(({ kind, wrapper }) => kind === "list" && /default|catch/.test(wrapper))) return;
    const canonical = target.normalize(url);
    expect(target.normalize(canonical)).toBe(canonical);
    expect(spell(target.parse(canonical))).toBe(spell(expectedOf(variables)));
    expect(spell(target.parse(target.update(url, {})))).toBe(spell(expectedOf(variables)));
  });
});

test("a bound route writes URLs that both it and the whole route read back", () => {
  forBuilt(fc.nat(), ({ target, variables, chosen }, mask) => {
    const fixed = variables.filter((_, index) => mask & (1 << index));
    const free = variables.filter((variable) => !fixed.includes(variable));
    let bound;
    try {
      bound = target.bind(valuesOf(fixed));
    } catch (error) {
      return void expect(error.code).toBe("invalid");
    }
    const url = bound.safeBuild(valuesOf(free)).data;
    if (url === undefined) return;
    expect(spell(bound.parse(url))).toBe(spell(expectedOf(free)));
    // Bound text is a literal: it needs no escaped separator, and a path left empty is "/".
    const sharesSegment = variables.some(({ kind }) => kind === "one" || kind === "label");
    if (!sharesSegment && !chosen.trailingSlash) expect(target.matches(url)).toBe(true);
  });
});
