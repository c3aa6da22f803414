import { route } from "hrefine";
import { expect, test } from "vitest";
import * as z from "zod";
import { refusal, thrown } from "../support/refusal.js";

const user = (options) => route("/u/{id}", {}, options);

test.each([
  ["/app", "/u/{id}", "/app/u/7"],
  ["https://x.test/v1/", "/u/{id}", "https://x.test/v1/u/7"],
  [new URL("http://[::1]:3000/a b"), "u/{id}", "http://[::1]:3000/a%20b/u/7"],
  ["https://me:p%40w@x.test", "/u/{id}", "https://me:p%40w@x.test/u/7"],
  ["https://x.test", "http://old.test:81/u/{id}", "https://x.test/u/7"],
  [{ hostname: "new.test" }, "http://old.test:81/u/{id}", "http://new.test:81/u/7"],
  [{ protocol: "wss:", port: 8443, path: "/p" }, "http://old.test/u/{id}", "wss://old.test:8443/p/u/7"],
  [
    { hostname: "https://x.test:8080", username: "m e", password: "p@w" },
    "/u/{id}",
    "https://m%20e:p%40w@x.test:8080/u/7",
  ],
  ["/app/#", "/u/{id}", "/app/#/u/7"],
  ["https://x.test/index.html#", "/u{?id}", "https://x.test/index.html#/u?id=7"],
])("base %j with %s", (base, template, url) => {
  const target = route(template, {}, { base });
  expect([target.build({ id: 7 }), target.parse(url), target.template]).toEqual([url, { id: "7" }, template]);
});

test("a base's origin is taken, and so is a relative URL, but no other", () => {
  const inputs = [
    "https://x.test/u/1",
    "/u/1",
    "//other.test/u/1",
    "/\\other.test/u/1",
    "http://x.test/u/1",
    "https:other.test/u/1",
  ];
  expect(inputs.map(user({ base: "https://x.test" }).matches)).toEqual([true, true, false, false, false, false]);
});

test("origins lists what parse takes besides relative URLs", () => {
  const inputs = [
    "/u/1",
    "https://A.test:443/u/1",
    "http://a.test/u/1",
    "https://b.test/u/1",
    "\t//b.test/u/1",
    "/\t/b.test/u/1",
    "javascript:/u/1",
  ];
  expect(inputs.map(user({ origins: ["https://a.test"] }).matches)).toEqual([
    true,
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  expect(inputs.map(user({ origins: [] }).matches)).toEqual([true, false, false, false, false, false, false]);
});

test.each([
  { base: "x.test" },
  { base: "app" },
  { base: "https://x.test/?a=1" },
  { base: "/a/../b" },
  { base: "javascript://x.test" },
  { base: { host: "x.test" } },
  { base: { port: 80 } },
  { base: 7 },
  { origins: ["x.test"] },
  { origins: "https://x.test" },
  { space: " " },
  { maxLength: 0 },
  { prefix: "yes" },
  { fold: true },
  { trailingslash: "strict" },
  "strict",
])("%j is a bad option", (options) => {
  expect([refusal(() => user(options)), refusal(() => user().with(options))]).toEqual(["template", "template"]);
});

test("no error holds a base's credentials", () => {
  const base = "https://me:secret@x.test";
  const errors = [
    thrown(() => user({ base: `${base}:port/` })),
    thrown(() => user({ base: `${base}/?q` })),
    user({ base }).safeBuild({}).error,
    user({ base }).safeParse(`${base}/x`).error,
  ];
  for (const error of errors) expect(error.message + JSON.stringify(error.issues)).not.toContain("secret");
});

test("defaults, space and sortQuery shape the query", () => {
  const search = route("/a b{?z,t*,page}", { page: z.int().default(1) });
  const values = { z: "x y+", t: [2, 1] };
  expect(search.with({ defaults: "write" }).build(values)).toBe("/a%20b?z=x%20y%2B&t=2&t=1&page=1");
  expect(search.with({ space: "+", sortQuery: true }).build(values)).toBe("/a%20b?t=2&t=1&z=x+y%2B");
});

test("trailingSlash", () => {
  const both = (template, options) => ["/a", "/a/"].map(route(template, {}, options).matches);
  expect([both("/a"), both("/a/")]).toEqual([
    [true, true],
    [true, true],
  ]);
  expect([both("/a", { trailingSlash: "strict" }), both("/a/", { trailingSlash: "strict" })]).toEqual([
    [true, false],
    [false, true],
  ]);
});

test("ignoreCase and fold touch literals only", () => {
  expect(route("/über/{id}.json", {}, { ignoreCase: true }).parse("/ÜBER/Ab.JSON")).toEqual({ id: "Ab" });
  expect(route("/a-b/{id}", {}, { fold: (text) => text.replace(/[-_]/g, "") }).parse("/ab/c_d")).toEqual({ id: "c_d" });
});

test("prefix takes further whole segments", () => {
  expect(["/api", "/api/a/b", "/apiary"].map(route("/api", {}, { prefix: true }).matches)).toEqual([true, true, false]);
});

test("a route keeps its options when the caller's object changes", () => {
  const options = { base: { hostname: "https://a.test" } };
  const target = user(options);
  options.base.hostname = "https://b.test";
  expect(target.extend("/x").build({ id: 1 })).toBe("https://a.test/u/1/x");
});
