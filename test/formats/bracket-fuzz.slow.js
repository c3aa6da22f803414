import fc from "fast-check";
import { route } from "hrefine";
import { brackets } from "hrefine/formats";
import { route as miniRoute } from "hrefine/mini";
import { expect, test } from "vitest";
import * as z from "zod";
import { spell } from "../support/round-trip.js";
import { runs } from "../support/runs.js";

const STEPS = ["[a]", "[b]", "[]", "[0]", "[1]", "[00]", "[4294967296]", "%5Ba%5D", "[constructor]", "[length]"];
const BAD_STEPS = ["[", "]", "[[", "x", "[-1]", "[__proto__]", "[%E9]", "[%", ".a"];
const VALUES = ["=1", "=x", "=", "", "=1,2", "=on", "=%E9", "=]=", "=a+b"];

const step = fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...STEPS) }, fc.constantFrom(...BAD_STEPS));
const keyOf = (steps) => fc.array(steps, { maxLength: 3 }).map((all) => `f${all.join("")}`);
const pair = fc.tuple(keyOf(step), fc.constantFrom(...VALUES)).map((parts) => parts.join(""));
const queries = fc.array(pair, { minLength: 1, maxLength: 4 }).map((pairs) => `/?${pairs.join("&")}`);

const tree = z.object({ a: z.lazy(() => tree).optional(), b: z.array(z.lazy(() => tree)).optional() });
const SCHEMAS = {
  anything: z.unknown(),
  texts: z.array(z.string()),
  table: z.array(z.array(z.int())),
  rows: z.array(z.object({ a: z.string().optional(), b: z.boolean().optional() })),
  pair: z.tuple([z.int(), z.string().nullable()]),
  counts: z.record(z.string(), z.int()),
  either: z.union([z.int(), z.array(z.int()), z.object({ a: z.string() })]),
  tree,
};

const routeOf = (make, schema) => make("/{?f}", { f: schema.optional() }, { format: brackets });

test.each(Object.entries(SCHEMAS))(
  "any keys give %s a valid value that can be written again, or an issue",
  (_, schema) => {
    const [full, mini] = [route, miniRoute].map((make) => routeOf(make, schema));
    const prototypeKeys = () => [Object, Array].map(({ prototype }) => Reflect.ownKeys(prototype).length);
    const before = prototypeKeys();
    let read = 0;
    const property = fc.property(queries, (input) => {
      const { data, error } = full.safeParse(input);
      expect(spell(mini.safeParse(input).data)).toBe(spell(data));
      if (error)
        return void expect([error.code, error.issues[0].path[0], error.cause]).toEqual(["invalid", "f", undefined]);
      if (data.f === undefined) return;
      read++;
      expect(spell(schema.parse(data.f))).toBe(spell(data.f));
      expect(spell(full.parse(full.build(data)))).toBe(spell(data));
    });
    fc.assert(property, runs(800));
    expect(read).toBeGreaterThan(0);
    expect(prototypeKeys()).toEqual(before);
  },
);

test.each(["anything", "texts"])("no value is lost on its way into %s", (name) => {
  const target = routeOf(route, SCHEMAS[name]);
  const textsOf = (value) => (typeof value === "string" ? [value] : Object.values(value).flatMap(textsOf));
  const property = fc.property(fc.array(keyOf(fc.constantFrom(...STEPS)), { minLength: 1, maxLength: 5 }), (keys) => {
    const { data } = target.safeParse(`/?${keys.map((key, at) => `${key}=v${at}`).join("&")}`);
    if (data) expect(textsOf(data.f).sort()).toEqual(keys.map((_, at) => `v${at}`));
  });
  fc.assert(property, runs(2000));
});
