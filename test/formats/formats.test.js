import { route as fullRoute } from "hrefine";
import { brackets, delimited, json } from "hrefine/formats";
import { route as miniRoute } from "hrefine/mini";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { refusal, thrown } from "../support/refusal.js";

const [text, int] = [z.string(), z.int()];
const texts = z.array(text);
const ints = z.array(int);
const withA = (a) => z.object({ a });
const condition = z.discriminatedUnion("op", [
  z.object({ op: z.literal("not"), of: z.lazy(() => condition) }),
  z.object({ op: z.literal("set") }),
]);
const pipes = delimited("|");
const EPOCH = "1970-01-01T00:00:00.000Z";
const DIFFERENT = "it would read back as another value";

/** For each format: a schema, a value, and its query with no escapes. */
const SPELLINGS = [
  [json, withA(z.date()), { a: new Date(0) }, `f={"a":"${EPOCH}"}`],
  [json, z.set(z.bigint()), new Set([10n ** 20n]), 'f=["100000000000000000000"]'],
  [json, withA(int.nullable().default(3)), { a: null }, 'f={"a":null}'],
  [json, texts.default(["a"]), [], "f=[]"],
  [json, condition, { op: "not", of: { op: "set" } }, 'f={"op":"not","of":{"op":"set"}}'],
  [json, text, "tea", "f=tea"],
  [json, text, "{", "f={"],
  [json, text, "null", 'f="null"'],
  [json, z.union([text, int]), "5", 'f="5"'],
  [json, z.union([text, int]), 5, "f=5"],
  [brackets, withA(withA(z.date())), { a: { a: new Date(0) } }, `f[a][a]=${EPOCH}`],
  [brackets, z.array(ints), [[], [1]], "f[0][]=&f[1][0]=1"],
  [brackets, texts, [""], "f[0]="],
  [brackets, withA(int.optional()).optional(), {}, "f[]="],
  [brackets, z.array(int.nullable()), [1, null, 2], "f[0]=1&f[1]=&f[2]=2"],
  [brackets, z.record(text, text), { 7: "a", constructor: "b" }, "f[7]=a&f[constructor]=b"],
  [brackets, condition, { op: "not", of: { op: "set" } }, "f[op]=not&f[of][op]=set"],
  [brackets, z.union([withA(ints), z.object({ b: int })]), { b: 1 }, "f[b]=1"],
  [brackets, int, 5, "f=5"],
  [pipes, z.tuple([text, int]), ["a,b", 1], "f=a,b|1"],
  [pipes, texts, ["", ""], "f=|"],
  [pipes, ints.default([1]), [], "f="],
  [pipes, texts.default(["a"]), [], "f[]="],
  [pipes, text, "a|b", "f=a|b"],
];

/** What other programs write: a schema, a query, and its value. */
const READINGS = [
  [json, text, "f=2024", "2024"],
  [json, text, "f=[1]", "[1]"],
  [json, int, 'f="5"', 5],
  [json, ints, "f=1,2", [1, 2]],
  [json, ints, "f=[1]&f=[2]", [1, 2]],
  [json, texts, "f=[90210,1.5]", ["90210", "1.5"]],
  [json, withA(z.bigint()), 'f={"a":12345678901234567891}', { a: 12345678901234567891n }],
  [json, withA(z.unknown()), 'f={"a":12345678901234567891}', { a: "12345678901234567891" }],
  [json, withA(z.date()), 'f={"a":"1970-01-01T01:00:00+01:00"}', { a: new Date(0) }],
  [brackets, ints, "f[10]=3&f[9]=2&f[007]=1", [1, 2, 3]],
  [brackets, ints, "f=1,2", [1, 2]],
  [brackets, texts, "f[]=c&f[0]=b&f=a", ["a", "b", "c"]],
  [brackets, texts, "f[0]=a&f[0]=b", ["a", "b"]],
  [brackets, z.array(z.boolean()), "f[0]=0&f[0]=1&f[1]=0", [true, false]],
  [brackets, withA(int), "f[a]=1&f[a]=2&f[other]=3", { a: 1 }],
  [brackets, withA(z.boolean()), "f[a]", { a: true }],
  [brackets, z.array(withA(int)), "f[][a]=1&f[][a]=2", [{ a: 1 }, { a: 2 }]],
  [brackets, z.object({ a: int.catch(0), b: int }), "f[a]=%E9&f[b]=2", { a: 0, b: 2 }],
  [pipes, ints, "f=1|2&f=3", [1, 2, 3]],
  [delimited(" "), texts, "f=openid+mail", ["openid", "mail"]],
  [delimited("+"), texts, "f=a+b%2Bc", ["a", "b", "c"]],
];

