// URLs as people and other programs write them.
import vm from "node:vm";
import { route } from "hrefine";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { refusal, thrown } from "../support/refusal.js";

const UUID = "123e4567-e89b-42d3-a456-426614174000";
const lang = z.enum(["fr", "de"]);
const viaSearchParams = (target, values) => {
  const url = new URL(target.build(values), "https://x.test");
  url.search = `${url.searchParams}`;
  return target.parse(url);
};

describe("the schema guides splitting", () => {
  test.each([
    ["/p/{id}-{slug}", { id: z.int() }, "/p/42-red-wool-hat", { id: 42, slug: "red-wool-hat" }],
    ["/p/{id}-{slug}", { id: z.uuid() }, `/p/${UUID}-red-hat`, { id: UUID, slug: "red-hat" }],
    ["/p/{slug}-{id}", { id: z.uuid() }, `/p/red-hat-${UUID}`, { slug: "red-hat", id: UUID }],
    ["/p/{day}-{slug}", { day: z.iso.date() }, "/p/2024-02-03-a-b", { day: "2024-02-03", slug: "a-b" }],
    ["/r/{a}-{b}", { a: z.int(), b: z.int() }, "/r/-1--2", { a: -1, b: -2 }],
    ["/v/{n}.{rest}", { n: z.int() }, "/v/1.2.3", { n: 1, rest: "2.3" }],
    ["/{on}-{x}", { on: z.boolean() }, "/true-a-b", { on: true, x: "a-b" }],
    ["/{on}-{x}", { on: z.stringbool() }, "/true-a-b", { on: true, x: "a-b" }],
    ["/{n}-{x}", { n: z.union([z.int(), z.literal("all")]) }, "/all-a-b", { n: "all", x: "a-b" }],
    ["{/lang}/{path*}", { lang: lang.optional() }, "/guide/intro", { path: "guide/intro" }],
    ["{/lang}/{path*}", { lang: lang.optional() }, "/fr/intro", { lang: "fr", path: "intro" }],
    ["{/lang}{/slug}", { lang: lang.optional() }, "/about", { slug: "about" }],
    ["/a{/year}{/slug}", { year: z.int().optional() }, "/a/tea", { slug: "tea" }],
    ["/u/{name}{.ext}", { ext: z.enum(["json"]).optional() }, "/u/jo.doe", { name: "jo.doe" }],
    ["/f/{path*}{/page}", { page: z.int().optional() }, "/f/a/b", { path: "a/b" }],
    ["/s?k={n}-{x}", { n: z.int() }, "/s?k=1-a-b", { n: 1, x: "a-b" }],
  ])("%s reads and builds a URL whose first split does not fit (%#)", (template, schema, url, values) => {
    expect(route(template, schema).parse(url)).toEqual(values);
    expect(route(template, schema).build(values)).toBe(url);
  });

  test("a bound or a refinement has no say, and catch makes nothing fit", () => {
    expect(refusal(() => route("{/n}{/x}", { n: z.int().min(10).optional() }).parse("/5"))).toBe("invalid n");
    expect(route("/{n}-{x}", { n: z.int().catch(0) }).parse("/7-a-b")).toEqual({ n: 7, x: "a-b" });
  });

  test("where no split fits, the first one's error stands", () => {
    expect(thrown(() => route("/{n}-{x}", { n: z.int() }).parse("/a-b-c")).message).toContain('"a-b"');
    expect(refusal(() => route("/{a}-{n}-{b}", { n: z.int() }).parse(`/${"x-".repeat(50_000)}x`))).toBe("invalid n");
  });

  test("build refuses what would still be misread", () =>
    expect(refusal(() => route("{/lang}/{path*}", { lang: lang.optional() }).build({ path: "fr/x" }))).toMatch(
      /^invalid/,
    ));
});

