import { route } from "hrefine";
import { fromPrintf } from "hrefine/interop";
import { route as miniRoute } from "hrefine/mini";
import { expect, test } from "vitest";
import * as z from "zod";
import { thrown } from "../support/refusal.js";

// prettier-ignore
test.each([
  ["//{t}.x.test/p{?n}", "https://a.x.test/p", { n: 2 }, "https://a.x.test/p?n=2"],
  ["//{t}.x.test/p", "ws://a.x.test/p", { t: "b" }, "ws://b.x.test/p"],
  ["//{t}.x.test/p", "//a.x.test/p", { t: "b" }, "//b.x.test/p"],
  ["https://{t}.x.test/p", "https://ann:pw@a.x.test/p", { t: "a" }, "https://ann:pw@a.x.test/p"],
  ["https://{t}.x.test/p", "https://ann:pw@a.x.test/p", { t: "b" }, "https://b.x.test/p"],
  ["{s}://x.test/p", "https://x.test/p", { s: "ws" }, "ws://x.test/p"],
  ["{s}://x.test/p", "https://x.test/p", { s: null }, "//x.test/p"],
])("%s keeps the scheme of %s unless the patch names it", (template, input, patch, expected) => {
  expect(route(template).update(input, patch)).toBe(expected);
});

test("a route that reads both http and https keeps the one it was given", () => {
  expect(fromPrintf("https://%s.x.test/%d").update("http://a.x.test/1", { 1: 2 })).toBe("http://a.x.test/2");
});

test.each([route, miniRoute])("a query alone becomes a whole URL where the patch sets a path variable, %#", (make) => {
  const { update } = make("{/lang}{?q}");
  expect([{ lang: "fr" }, { lang: null }, { q: "b" }].map((patch) => update("?q=a", patch))).toEqual([
    "/fr?q=a",
    "?q=a",
    "?q=b",
  ]);
});

test("an absent default is written where a patched variable needs it before itself, and only there", () => {
  const { update } = route("{/a}{/b}{/c}", { a: z.string().default("x"), c: z.string().default("z") });
  expect([{ a: "1" }, { b: "2" }].map((patch) => update("/", patch))).toEqual(["/1", "/x/2"]);
});

test("a relative URL gains the origin that the patch gives, and none otherwise", () => {
  const { update } = route("https://{host}:{port}/{?q}", { host: z.string().optional() });
  expect(update("?q=a", { host: "x.test" })).toBe("https://x.test/?q=a");
  expect(thrown(() => update("/", { port: 81 })).issues[0].path).toEqual(["port"]);

  const based = route("//a.test:{port}/p{?q}", {}, { base: { hostname: "b.test" } });
  expect([{ q: "a" }, { port: 81 }].map((patch) => based.update("/p", patch))).toEqual(["/p?q=a", "//b.test:81/p"]);
});