/** A schema, a query, and a part of the cause. */
const FAULTS = [
  [json, withA(int), "f={", "not valid JSON"],
  [json, withA(int), "f=tea", "not valid JSON"],
  [json, withA(int), "f=%E9", "not UTF-8"],
  [json, withA(z.number()), 'f={"a":12345678901234567891}', "a decimal number within range"],
  [json, texts, "f=[1.10]", "expected string"],
  [json, texts, "f=[1.0]", "expected string"],
  [json, z.strictObject({}), 'f={"a":1}', "Unrecognized key"],
  [brackets, withA(int), "f[a=1", "do not pair up"],
  [brackets, withA(int), "f[a]x=1", "do not pair up"],
  [brackets, withA(int), "f[%E9]=1", "not UTF-8"],
  [brackets, withA(int), "f[a]=1&f[]=2", "mixes named keys with list items"],
  [brackets, withA(text), "f[a]=1&f[a][b]=2", "expected string"],
  [brackets, texts, "f[-1]=a", "expected array"],
  [brackets, z.strictObject({}), "f[a]=1", "Unrecognized key"],
  [pipes, ints, "f=1||2", "expected a decimal number"],
  [pipes, texts, "f=a|%E9", "not UTF-8"],
];

/** A schema, a value that it takes and the format cannot spell, and a part of the cause. */
const UNSPELLABLE = [
  [json, withA(z.unknown()), { a: new Date(0) }, DIFFERENT],
  [json, withA(z.unknown()), { a: NaN }, "not finite"],
  [brackets, withA(z.unknown()), { a: 1 }, DIFFERENT],
  [brackets, withA(z.union([int, text])), { a: "5" }, DIFFERENT],
  [brackets, withA(z.literal(["1", 1])), { a: 1 }, DIFFERENT],
  [brackets, withA(int.nullable().default(3)), { a: null }, DIFFERENT],
  [brackets, z.array(text.nullable()), ["a", null], DIFFERENT],
  [brackets, z.array(int.optional()), [undefined, 1], DIFFERENT],
  [brackets, withA(text.overwrite((value) => `${value}!`)), { a: "x" }, DIFFERENT],
  [brackets, withA(int.min(1).default(0)), {}, "Too small"],
  [brackets, z.record(text, text), { "a][b": "1" }, "cannot stand in brackets"],
  [brackets, z.record(text, text), { "": "1" }, "cannot stand in brackets"],
  [pipes, texts, ["a|b"], "would be split"],
  [delimited("::"), texts, ["a:", "b"], "would be split"],
  [delimited("+"), texts, ["a b"], "would be split"],
];