describe("forms and hand-typed text", () => {
  const read = (schema, query, template = "/r{?v}") => route(template, { v: schema }).parse(`/r?${query}`).v;

  test.each([
    ["an email", z.email().optional(), undefined],
    ["text with a minimum", z.string().min(1).default("all"), "all"],
    ["a refined text", z.string().refine(Boolean).nullable(), null],
    ["an enum", lang.optional(), undefined],
    ["a pipe", z.string().pipe(z.email()).optional(), undefined],
    ["a list of emails", z.array(z.email()), []],
    ["any text", z.string().optional(), ""],
    ["an email or nothing", z.email().or(z.literal("")), ""],
  ])("a blank field, for %s", (_, schema, value) => expect(read(schema, "v=")).toEqual(value));

  test("a blank field that is required is missing", () =>
    expect(thrown(() => read(z.email(), "v=")).issues[0].message).toBe("a value is required"));

  test.each([z.boolean(), z.stringbool(), z.coerce.boolean().default(false)])(
    "a checkbox beside a hidden field (%#)",
    (schema) =>
      expect(["v=0&v=1", "v=on&v=false", "v=0&v=0", "v=0&v"].map((query) => read(schema, query))).toEqual([
        true,
        true,
        false,
        true,
      ]),
  );

  test.each([
    [z.number(), "+5", 5],
    [z.number(), "%2B5", 5],
    [z.number(), "1e+3", 1000],
    [z.int(), "5.", 5],
    [z.number(), "48.85661400000000000001", 48.856614],
    [z.bigint(), "+7", 7n],
    [z.email(), "a+b@x.test", "a+b@x.test"],
    [z.e164(), "+4915112345678", "+4915112345678"],
    [z.base64(), "a+++", "a+++"],
    [z.date(), "2031-03-04T05:06+01:00", new Date("2031-03-04T04:06Z")],
    [z.array(z.email()), "a+b@x.test,c@x.test", ["a+b@x.test", "c@x.test"]],
    [z.union([z.email(), z.int()]), "a+b@x.test", "a+b@x.test"],
    [z.string(), "a+b", "a b"],
  ])("text that was typed by hand (%#)", (schema, text, value) => expect(read(schema, `v=${text}`)).toEqual(value));

  test.each(["9007199254740993", "9007199254740993.5", "5%20", "+-5", "."])("%s is no number", (text) =>
    expect(refusal(() => read(z.number(), `v=${text}`))).toBe("invalid v"),
  );

  test("a plus is a plus in mailto, tel and sms, unless the option says otherwise", () => {
    expect(route("sms:{to}{?body}").parse("sms:+49151?body=1+1")).toEqual({ to: "+49151", body: "1+1" });
    expect(route("sms:{to}{?body}", {}, { space: "+" }).parse("sms:1?body=a+b").body).toBe("a b");
  });

  test("the first half of a pipe gets text, and what it hands on is read by type", () => {
    const seen = [];
    expect(
      read(
        z.preprocess((text) => (seen.push(text), text), z.int()),
        "v=007",
      ),
    ).toBe(7);
    expect(seen.at(-1)).toBe("007");
    expect(
      read(
        z.preprocess((text) => text.split("|"), z.array(z.int())),
        "v=1|2",
      ),
    ).toEqual([1, 2]);
    expect(read(z.string().trim().pipe(z.coerce.date()), "v=2024-02-03")).toEqual(new Date("2024-02-03"));
    expect(read(z.int().pipe(z.coerce.string()), "v=7")).toBe("7");
    expect(refusal(() => read(z.string().pipe(z.coerce.number()), "v=0x10"))).toBe("invalid v");
  });

  test("build refuses what a pipe would read back as another value", () => {
    const target = route("/r{?v}", { v: z.preprocess((text) => text.toLowerCase(), z.string()) });
    expect(target.build({ v: "a" })).toBe("/r?v=a");
    expect(refusal(() => target.build({ v: "A" }))).toBe("invalid v");
  });
});

