// Blanks, nulls and bad keys inside a value, in every spelling.
import { route } from "hrefine";
import { brackets, delimited, json } from "hrefine/formats";
import { toSchema } from "hrefine/interop";
import { route as miniRoute } from "hrefine/mini";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { refusal } from "../support/refusal.js";

const [text, int] = [z.string(), z.int()];
const texts = z.array(text);
const queryOf = (link) => decodeURIComponent(link.split("?")[1] ?? "");

describe("a blank keeps its place in a tuple", () => {
  const span = z.tuple([int.optional(), int.optional()]);
  const nullSpan = z.tuple([int.nullable(), int.nullable()]);

  test.each([
    ["{?f*}", span, {}, [undefined, 50], "f=&f=50"],
    ["{?f*}", span, {}, [5, undefined], "f=5&f="],
    ["{?f*}", span.default([1, 9]), {}, [undefined, undefined], "f=&f="],
    ["{?f*}", nullSpan, {}, [null, 50], "f=&f=50"],
    ["{?f}", span, {}, [undefined, 50], "f=,50"],
    ["{?f}", nullSpan, {}, [null, null], "f=,"],
    ["{?f*}", z.tuple([text, int.optional(), int]), {}, ["", undefined, 1], "f=&f=&f=1"],
    [
      "{?f*}",
      z.array(span),
      {},
      [
        [undefined, 2],
        [3, undefined],
      ],
      "f=,2&f=3,",
    ],
    ["{?f*}", z.object({ price: span }), {}, { price: [undefined, 50] }, "price=&price=50"],
    ["{?f}", span, { format: delimited("|") }, [undefined, 50], "f=|50"],
    ["{?f}", span, { format: brackets }, [undefined, 50], "f[0]=&f[1]=50"],
    ["{?f}", span, { format: json }, [undefined, 50], "f=[null,50]"],
  ])("%s (%#)", (template, schema, options, f, query) => {
    const target = route(`/${template}`, { f: schema }, options);
    expect(queryOf(target.build({ f }))).toBe(query);
    expect([target.parse(`/?${query}`), toSchema(target).parse({ f })]).toEqual([{ f }, { f }]);
  });

  const read = (f, query) => route("/{?f*}", { f }).parse(`/?${query}`).f;

  test("a blank where a member is required is that member's fault", () =>
    expect(route("/{?f*}", { f: z.tuple([int, int]) }).safeParse("/?f=&f=50").error.issues[0].path).toEqual(["f", 0]));

  test("a form that is all blank leaves out a tuple that needs its members", () => {
    expect(read(z.tuple([int, int]).default([1, 9]), "f=&f=")).toEqual([1, 9]);
    expect(read(span.optional(), "f=")).toBeUndefined();
  });

  test("an absent member is refused where a blank is text", () =>
    expect(refusal(() => route("/{?f*}", { f: z.tuple([text.optional(), int]) }).build({ f: [undefined, 1] }))).toBe(
      "invalid f",
    ));
});

describe.each([
  ["json", json],
  ["brackets", brackets],
])("null removes at any depth under %s", (_, format) => {
  const item = z.object({ min: int.optional(), max: int.default(9), step: int.catch(1) });
  const f = z.object({ list: z.array(item), byName: z.record(text, item), keep: int.nullable().optional(), n: int });
  const target = route("/{?f}", { f }, { format });
  const given = {
    list: [{ min: null, max: null, step: null }],
    byName: { a: { min: null }, b: null },
    keep: null,
    n: 1,
  };

  test("where the schema takes no null", () => {
    const expected = {
      f: {
        list: [{ max: 9, step: 1 }],
        byName: { a: { max: 9, step: 1 } },
        ...(format === json && { keep: null }),
        n: 1,
      },
    };
    expect(target.parse(target.build({ f: given }))).toStrictEqual(expected);
    expect(toSchema(target).parse({ f: given }).f.list).toStrictEqual([{ max: 9, step: 1 }]);
  });

  test("but not a key that is required", () =>
    expect(target.safeBuild({ f: { ...given, n: null } }).error.issues[0].path).toEqual(["f", "n"]));
});

