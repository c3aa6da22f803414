import { route as fullRoute } from "hrefine";
import { brackets, delimited, json } from "hrefine/formats";
import { route } from "hrefine/mini";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { emitRoute } from "../../dist/plugin/emit/route.js";
import { thrown } from "../support/refusal.js";
import { compile, sourceOf, ZODS } from "./compile.js";

const causeOf = (planned) => {
  const error = thrown(() => sourceOf(planned));
  expect(error.name).toBe("NotCompilable");
  return error.message;
};

describe("what comes from the app is data", () => {
  const HOSTILE = '"`${a}\\</script><!--*/\u2028\n';

  test("in a default, a message, a choice, a pattern and a name", () => {
    const planned = route("/a'b{?...}", {
      q: z.string().default(HOSTILE),
      [HOSTILE]: z.enum([HOSTILE], HOSTILE).optional(),
      tag: z.string().regex(new RegExp("[</script>\u2028]")).optional(),
    });
    expect(sourceOf(planned)).toMatch(/^[ -;=-~]+$/);
    const { build, parse, safeBuild } = compile(planned);
    const values = { [HOSTILE]: HOSTILE, tag: "\u2028" };
    expect(parse(build(values))).toEqual({ q: HOSTILE, ...values });
    expect(safeBuild({ [HOSTILE]: "x" }).error.issues[0].message).toBe(HOSTILE);
  });

  test("__proto__ is a name like any other", () => {
    const values = compile(route("/{?__proto__*}")).parse("/?__proto__=a");
    expect([Object.entries(values), Object.getPrototypeOf(values)]).toEqual([[["__proto__", ["a"]]], Object.prototype]);
  });

  test.each([[-0], [NaN], [Infinity], [-Infinity], [-5n], [null], [new Date(5)]])(
    "the catch %s returns as it is",
    (value) => {
      expect(compile(route("/{?n}", { n: z.number().catch(value) })).parse("/?n=x")).toStrictEqual({ n: value });
    },
  );

  test("each caller gets a default of its own", () => {
    const { parse } = compile(route("/{?t*}", { t: z.array(z.date()).default([new Date(5)]) }));
    parse("/").t[0].setTime(6);
    expect(parse("/")).toEqual({ t: [new Date(5)] });
  });
});

test("zod/mini's checks and annotations compile, in a z.object too", () => {
  const schema = mini.object({
    q: mini._default(mini.string().check(mini.trim(), mini.minLength(2, "short"), mini.describe("text")), "tea"),
    page: mini.catch(mini.int().check(mini.gte(1), mini.meta({ title: "page" })), 1),
  });
  const { parse, safeParse } = compile(route("/{?...}", schema));
  expect(parse("/?q=+ab&page=0")).toEqual({ q: "ab", page: 1 });
  expect(safeParse("/?q=a").error.issues).toEqual([{ code: "too_small", path: ["q"], message: "short" }]);
});

describe.each(ZODS)("on %s, a route is left alone for", (_, z) => {
  const LessThan = z.lte(5)._zod.constr;
  let counter = 0;

  test.each([
    ["a refinement", z.int().refine((n) => n > 1), /refinement/],
    ["a refinement around a wrapper", z.int().optional().refine(Boolean), /refinement/],
    ["a refinement of an item", z.array(z.int().superRefine(() => {})), /refinement/],
    ["a refinement of an enum", z.enum(["a"]).refine(Boolean), /refinement/],
    ["a stock check around a wrapper", z.string().optional().check(z.minLength(1)), /min_length/],
    ["a check that is not known", z.int().check(new LessThan({ check: "prime" })), /"prime"/],
    ["an option of a check that is not known", z.int().min(1, { soft: true }), /"soft"/],
    ["an option of a type that is not known", z.string({ soft: true }), /"soft"/],
    ["a condition on a bound", z.int().min(1, { when: () => false }), /"when"/],
    [
      "a condition on a length",
      z.string().min(1, { when: ({ value }) => value.length !== undefined && !value }),
      /condition/,
    ],
    ["a format that is a function", z.stringFormat("even", (text) => text.length % 2 === 0), /function/],
    ["a format that is not known", z.cidrv6(), /"cidrv6"/],
    ["a change of the user's", z.string().overwrite((input) => input.trim().slice(1)), /changes the value/],
    ["a message that reads its issue", z.int({ error: (issue) => `${issue.input}` }), /function of its input/],
    ["a catch that reads its context", z.string().catch((...given) => `${given[0].input}`), /function of its input/],
    ["a default that differs each time", z.int().default(() => counter++), /differs each time/],
    ["a default of a class", z.string().catch(new URL("a:b")), /class/],
  ])("%s", (_, schema, cause) => {
    expect(causeOf(route("/{?x}", { x: schema }))).toMatch(cause);
  });

  test.each([
    ["brackets", z.object({ a: z.int() }), brackets, /brackets/],
    ["a transform under json", z.object({ a: z.string().transform(Number) }), json, /"pipe"/],
    ["a recursive schema", z.json(), json, /"lazy"/],
  ])("%s", (_, schema, format, cause) => {
    expect(causeOf(route("/{?x}", { x: schema }, { format }))).toMatch(cause);
  });
});

test("a route of the full entry is left alone", () => {
  expect(causeOf(fullRoute("/a"))).toMatch(/full entry/);
});

test("a route that is left alone asks for no import", () => {
  const names = [];
  thrown(() => emitRoute(route("/{a}/{b}", { a: z.int(), b: z.int().refine(Boolean) }), (name) => names.push(name)));
  expect(names).toEqual([]);
});

test.each([
  ["the one member that is near", -1, "too_small"],
  ["the union, where none is", true, "invalid_union"],
])("a union's issue is that of %s", (_, a, code) => {
  const planned = route("/{?f}", { f: z.object({ a: z.union([z.int().min(0), z.array(z.int())]) }) }, { format: json });
  const issues = [planned, compile(planned)].map(({ safeBuild }) => safeBuild({ f: { a } }).error.issues);
  expect(issues).toMatchObject([[{ code, path: ["f", "a"] }], [{ code, path: ["f", "a"] }]]);
});

test("a .catch inside JSON stands in for a key that build is not given, and hides no bad value", () => {
  const { build, safeBuild } = compile(route("/{?f}", { f: z.object({ a: z.int().catch(1) }) }, { format: json }));
  expect([build({ f: {} }), safeBuild({ f: { a: "x" } }).success]).toEqual(["/?f=%7B%22a%22%3A1%7D", false]);
});

test("update does not write an empty list from a .catch that its schema would refuse", () => {
  const shape = { ids: z.array(z.int()).length(2).default([0]).catch([]) };
  const planned = route("/{?ids}", shape, { format: delimited("|") });
  const codes = [planned, compile(planned)].map(({ update }) => thrown(() => update("/?ids=x", {})).code);
  expect(codes).toEqual(["invalid", "invalid"]);
});