describe("lists", () => {
  test.each([
    ["/r{?t*}", undefined, "t[]=a&t[]=b", ["a", "b"]],
    ["/r{?t*}", undefined, "t[1]=b&t[0]=a&t[10]=c", ["a", "b", "c"]],
    ["/r{?t}", z.array(z.string()), "t[]=a%2Cb", ["a,b"]],
    ["/r?k={t*}", undefined, "k[]=a", ["a"]],
    ["/r{?t*}", z.set(z.int()), "t[]=1&t[]=2", new Set([1, 2])],
    ["/r{?t*}", z.array(lang), "t=fr,de&t=fr", ["fr", "de", "fr"]],
    ["/r{?t*}", z.array(z.uuid()), `t=${UUID}%2C${UUID}`, [UUID, UUID]],
    ["/r{?t*}", z.array(z.enum(["a,b", "a"])), "t=a,b", ["a,b"]],
    ["/r{?t}", z.union([z.string(), z.array(z.string())]), "t[]=a", ["a"]],
    ["/r{?t}", undefined, "t[]=a", undefined],
  ])("%s reads %#", (template, t, query, value) =>
    expect(route(template, t && { t }).parse(`/r?${query}`).t).toEqual(value),
  );

  test("what else the template has takes a bracketed key first", () => {
    expect(route("/r{?t*}&{rest}").parse("/r?t=a&t[]=b")).toEqual({ t: ["a"], rest: { "t[]": "b" } });
    expect(route("/r{?t*}&t[]={u}").parse("/r?t[]=b")).toEqual({ u: "b" });
  });

  test("rows are comma lists", () => {
    const target = route("/r{?sort*}", { sort: z.array(z.tuple([z.string(), z.int()])).default([["id", 1]]) });
    expect(
      target.build({
        sort: [
          ["a,b", 1],
          ["c", 2],
        ],
      }),
    ).toBe("/r?sort=a%2Cb,1&sort=c,2");
    for (const sort of [[], [["price", 2]]]) expect(viaSearchParams(target, { sort })).toEqual({ sort });
  });

  test("a cleared filter stays cleared", () => {
    for (const template of ["/r{?t}", "/r{?t*}", "/r?k={t}"]) {
      for (const item of [z.string(), z.enum(["a"])]) {
        const target = route(template, { t: z.array(item).default(["a"]) });
        expect(viaSearchParams(target, { t: [] })).toEqual({ t: [] });
        expect(target.parse(target.update(target.build({ t: [] }), {}))).toEqual({ t: [] });
      }
    }
    const set = route("/r{?f*}", { f: z.object({ s: z.array(lang).default(["fr"]) }) });
    expect(viaSearchParams(set, { f: { s: [] } })).toEqual({ f: { s: [] } });
  });

  test.each(["/r{/t*}", "/r{#t}", "/r{?t*}&{rest}"])("%s has no place for a cleared list", (template) =>
    expect(refusal(() => route(template, { t: z.array(z.string()).default(["a"]) }).build({ t: [] }))).toBe(
      "invalid t",
    ),
  );
});

describe("pairs outside the query", () => {
  const callback = route("/cb#token={token}&expires={expires}", { expires: z.int().optional() });
  const matrix = route("/{car}{;color,year}/sale", { year: z.int().optional() });

  test("come in any order, past unknown keys", () => {
    expect(callback.parse("/cb#type=bearer&expires=60&token=a+b%26")).toEqual({ token: "a+b&", expires: 60 });
    expect(callback.parse("/cb#token=a")).toEqual({ token: "a" });
    expect(matrix.parse("/ka;year=2020;jsessionid=9;color=red/sale")).toEqual({ car: "ka", color: "red", year: 2020 });
  });

  test("keep their unknown keys through update", () => {
    expect(callback.update("/cb#type=bearer&token=a", { expires: 5 })).toBe("/cb#token=a&expires=5&type=bearer");
    expect(matrix.update("/ka;sid=9;color=red/sale", { year: 1 })).toBe("/ka;color=red;year=1;sid=9/sale");
    expect(matrix.update("/ka;color=a;color=b/sale", { car: "x" })).toBe("/x;color=a;color=b/sale");
  });

  test("a base may end in #!", () => {
    const target = route("/p/{id}", {}, { base: "/app#!" });
    expect(target.build({ id: 1 })).toBe("/app#!/p/1");
    expect(target.update("https://x.test/app?a=1#!/p/1", { id: 2 })).toBe("https://x.test/app?a=1#!/p/2");
  });
});