describe.each([
  ["hrefine", route],
  ["hrefine/mini", miniRoute],
])("under lenient, in %s, an object loses only its bad keys", (_, create) => {
  const range = z.object({ min: int.optional(), max: int.default(9) });
  const ordered = range.refine(({ min = 0, max }) => min <= max, { path: ["min"] });
  const tagged = z.discriminatedUnion("by", [
    range.extend({ by: z.literal("price") }),
    z.object({ by: z.literal("day") }),
  ]);
  const long = z.object({ q: text.transform((q) => q.length), n: int.optional(), c: int.catch(0) });

  test.each([
    [range, '{"min":5,"max":"x"}', "f[min]=5&f[max]=x", { min: 5, max: 9 }],
    [z.object({ a: range, q: text }), '{"a":{"min":"x"},"q":"t"}', "f[a][min]=x&f[q]=t", { a: { max: 9 }, q: "t" }],
    [
      z.object({ a: z.object({ n: int }).optional(), q: text }),
      '{"a":{"n":"x"},"q":"t"}',
      "f[a][n]=x&f[q]=t",
      { q: "t" },
    ],
    [
      z.object({ ids: z.array(int), n: int.nullable(), q: text }),
      '{"ids":[1,"x"],"n":"x","q":"t"}',
      "f[ids]=1,x&f[n]=x&f[q]=t",
      { ids: [], n: null, q: "t" },
    ],
    [
      z.array(range),
      '[{"min":"x","max":2},{"min":1}]',
      "f[0][min]=x&f[0][max]=2&f[1][min]=1",
      [{ max: 2 }, { min: 1, max: 9 }],
    ],
    [z.record(text.length(1), int), '{"a":1,"b":"x","cc":3}', "f[a]=1&f[b]=%E9&f[cc]=3&f[d=4", { a: 1 }],
    [z.strictObject({ a: int }), '{"a":1,"b":2}', "f[a]=1&f[b]=2", { a: 1 }],
    [ordered, '{"min":5,"max":2}', "f[min]=5&f[max]=2", { max: 2 }],
    [tagged, '{"by":"price","min":"x"}', "f[by]=price&f[min]=x", { by: "price", max: 9 }],
    [range.and(z.object({ q: text })), '{"min":"x","q":"t"}', "f[min]=x&f[q]=t", { max: 9, q: "t" }],
    [long, '{"q":"Tea","n":"x","c":"x"}', "f[q]=Tea&f[n]=x&f[c]=x", { q: 3, c: 0 }],
    [range, '{"min":"x"}', "f[min]=x", undefined],
    [z.object({ a: int, b: int }), '{"a":1,"b":"x"}', "f[a]=1&f[b]=x", undefined],
  ])("%#", (schema, jsonText, pairs, f) => {
    for (const [format, query] of [
      [json, `f=${jsonText}`],
      [brackets, pairs],
    ]) {
      const target = create("/{?f,page}", { f: schema.optional(), page: int.optional() }, { format, lenient: true });
      expect(target.parse(`/?${query}`)).toEqual({ f });
      expect(toSchema(target).parse({ f: JSON.parse(jsonText) })).toEqual({ f });
      // What `update` and `normalize` keep needs no lenience.
      const strict = create("/{?f,page}", { f: schema.optional(), page: int.optional() }, { format });
      expect(strict.parse(target.update(`/?${query}`, { page: 2 }))).toEqual({ f, page: 2 });
      if (target.normalize) expect(strict.parse(target.normalize(`/?${query}`))).toEqual({ f });
    }
  });

  test("however many they are", () => {
    const target = create("/{?f}", { f: z.record(text, int) }, { format: brackets, lenient: true });
    const bad = Array.from({ length: 300 }, (_, index) => `f[k${index}]=x`).join("&");
    expect(target.parse(`/?${bad}&f[good]=1`)).toEqual({ f: { good: 1 } });
  });
});

describe("brackets", () => {
  const read = (f, query) => route("/{?f}", { f }, { format: brackets }).parse(`/?${query}`).f;

  test.each([
    ["f[0]=a&f[]=b&f[2]=c", ["a", "b", "c"]],
    ["f[]=a&f[]=b&f[5]=d&f[]=e&f[3]=c", ["a", "b", "c", "d", "e"]],
    ["f=a,b", ["a", "b"]],
    ["f=a%2Cb", ["a,b"]],
    ["f=a,b&f=c", ["a,b", "c"]],
    ["f[]=a,b", ["a,b"]],
    ["f[0]=a,b", ["a,b"]],
  ])("%s", (query, list) => {
    expect(read(texts, query)).toEqual(list);
    expect(read(z.record(text, texts), query.replaceAll("f", "f[k]"))).toEqual({ k: list });
    expect(route("/{?f*}", {}, { format: brackets }).parse(`/?${query}`).f).toEqual(list);
  });

  test("text with a comma stays text wherever the schema takes it", () => {
    for (const member of [text, z.unknown(), z.union([texts, text])]) {
      expect(read(z.object({ a: member }), "f[a]=x,y")).toEqual({ a: "x,y" });
    }
  });
});

describe("a space becomes a plus", () => {
  const read = (f, query, options) => route("/{?f}", { f }, options).safeParse(`/?f=${query}`).data?.f;

  test("only where the whole schema refuses the text as it came", () => {
    expect(read(text.trim().email(), "%20ann%40x.test")).toBe("ann@x.test");
    expect(read(z.array(text.trim().email()), "a@x.test,+b@x.test")).toEqual(["a@x.test", "b@x.test"]);
    expect(read(text.trim().email(), "a+b@x.test")).toBe("a+b@x.test");
    expect(read(text.trim().e164(), "+4915112345678")).toBe("+4915112345678");
  });

  test.each([z.email(), text.trim().pipe(z.email())])("never inside JSON (%#)", (email) => {
    expect(read(z.object({ email }), '{"email":"a b@x.test"}', { format: json })).toBeUndefined();
    expect(read(email, "a+b@x.test", { format: json })).toBe("a+b@x.test");
  });
});

