import fc from "fast-check";
import { reversible } from "hrefine/regexp";
import { expect, test } from "vitest";
import { text } from "../support/arbitraries.js";
import { refusal } from "../support/refusal.js";
import { runs } from "../support/runs.js";

test.each([
  [/^\/a\/(\d+)-(\d+)$/g, ["1", "2"], "/a/1-2"],
  ["\\A/c/(?P<id>\\d+)/(\\w+)\\z", { id: "1", 0: "x" }, "/c/1/x"],
  ["/n/((\\d)(?<inner>[a-z]))", ["1a"], "/n/1a"],
  ["/a{2}b*[.]c?(?:/x)+/?", {}, "/aa./x"],
  ["/café/(?<word>[\\p{L} ]+)", { word: "é a" }, "/caf%C3%A9/%C3%A9%20a"],
  ["/f/(?<name>[^/]+)", { name: "a/b?%" }, "/f/a%2Fb%3F%25"],
  ["/d/(?<day>\\d+/\\d+)", { day: "3/5" }, "/d/3/5"],
  ["/p(?:/(?<page>\\d+))?", { page: "2" }, "/p/2"],
  ["/p(?:/(?<page>\\d+))?", {}, "/p"],
  ["/(?!new)(?P<a>\\w+)/(?P=a)", { a: "x" }, "/x/x"],
  ["^articles/(\\d+)/$", ["7"], "articles/7/"],
  [/(?<sub>[a-z]+)\.x\.test/, { sub: "a" }, "a.x.test"],
])("%s", (expression, values, url) => {
  expect(reversible(expression).build(values)).toBe(url);
  expect(reversible(expression).parse(url)).toEqual(values);
});

test("describes its groups", () => {
  const { groups, indices, template, regExp } = reversible(/\/(a(b))\/(?<id>\d)\/(c)/i);
  expect([groups, indices, template, regExp.test("/AB/1/c"), regExp.test("/ab/1/cd")]).toEqual([
    ["0", "id", "1"],
    [1, 3, 4],
    "/{0}/{id}/{1}",
    true,
    false,
  ]);
});

test("a host expression never matches a path", () => {
  const inputs = ["https://A.x.test/any", "https://other.test/a.x.test", "/a.x.test", "https://a.x.test.other.test"];
  expect(inputs.map(reversible("(\\w+)\\.x\\.test").matches)).toEqual([true, false, false, false]);
});

test.each([
  ["/(?<a>\\d+)/(?<b>\\d+)", { a: 1, b: "x" }, "invalid b"],
  ["/(?<a>\\d+)", {}, "invalid a"],
  ["/(\\d+)", [1, 2], "invalid"],
  ["/(?<a>.+)/edit", { a: ".." }, "invalid a"],
  ["/(?<a>\\w*)/(?<b>.+)", { a: "", b: "other.test" }, "invalid a b"],
  ["/(?<a>\\d+)(?<b>\\d+)", { a: 1, b: 23 }, "invalid a b"],
  ["(?<a>.+)\\.x\\.test", { a: "other.test/" }, "invalid a"],
])("%s refuses %j", (expression, values, expected) =>
  expect(refusal(() => reversible(expression).build(values))).toBe(expected),
);

test("parse refuses a climb and escapes that are not UTF-8", () => {
  expect(["/f/..%2Fa", "/f/%E9", "/g/a"].map((url) => refusal(() => reversible("/f/(.+)").parse(url)))).toEqual([
    "invalid 0",
    "invalid 0",
    "no_match",
  ]);
});

test.each(["/a|/b", "/.", "/\\d+", "/(a)+", "/(", "/[[:alpha:]]", "/s\\?q=(a)", "https://x/(a)", "/a{99999}", 7])(
  "%s cannot be reversed",
  (expression) => {
    expect(refusal(() => reversible(expression))).toBe("template");
  },
);

test("what it builds reads back, also through URL", () => {
  const targets = ["/(.+)/(.*)", "/([^/]+)-([^/]+)", "/x/(\\S*)\\.(\\w+)/?"].map(reversible);
  const property = fc.property(fc.constantFrom(...targets), text, text, (target, ...values) => {
    const { data } = target.safeBuild(values);
    if (data !== undefined) expect(target.parse(new URL(data, "https://x.test"))).toEqual(values);
  });
  fc.assert(property, runs(2000));
});