describe("templates", () => {
  test("{?...} stands for the keys that the template does not name", () => {
    const target = route("/u/{id}{?q,...}{#at}", {
      z: z.int(),
      at: z.string(),
      id: z.int(),
      "a b": z.set(z.int()),
      q: z.string(),
    });
    expect(target.variables.map(({ name }) => name)).toEqual(["id", "q", "z", "a b", "at"]);
    expect(target.build({ id: 1, q: "x", z: 2, "a b": new Set([3, 4]), at: "y" })).toBe(
      "/u/1?q=x&z=2&a%20b=3&a%20b=4#y",
    );
    expect(route("/s{?...}", z.object({})).build()).toBe("/s");
    expect(route("/s{?...}", {}, { lenient: true }).parse("/s?a=1")).toEqual({});
    expect(thrown(() => route("/s{?...}", undefined, { lenient: true })).message).toContain("it needs one");
    expect(route("/s?a=1{&...}", { b: z.int() }).build({ b: 2 })).toBe("/s?a=1&b=2");
  });

  test("extend keeps {?...} to the schema that it came with", () => {
    const parent = route("/u/{id}{?...}", { q: z.string().optional() });
    expect(parent.extend("/{post}", { post: z.int() }).build({ id: 1, post: 2, q: "a" })).toBe("/u/1/2?q=a");
    expect(parent.extend("{?...}", { id: z.int(), n: z.int() }).build({ id: 1, n: 2, q: "a" })).toBe("/u/1?q=a&n=2");
    expect(refusal(() => parent.extend("/x", { other: z.int() }))).toBe("template");
  });

  test.each(["/f/:from-:to", "/f/:name.:ext", "/:a,:b/x"])("%s is refused with a hint", (template) =>
    expect(thrown(() => route(template)).message).toContain("{from}-{to}"),
  );

  test("a query set reads intersections and discriminated unions", () => {
    const f = z.discriminatedUnion("by", [
      z.object({ by: z.literal(1), v: z.int() }),
      z.object({ by: z.literal("name"), v: z.string() }),
    ]);
    const target = route("/s{?f*}", { f: f.and(z.object({ on: z.boolean().default(false) })) });
    expect(target.parse("/s?by=1&v=007&on")).toEqual({ f: { by: 1, v: 7, on: true } });
    expect(target.parse("/s?by=name&v=007")).toEqual({ f: { by: "name", v: "007", on: false } });
    expect(target.build({ f: { by: "name", v: "007" } })).toBe("/s?by=name&v=007");
    expect(thrown(() => target.parse("/s?by=1&v=x")).issues[0].path).toEqual(["f", "v"]);
  });
});

describe("the keys of a query set", () => {
  test("a list among them reads key[] and key[0], unless an open set takes those", () => {
    const f = z.object({ a: z.array(z.int()), b: z.array(z.string()).default(["x"]) });
    const target = route("/r{?f*}", { f });
    expect(target.parse("/r?a[]=1&a[]=2&b[1]=z&b[0]=y")).toEqual({ f: { a: [1, 2], b: ["y", "z"] } });
    expect(viaSearchParams(target, { f: { a: [], b: [] } })).toEqual({ f: { a: [], b: [] } });
    expect(target.with({ lenient: true }).parse("/r?a[]=x&b=y")).toEqual({ f: { a: [], b: ["y"] } });
    expect(route("/r{?f*}&{rest}", { f }).parse("/r?a[]=1")).toEqual({ f: { a: [], b: ["x"] }, rest: { "a[]": "1" } });
  });

  test("are typed by the side of an intersection that knows them", () => {
    const f = z.object({ a: z.array(z.string()) }).and(z.object({ n: z.array(z.int()), at: z.int() }));
    expect(route("/r{?f*}", { f }).parse("/r?a=x&n=1&n=2&at=3&at=4")).toEqual({ f: { a: ["x"], n: [1, 2], at: 3 } });
  });

  test("keep a null that any member of a union takes", () => {
    const member = (k, v) => z.object({ k: z.literal(k), v });
    const target = route("/r{?f*}", {
      f: z.discriminatedUnion("k", [member("a", z.int()), member("b", z.int().nullable())]),
    });
    expect(target.parse(target.build({ f: { k: "b", v: null } }))).toEqual({ f: { k: "b", v: null } });
  });
});