describe("a recursive schema", () => {
  const tree = z.lazy(() => z.union([z.array(tree), int]));
  const makeNode = () => z.object({ n: int, next: z.lazy(makeNode).optional() });

  const makeFork = () => z.object({ n: int, left: z.lazy(makeFork).optional(), right: z.lazy(makeFork).optional() });

  test.each([
    [makeFork(), { n: 1, left: { n: 2, right: { n: 3 } } }],
    [z.json(), "a"],
    [z.json(), { a: [{ b: "x" }] }],
    [tree, [1, [2, [3]]]],
    [makeNode(), { n: 1, next: { n: 2, next: { n: 3 } } }],
  ])("is read and written (%#)", (schema, f) => {
    for (const format of [json, brackets]) {
      const target = route("/{?f}", { f: schema }, { format });
      expect(target.parse(target.build({ f }))).toEqual({ f });
    }
  });

  test("does not wrap a text without end", () => {
    expect(route("/{?f}", { f: z.json() }).parse("/?f=a")).toEqual({ f: "a" });
    expect(refusal(() => route("/{?f}", { f: tree }).parse("/?f=x"))).toBe("invalid f");
  });
});

// The oldest zod has neither of these.
test.runIf(z.looseRecord)("z.looseRecord hands on the keys that it does not know, as text", () => {
  const f = z.looseRecord(text.startsWith("n_"), int);
  for (const [template, query, options] of [
    ["/{?f*}", "n_a=007&other=007&blank=", {}],
    ["/{?f}", "f[n_a]=007&f[other]=007&f[blank]=", { format: brackets }],
    ["/{?f}", 'f={"n_a":"7","other":"007","blank":""}', { format: json }],
  ]) {
    expect(route(template, { f }, options).parse(`/?${query}`)).toEqual({ f: { n_a: 7, other: "007", blank: "" } });
  }
  expect(refusal(() => route("/{?f*}", { f }).parse("/?other=%E9"))).toBe("invalid f");
});

test.runIf(z.fromJSONSchema).each(["{?f}", "{?f*}", "{?...}"])(
  "an array from z.fromJSONSchema is a list in %s",
  (template) => {
    const f = z.fromJSONSchema({
      type: "array",
      items: { type: "integer" },
      uniqueItems: true,
      contains: { const: 1 },
    });
    const target = route(`/${template}`, { f });
    expect(target.parse(target.build({ f: [1, 2] }))).toEqual({ f: [1, 2] });
    expect(target.parse("/?f=1&f=2")).toEqual({ f: [1, 2] });
    expect([refusal(() => target.parse("/?f=1&f=01")), refusal(() => target.build({ f: [1, 1] }))]).toEqual([
      "invalid f",
      "invalid f",
    ]);
  },
);

describe("build takes what a pipe only tidies", () => {
  const unlessBlank = (schema) => z.preprocess((value) => value || undefined, schema);
  const trimming = (schema) => z.preprocess((value) => value?.trim(), schema);

  test.each([
    [unlessBlank(text.optional()), "", ""],
    [unlessBlank(z.email().default("a@x.test")), "", ""],
    [unlessBlank(text).optional(), "", ""],
    [trimming(text), " tea ", "f=tea"],
    [trimming(z.email()), " a@x.test", "f=a@x.test"],
    [text.trim().pipe(z.email()), " a@x.test", "f=a@x.test"],
    [z.array(trimming(text)), [" a", "b "], "f=a,b"],
  ])("%#", (schema, f, query) => expect(queryOf(route("/{?f}", { f: schema }).build({ f }))).toBe(query));
});

test("normalize keeps the good keys beside one that was caught", () => {
  const f = z.object({
    q: text.transform((q) => q.length),
    page: int.catch(1),
    size: int.transform(String).catch("9"),
  });
  const target = route("/{?f*}", { f });
  expect(target.normalize("/?q=Tea&page=x&size=big")).toBe("/?q=Tea");
});

test("toSchema keeps an empty list under brackets", () =>
  expect(toSchema(route("/{?f*}", {}, { format: brackets })).parse({ f: [] })).toEqual({ f: [] }));

test.each([json, brackets, delimited("|")])("toSchema takes text beside format %#", (format) => {
  const target = route("/{?q,f}", { q: text, f: texts.optional() }, { format });
  for (const q of ["tea", "a&b=c", '"5"', "a,b"]) expect(toSchema(target).parse({ q })).toEqual({ q });
});