describe.each([
  ["hrefine", fullRoute],
  ["hrefine/mini", miniRoute],
])("%s", (_, route) => {
  const routeOf = (format, schema, options) => route("/{?f}", { f: schema }, { format, ...options });

  test.each(SPELLINGS)("spelling %# is written, and read escaped or not", (format, schema, f, query) => {
    const target = routeOf(format, schema);
    const link = target.build({ f });
    expect(decodeURIComponent(link)).toBe(`/?${query}`);
    expect([target.parse(link), target.parse(`/?${query}`)]).toEqual([{ f }, { f }]);
  });

  test.each(READINGS)("reading %# gives its value", (format, schema, query, f) => {
    expect(routeOf(format, schema).parse(`/?${query}`)).toEqual({ f });
  });

  test.each(FAULTS)("fault %# is an issue of its variable, which catch and lenient cover", (...row) => {
    const [format, schema, query, cause] = row;
    const parse = () => routeOf(format, schema).parse(`/?${query}`);
    expect([refusal(parse), thrown(parse).message]).toEqual(["invalid f", expect.stringContaining(cause)]);
    expect(routeOf(format, schema.catch("caught")).parse(`/?${query}`)).toEqual({ f: "caught" });
    expect(routeOf(format, schema.optional(), { lenient: true }).parse(`/?${query}`)).toEqual({});
  });

  test.each(UNSPELLABLE)("unspellable value %# is refused", (format, schema, f, cause) => {
    const build = () => routeOf(format, schema).build({ f });
    expect([refusal(build), thrown(build).message]).toEqual(["invalid f", expect.stringContaining(cause)]);
  });

  test.each([
    ["/{?f*}", "f"],
    ["/{?...}", "f"],
    ["/?key={f}", "key"],
    ["/?key={f*}", "key"],
  ])("a format spells the list in %s", (template, key) => {
    const links = [json, brackets, pipes].map((format) => {
      const target = route(template, { f: ints }, { format });
      const link = target.build({ f: [1, 2] });
      expect(target.parse(link)).toEqual({ f: [1, 2] });
      return decodeURIComponent(link);
    });
    expect(links).toEqual([`/?${key}=[1,2]`, `/?${key}[0]=1&${key}[1]=2`, `/?${key}=1|2`]);
  });

  test.each([json, brackets, pipes])("without a schema, format %# gives texts", (format) => {
    const target = route("/{?one,many*}", {}, { format });
    expect(target.parse(target.build({ one: 5, many: ["a", 1] }))).toEqual({ one: "5", many: ["a", "1"] });
    expect(refusal(() => target.build({ one: { a: 1 }, many: [{ a: 1 }] }))).toBe("invalid one many");
  });

  test.each([json, brackets, pipes])("under format %#, a refinement runs once a call", (format) => {
    let calls = 0;
    const target = routeOf(
      format,
      z.array(z.union([z.literal("all"), int])).refine(() => ++calls),
    );
    const link = target.build({ f: [1] });
    expect(calls).toBe(1);
    target.parse(link);
    expect(calls).toBe(2);
  });

  test("update removes all the keys of a variable, and keeps those that it does not patch", () => {
    const target = route("/{?f,page}", { f: withA(int).optional(), page: int.optional() }, { format: brackets });
    expect(target.update("/?f[a]=1&f[b]=2&utm=x", { f: null })).toBe("/?utm=x");
    expect(target.update("/?f[a]=1&f[b]=2&utm=x", { page: 2 })).toBe("/?f[a]=1&f[b]=2&page=2&utm=x");
  });

  test("a key that another variable reads is not written", () => {
    const target = route("/?f={f}&f[a]={other}", { f: z.record(text, int) }, { format: { f: brackets } });
    expect(refusal(() => target.build({ f: { a: 1 }, other: null }))).toBe("invalid f");
  });

  test("a variable that is named for a format must be able to take it", () => {
    expect(refusal(() => route("/{f}", {}, { format: { f: json } }))).toBe("template");
    expect(refusal(() => route("/{?f}", { f: int }, { format: { f: pipes } }))).toBe("template");
    expect(refusal(() => route("/{?f}", {}, { format: { f: "json" } }))).toBe("template");
  });
});

test("a query set keeps its own spelling, unless it is named for a format", () => {
  const build = (format) => fullRoute("/{?f*}", { f: withA(int) }, { format }).build({ f: { a: 1 } });
  expect([build(brackets), build({ f: brackets })]).toEqual(["/?a=1", "/?f%5Ba%5D=1"]);
});

test("an object without a format is refused with a message that names them", () => {
  const { message } = thrown(() => fullRoute("/{?f}", { f: withA(int) }).build({ f: { a: 1 } }));
  expect(message).toMatch(/json or brackets/);
});

test.each(["", "\ud800", 5, undefined])("%j is no separator", (separator) => {
  expect(refusal(() => delimited(separator))).toBe("template");
});

test("a key that is missing in an object that requires itself is named", () => {
  const condition = z.discriminatedUnion("op", [
    z.object({ op: z.literal("not"), of: z.lazy(() => condition) }),
    z.object({ op: z.literal("set") }),
  ]);
  const target = fullRoute("/{?f}", { f: condition }, { format: brackets });
  const pathOf = (url) => target.safeParse(url).error.issues[0].path.join(".");
  expect(["/", "/?f[op]=not"].map(pathOf)).toEqual(["f.op", "f.of.op"]);
});

test.each([json, brackets])("a lone surrogate is refused, in a key as in a value (%#)", (format) => {
  const target = fullRoute("/{?f}", { f: z.record(text, text) }, { format });
  for (const f of [{ a: "\ud800" }, { "\udc00": "a" }]) expect(refusal(() => target.build({ f }))).toBe("invalid f");
  expect(target.parse(target.build({ f: { a: "😀" } }))).toEqual({ f: { a: "😀" } });
});