describe("lenient", () => {
  const options = { lenient: true };
  const span = (path) =>
    z
      .object({ from: z.int().optional(), to: z.int().optional(), q: z.string().optional() })
      .refine(({ from = 0, to = from }) => from <= to, { path });

  test("drops only the bad keys of a query set", () => {
    const filter = z.object({ min: z.int().optional(), max: z.int().default(9), q: z.string().optional() });
    const target = route("/s{?filter*,page}", { filter, page: z.int().optional() }, options);
    expect(target.parse("/s?min=x&max=y&q=tea")).toEqual({ filter: { max: 9, q: "tea" } });
    expect(target.parseParams({ searchParams: { min: "x", q: "tea" } })).toEqual({ filter: { max: 9, q: "tea" } });
    expect(target.update("/s?min=x&q=tea", { page: 2 })).toBe("/s?q=tea&page=2");
    expect(target.normalize("/s?min=x&q=tea")).toBe("/s?q=tea");
    expect(route("/s?{rest}", {}, options).parse("/s?a=%FF&%FF=1&b=2")).toEqual({ rest: { b: "2" } });

    const needsMin = route("/s{?filter*}", { filter: filter.required({ min: true }).optional() }, options);
    expect(needsMin.parse("/s?min=x&q=tea")).toEqual({});
  });

  test("drops a query or fragment value only where it may be absent", () => {
    const target = route(
      "/s{/n}{?a,b,c:[a-z]+}{#d}",
      { n: z.int().optional(), a: z.int(), b: z.array(z.int()), d: z.int().default(1) },
      options,
    );
    expect(target.parse("/s?a=1&b=1,x&c=7#x")).toEqual({ a: 1, b: [], d: 1 });
    expect([refusal(() => target.parse("/s?a=x")), refusal(() => target.parse("/s/x?a=1"))]).toEqual([
      "invalid a",
      "invalid n",
    ]);
    expect(target.parseParams({ searchParams: { a: "1", b: { x: 1 } } })).toEqual({ a: 1, b: [], d: 1 });
  });

  test("a failed refinement drops what it names, or else all that may go", () => {
    const url = "/r?from=5&to=1&q=a";
    expect(route("/r{?from,to,q}", span(["to"]), options).parse(url)).toEqual({ from: 5, q: "a" });
    expect(route("/r{?from,to,q}", span([]), options).parse(url)).toEqual({});
    expect(route("/r{?from,to,q}", span(["to"]), options).normalize(url)).toBe("/r?from=5&q=a");
  });

  test("never holds for a patch", () => {
    const target = route("/r{?from,to,q}", span(["to"]), options);
    expect(target.update("/r?from=5&to=1", { q: "b" })).toBe("/r?from=5&q=b");
    expect(refusal(() => target.update("/r?from=1&to=3", { from: 5 }))).toBe("invalid to");
    expect(refusal(() => target.update("/r", { from: "x" }))).toBe("invalid from");
  });

  test.each([z.string().catch("?"), z.any().catch("?"), z.preprocess((text) => `${text}`, z.string()).catch("?")])(
    "catch covers escapes that are not UTF-8 (%#)",
    (q) => expect(route("/s{?q}", { q }).parse("/s?q=%E9")).toEqual({ q: "?" }),
  );
});

describe("update loses and adds nothing", () => {
  test("an item with a comma stays one item", () => {
    const target = route("/s{?f,g}", { f: z.array(z.string()) });
    expect(target.parse(target.update("/s?f[]=a%2Cb", { g: 1 }))).toEqual({ f: ["a,b"], g: "1" });
  });

  test.each([
    ["/s{?ids,p}", {}, "/s?ids=1,2", "/s?ids=1,2&p=2"],
    ["/s{?ids,p}", { ids: z.int() }, "/s?ids=1&ids=2", "/s?ids=1&ids=2&p=2"],
    ["/s{?on,p}", { on: z.boolean() }, "/s?on&on=0", "/s?on=true&on=0&p=2"],
    ["/s{?t*,p}", {}, "/s?t[]=a&t[]=b", "/s?t[]=a&t[]=b&p=2"],
    ["/s{/tab}{?p}", { tab: z.string().default("home") }, "/s", "/s?p=2"],
    ["/s{?f*,p}", { f: z.object({ a: z.int().default(1) }) }, "/s", "/s?p=2"],
    ["/s{?at,p}", { at: z.date().default(() => new Date()) }, "/s?utm=a+b", "/s?p=2&utm=a+b"],
    ["/s{?p}&k={a}-{b}", { a: z.int().default(1), b: z.int().default(2) }, "/s", "/s?p=2"],
    ["/s{?p}#a={a}&b={b}", { a: z.int().default(1), b: z.int().default(2) }, "/s", "/s?p=2"],
    ["/s?v=1{&p}", {}, "/s?v=1&v=2", "/s?v=1&p=2&v=2"],
    ["{?p}", {}, "?x=1#top", "?p=2&x=1#top"],
    ["{?p}", {}, "", "?p=2"],
    ["/s{?p}", {}, new URLSearchParams("x=1"), "?p=2&x=1"],
  ])("%s (%#)", (template, schema, input, url) => expect(route(template, schema).update(input, { p: 2 })).toBe(url));

  test("defaults are written where the option says so", () =>
    expect(route("/s{?n}", { n: z.int().default(1) }, { defaults: "write" }).update("/s", {})).toBe("/s?n=1"));

  test("a patch to one variable of a pair writes the default of the other", () =>
    expect(route("/s?k={a}-{b}", { a: z.int().default(1), b: z.int().default(2) }).update("/s", { a: 5 })).toBe(
      "/s?k=5-2",
    ));
});

