import { route, UrlError } from "hrefine";
import { expect, test } from "vitest";
import * as z from "zod";
import { refusal, thrown } from "../support/refusal.js";

test.each([
  [
    "/u/{id}/edit",
    [".", "..", "", null, undefined, NaN, Infinity, new Date(NaN), {}, ["a"], "\ud83d", Symbol("s"), () => 1],
  ],
  ["/d/{id*}", ["a/../b", "a//b", "/a", "a/", "a/./b", "..\\a", [], ["a", ""], [".."], ["/a"]]],
  ["/{+id}", ["/other.test", "a//b", "a/..", "./a"]],
  ["{+id}", ["javascript:alert(1)", "//other.test"]],
  ["/.{id}", ["."]],
  ["{/id*}", [["", "other.test"]]],
  ["https://example.com{+id}", [".other.test", "@other.test", ":81", ""]],
  ["https://{id}.example.com", ["a.b", "a/", "a@b", "a b", "", "a。b"]],
  ["https://a-{id}.example.com", ["é"]],
  ["https://{id}-a.example.com", ["é"]],
  ["https://{id}/", ["a/b", "a@b", "a:80", "a?", "", "a..b", "1.2.3.999"]],
  ["{id}://x.test", ["javascript", "DATA", "vbscript", "a b", "1a", ""]],
  ["//x.test:{id}", [-1, 65536, 1.5, "80a"]],
  ["/s{?id*}", [{ a: 1 }, [null], [[1]]]],
  ["/s{?q}&{id}", [{ q: 1 }, "a=1", { a: {} }, new Map()]],
  ["/y/{id:[0-9]{4}}", [99, "20245", "2024\n"]],
])("%s refuses what escaping cannot make safe", (template, values) => {
  const target = route(template);
  expect(target.variables.map(({ name }) => name)).toContain("id");
  for (const id of values)
    expect
      .soft(
        refusal(() => target.build({ id })),
        String(id),
      )
      .toBe("invalid id");
});

test("values that are harmless alone cannot meet as a dot segment", () => {
  expect(refusal(() => route("/a/{x}{.y}").build({ x: ".", y: null }))).toBe("invalid x y");
});

test("values that would read back as others are refused", () => {
  expect(refusal(() => route("{/a}{/b}").build({ b: "x" }))).toBe("invalid a b");
  expect(refusal(() => route("/{a*}/{b*}").build({ a: "x", b: "y/z" }))).toBe("invalid a b");
});

test("all bad variables are reported at once, in zod's form", () => {
  const error = thrown(() => route("/{a}/{b}/{c}", { c: z.int() }).build({ a: "..", c: 1.5 }));
  expect(error).toBeInstanceOf(UrlError);
  expect(error.issues.map(({ path }) => path[0]).sort()).toEqual(["a", "b", "c"]);
  expect(z.prettifyError(error)).toContain("→ at b");
  expect(error.message).toContain("/{a}/{b}/{c}");
});

test("a message holds only a short excerpt of a value, and no password in it", () => {
  const target = route("https://{host}/{n}", { n: z.int() });
  expect(target.safeBuild({ host: "x ".repeat(5000), n: 1 }).error.message.length).toBeLessThan(200);
  expect(target.safeBuild({ host: "me:secret@x.test", n: 1 }).error.message).not.toContain("secret");
  expect(target.safeParse(`https://me:secret@x.test/${"x".repeat(5000)}`).error.message).toMatch(
    /^(?!.*secret).{1,250}$/,
  );
});

test("members of Object.prototype are never values, and are ordinary names", () => {
  const target = route("/{constructor}{?toString,__proto__}");
  expect(refusal(() => target.build({}))).toBe("invalid constructor");
  expect(target.build({ constructor: "a" })).toBe("/a");
  const values = JSON.parse('{"constructor":"a","__proto__":"b"}');
  expect(target.build(values)).toBe("/a?__proto__=b");
  expect(Object.entries(target.parse("/a?__proto__=b"))).toEqual(Object.entries(values));
});

test("a polluted Object.prototype gives no value", () => {
  const targets = [route("/s{?leak}"), route("/s{?leak}", z.object({ leak: z.string().optional() }))];
  const run = () => targets.map((target) => [target.build({}), Object.keys(target.parse("/s"))]);
  run();
  Object.prototype.leak = "x";
  let results;
  try {
    results = run();
  } finally {
    delete Object.prototype.leak;
  }
  expect(results).toEqual([
    ["/s", []],
    ["/s", []],
  ]);
});

test("values may come from getters of a class, and other keys are ignored", () => {
  class User {
    name = "extra";
    get id() {
      return 7;
    }
  }
  expect(route("/u/{id}").build(new User())).toBe("/u/7");
});

test("methods work detached, and a route cannot change", () => {
  const target = route("/u/{id}");
  expect([{ id: 1 }, { id: 2 }].map(target.build).map(target.parse)).toEqual([{ id: "1" }, { id: "2" }]);
  expect(Object.isFrozen(target)).toBe(true);
});

test("variables lists each name once, in order", () => {
  expect(route("https://{h}/{a}/{b}{?q}&k={k}#{a}", { b: z.string().default("x") }).variables).toEqual([
    { name: "h", part: "host", optional: false },
    { name: "a", part: "path", optional: false },
    { name: "b", part: "path", optional: true },
    { name: "q", part: "query", optional: true },
    { name: "k", part: "query", optional: false },
  ]);
});
