// The second half of a pipe reads what the first hands on, by the rules of any variable.
import { route } from "hrefine";
import { expect, test } from "vitest";
import * as z from "zod";
import { refusal } from "../support/refusal.js";

const unlessBlank = (schema) => z.preprocess((value) => (value === "" ? undefined : value), schema.optional());
const coerced = z.string().pipe(z.coerce.number());

test.each([
  [unlessBlank(z.email()), "a+b@x.test", "a+b@x.test"],
  [z.string().trim().pipe(z.email()), "a+b@x.test", "a+b@x.test"],
  [unlessBlank(z.date()), "1970-01-01T01:00:00+01:00", new Date(0)],
  [unlessBlank(z.int()), "+1", 1],
  [coerced, "+1", 1],
])("a plus that arrived as a space is mended (%#)", (v, text, value) =>
  expect(route("/s{?v}", { v }).parse(`/s?v=${text}`)).toEqual({ v: value }),
);

test("its type guides the split of a path, and of a list", () => {
  const strict = z.preprocess((text) => BigInt(text), z.bigint());
  const idOf = (id) => route("/p/{id}-{slug}", { id }).parse("/p/42-a-b").id;
  expect([z.preprocess(Number, z.int()), coerced, strict].map(idOf)).toEqual([42, 42, 42n]);

  const lang = z
    .string()
    .toLowerCase()
    .pipe(z.enum(["fr", "de"]));
  const page = route("{/lang}/{path*}", { lang: lang.optional() });
  expect(["/guide/x", "/FR/x"].map(page.parse)).toEqual([{ path: "guide/x" }, { lang: "fr", path: "x" }]);
  expect(route("/s{?v*}", { v: z.array(coerced) }).parse("/s?v=1,2")).toEqual({ v: [1, 2] });
});

test("a list of spelled booleans splits at commas, and free text beside one does not", () => {
  expect(route("/s{?v*}", { v: z.array(z.stringbool()) }).parse("/s?v=1,0")).toEqual({ v: [true, false] });
  const either = route("/s{?v*}", { v: z.union([z.stringbool(), z.array(z.string())]) });
  expect(either.parse(either.build({ v: ["a,b"] }))).toEqual({ v: ["a,b"] });
});

test("an empty list reads back, or is refused", () => {
  const listOf = (toList) => route("/s{?v*}", { v: z.preprocess(toList, z.array(z.string())) });
  const careful = listOf((value) => [value ?? []].flat());
  expect(careful.parse(careful.build({ v: [] }))).toEqual({ v: [] });
  expect(refusal(() => listOf((value) => [value].flat()).build({ v: [] }))).toBe("invalid v");
  expect(refusal(() => listOf((value) => value ?? ["all"]).build({ v: [] }))).toBe("invalid v");
});

test("only a wrapper around the pipe makes a segment removable, and it says what absence is", () => {
  const v = unlessBlank(z.string());
  expect(route("/s/{v}-{b}", { v }).parse("/s/x-y")).toEqual({ v: "x", b: "y" });
  expect(route("/s/{v}", { v }).matches("/s")).toBe(false);
  expect(route("/s{/a}/{v*}", { v }).parse("/s/y")).toEqual({ v: "y" });
  expect(route("/s{?v}", { v: v.nullable() }).parse("/s")).toEqual({ v: null });
  expect(route("/s{?v}", { v }).build({ v: null })).toBe("/s");
});

test("a catch in the second half hides no bad value from build, whatever checks follow it", () => {
  const v = z.codec(z.string(), z.int().min(1).catch(1), { decode: Number, encode: String }).refine(Boolean);
  expect(refusal(() => route("/s{?v}", { v }).build({ v: -5 }))).toBe("invalid v");
});

test("a schema that takes anything may be absent from a path", () => {
  const target = route("/s{/a}{/b}", { b: z.any() });
  expect(target.parse(target.build({ a: "x" }))).toEqual({ a: "x" });
});