describe("input", () => {
  test("a URLSearchParams needs a path without variables", () => {
    expect(route("https://x.test/s{?q}").parse(new URLSearchParams("q=a+b"))).toEqual({ q: "a b" });
    expect(refusal(() => route("/s{/id}{?q}").parse(new URLSearchParams("q=a")))).toBe("invalid");
  });

  test("parseParams refuses bare variables and promises", () => {
    const target = route("/s{/id}{?q}");
    for (const input of [
      { id: "1" },
      { params: null, q: "a" },
      { searchParams: Promise.resolve({}) },
      Promise.resolve({ params: {} }),
      { params: Promise.resolve({}) },
      new URLSearchParams("q=a"),
    ]) {
      expect(refusal(() => target.parseParams(input))).toBe("invalid");
    }
    expect(target.parseParams({ params: { id: "1" }, request: {} })).toEqual({ id: "1" });
    expect(target.parseParams({ params: { id: "1" }, searchParams: null, q: "a" })).toEqual({ id: "1" });
    const pending = Promise.resolve({});
    expect(route("/s/{id}").parseParams({ params: { id: "1" }, searchParams: pending })).toEqual({ id: "1" });
    expect(route("/s{?q}").parseParams({ params: pending, searchParams: { q: "a" } })).toEqual({ q: "a" });
    expect(refusal(() => route("/s", z.strictObject({})).parseParams({ searchParams: pending }))).toBe("invalid");
  });

  test("values from another realm are what they are", () => {
    const [at, ids, both] = vm.runInNewContext("[new Date(0), new Set([1]), { days: [new Date(0)] }]");
    const target = route("/s{?at,ids,f*}", {
      at: z.date(),
      ids: z.set(z.int()),
      f: z.object({ days: z.array(z.date()) }),
    });
    expect(target.parse(target.build({ at, ids, f: both }))).toEqual({
      at: new Date(0),
      ids: new Set([1]),
      f: { days: [new Date(0)] },
    });
  });

  test("a readonly object gives frozen values, and keeps its refinements", () => {
    const target = route(
      "/s{?n}",
      z
        .object({ n: z.int() })
        .refine(({ n }) => n > 1)
        .readonly()
        .refine(({ n }) => n < 5),
    );
    expect(Object.isFrozen(target.parse("/s?n=3"))).toBe(true);
    expect([1, 3, 5].map((n) => target.matches(`/s?n=${n}`))).toEqual([false, true, false]);
  });

  test("text given to build gets an error about its type", () =>
    expect(thrown(() => route("/s{?n}", { n: z.int() }).build({ n: "5" })).message).toMatch(
      /expected number, received string/,
    ));
});

describe("zod's locale and error map word each message that zod has a sentence for", () => {
  const strict = () => route("/s/{id}{?n}", z.strictObject({ id: z.int(), n: z.int() }));
  const messagesWith = (config) => {
    const before = { ...z.config() };
    z.config(config);
    try {
      const calls = [
        () => strict().parse("/s/1"),
        () => strict().parse("/s/x?n=1"),
        () => strict().parse("/s/1?n=1&utm=1"),
        () => strict().build({ id: 1 }),
        () => strict().parseParams({ searchParams: { n: "1" } }),
      ];
      return calls.map((call) => thrown(call).issues[0].message);
    } finally {
      z.config({ customError: undefined, ...before });
    }
  };

  test("an error map", () => expect(new Set(messagesWith({ customError: () => "no" }))).toEqual(new Set(["no"])));
  test("a locale", () =>
    expect(messagesWith(z.locales.de()).filter((message) => !/^Un(gültig|bekannt)/.test(message))).toEqual([]));
  test("a schema's own message", () =>
    expect(
      thrown(() => route("/s{?n}", { n: z.int("Invalid input, try again") }).parse("/s?n=x")).issues[0].message,
    ).toBe("Invalid input, try again"));
});
