import fc from "fast-check";
import { route } from "hrefine";
import { brackets, delimited, json } from "hrefine/formats";
import { route as miniRoute } from "hrefine/mini";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { damage } from "../support/arbitraries.js";
import { spell } from "../support/round-trip.js";
import { runs } from "../support/runs.js";
import { AMBIGUOUS, listOf, nested, SCALARS, schemaOf, withValue } from "./data.js";

const ORIGIN = "https://base.test";
const ALL_SCALARS = [...SCALARS, ...AMBIGUOUS];

const anyNested = withValue(nested(ALL_SCALARS));
const anyValue = fc.oneof({ weight: 4, arbitrary: anyNested }, withValue(fc.constantFrom(...SCALARS)));
const anyList = withValue(fc.constantFrom(...SCALARS).map((scalar) => listOf(scalar)));

const FORMATS = [
  ["json", json, anyValue],
  ["brackets", brackets, anyNested],
  ...["|", " ", "+", "&", "::"].map((separator) => [`delimited("${separator}")`, delimited(separator), anyList]),
];

const routeOf = (make, source, options) =>
  make("/list{?before,f,after}", { before: z.int(), f: schemaOf(source).optional(), after: z.int() }, options);

/** A key that null removed may return as absent, and so may an empty list. */
function comparable(value) {
  if (Array.isArray(value)) return value.map(comparable);
  if (value?.constructor !== Object && Object.getPrototypeOf(value ?? 0)) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === null ? [] : [[key, comparable(item)]])),
  );
}

describe.each(FORMATS)("under %s", (name, format, cases) => {
  const isDropped = (value) => name.startsWith("delimited") && !value.length;

  test("a value adds no syntax and returns as it was, from both entries, lenient or not", () => {
    const parameters = runs(name.startsWith("delimited") ? 60 : 300);
    let built = 0;
    const property = fc.property(cases, fc.boolean(), ({ source, value }, lenient) => {
      const [full, mini] = [route, miniRoute].map((make) => routeOf(make, source, { format: { f: format }, lenient }));
      const params = { before: 1, f: value, after: 2 };
      const { data: link, error } = full.safeBuild(params);
      expect(mini.safeBuild(params).data).toBe(link);
      if (error) return void expect([error.code, error.issues[0].path[0]]).toEqual(["invalid", "f"]);
      built++;

      const url = new URL(link, ORIGIN);
      expect(url.href).toBe(`${ORIGIN}/list${url.search}`);
      expect([...url.searchParams].filter(([key]) => !/^f(\[[^[\]]*])*$/.test(key))).toEqual([
        ["before", "1"],
        ["after", "2"],
      ]);

      const expected = spell(comparable(isDropped(value) ? { before: 1, after: 2 } : params));
      const readings = [link, url, `/list?${url.searchParams}`].map(full.parse);
      readings.push(mini.parse(link), full.parseParams({ searchParams: url.searchParams }));
      readings.push({ ...full.parse(full.update(link, { after: 3 })), after: 2 });
      for (const reading of readings) expect(spell(comparable(reading))).toBe(expected);
    });
    fc.assert(property, parameters);
    // A refusal proves nothing.
    expect(built / parameters.numRuns).toBeGreaterThan(0.6);
  });

  test("lenient drops a damaged value or its bad keys, and changes no other", () => {
    const property = fc.property(cases, damage, ({ source, value }, harm) => {
      const strict = routeOf(route, source, { format: { f: format } });
      const link = strict.safeBuild({ before: 1, f: value, after: 2 }).data ?? "";
      const pairs = link.slice("/list?before=1&".length, -"&after=2".length);
      const input = `/list?before=1&after=2&${harm(pairs)}`;
      const { data, error } = strict.safeParse(input);
      if (error) expect([error.code, error.issues[0].path[0]]).toEqual(["invalid", "f"]);
      const lenient = strict.with({ lenient: true });
      // An object keeps its good keys, which are those that `update` hands on.
      const kept = error && /object|record/.test(source) ? strict.parse(lenient.update(input, {})).f : undefined;
      expect(spell(lenient.parse(input))).toBe(spell(data ?? { before: 1, ...(kept && { f: kept }), after: 2 }));
    });
    fc.assert(property, runs(name.startsWith("delimited") ? 40 : 150));
  });
});

test("json refuses no value whose type its schema names, prototype keys aside", () => {
  const property = fc.property(withValue(nested(SCALARS)), ({ source, value }) => {
    const { error } = route("/{?f}", { f: schemaOf(source) }, { format: json }).safeBuild({ f: value });
    expect(error?.issues[0].message).toBeOneOf([undefined, "a key cannot be __proto__"]);
  });
  fc.assert(property, runs(150));
});
