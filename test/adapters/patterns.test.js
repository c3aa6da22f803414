import express from "express";
import { Hono } from "hono";
import { route } from "hrefine";
import { fromPattern, toPattern } from "hrefine/interop";
import { matchRoutes } from "react-router";
import { describe, expect, test } from "vitest";
import { typeCheck } from "../support/compiler.js";
import { refusal } from "../support/refusal.js";
import { serve } from "../support/serve.js";

test.each([
  [".+\\.png", ["a.png", "a%2Fb.png", "a/b.png", "a.gif"]],
  ["[a-z]+@[a-z]+", ["a%40b", "a@b", "a%41b"]],
  ["[^-]{2}", ["a%2F", "a/", "%25a", "a-", "%40"]],
  ["(?!new$)\\w+", ["new", "newer"]],
])("Hono takes for the constraint %s what the route does", async (constraint, values) => {
  const target = route(`/i/{name:${constraint}}/x`);
  const app = new Hono().get(toPattern(target, "hono"), (context) => context.json(context.req.param()));
  for (const path of values.map((value) => `/i/${value}/x`)) {
    const response = await app.request(path);
    expect(response.ok ? await response.json() : undefined, path).toEqual(target.safeParse(path).data);
  }
});

const DIALECTS = ["express", "hono", "react-router", "next", "openapi", "gin"];
const AWKWARD = "é a/b?c#d&+:50%";
const NO = null;

/** A template, values for it, and its pattern in each dialect. */
// prettier-ignore
const PATTERNS = [
  ["/", [{}], "/", "/", "/", "/", "/", "/"],
  ["/u/{id}/x{?q}", [{ id: AWKWARD }], "/u/:id/x", "/u/:id/x", "/u/:id/x", "/u/[id]/x", "/u/{id}/x", "/u/:id/x"],
  ["/u/{user-id}", [{ "user-id": "1" }], '/u/:"user-id"', "/u/:user-id", "/u/:user-id", "/u/[user-id]", "/u/{user-id}", "/u/:user-id"],
  ["/u{/tab}", [{ tab: "a" }, {}], "/u{/:tab}", "/u/:tab?", "/u/:tab?", NO, NO, NO],
  ["{/lang}/docs", [{ lang: "de" }, {}], "{/:lang}/docs", NO, "/:lang?/docs", NO, NO, NO],
  ["/d/{path*}", [{ path: "a/é b" }], "/d/*path", "/d/:path{.+}", "/d/*", "/d/[...path]", NO, "/d/*path"],
  ["/d/{path*}/edit", [{ path: "a/b" }], "/d/*path/edit", "/d/:path{.+}/edit", NO, NO, NO, NO],
  ["/d{/parts*}", [{ parts: ["a", "b"] }, {}], "/d{/*parts}", "/d/:parts{.+}?", "/d/*", "/d/[[...parts]]", NO, NO],
  ["/d/{+rest}", [{ rest: "a/b" }, { rest: "" }], "/d/{*rest}", "/d/:rest{.*}", "/d/*", "/d/[[...rest]]", NO, "/d/*rest"],
  ["/y/{y:[0-9]{4}}", [{ y: "2024" }], NO, "/y/:y{[0-9]{4}}", NO, NO, "/y/{y}", NO],
  ["/s/{s:new|top}", [{ s: "top" }], NO, "/s/:s{(?:new|top)}", NO, NO, "/s/{s}", NO],
  ["/f/{id}.json", [{ id: "a.b" }], "/f/:id.json", NO, "/f/:id.json", NO, "/f/{id}.json", NO],
  ["/f/{name}{.ext}", [{ name: "a.b", ext: "c" }, { name: "a.b" }], "/f/:name{.:ext}", NO, NO, NO, NO, NO],
  ["/cat{id}", [{ id: "1" }], "/cat:id", NO, NO, NO, "/cat{id}", "/cat:id"],
  ["/j/{id}:go", [{ id: "1" }], "/j/:id\\:go", NO, "/j/:id:go", NO, "/j/{id}:go", NO],
  ["/über (uns)/", [{}], "/%C3%BCber%20\\(uns\\)/", "/über (uns)/", "/über (uns)/", "/über (uns)/", "/%C3%BCber%20(uns)/", "/über (uns)/"],
  ["/a:b/{x}", [{ x: "1" }], "/a\\:b/:x", NO, "/a:b/:x", "/a:b/[x]", "/a:b/{x}", "/a\\:b/:x"],
  ["/a:b", [{}], "/a\\:b", "/a:b", "/a:b", "/a:b", "/a:b", "/a\\:b"],
  ["/a|b/{x}", [{ x: "1" }], "/a%7Cb/:x", NO, "/a|b/:x", "/a|b/[x]", "/a%7Cb/{x}", "/a|b/:x"],
  ["/{x:\\p{L}+}", [], NO, NO, NO, NO, "/{x}", NO],
  ["/{x:.+\\.png}", [{ x: "a.png" }, { x: "a/b.png" }], NO, "/:x{[^/]+\\.png}", NO, NO, "/{x}", NO],
  ["/{x:[a-z@]+}", [{ x: "a@b" }], NO, "/:x{(?:(?:[a-z@]|%40)+)}", NO, NO, "/{x}", NO],
  ["/{x:^a$|^b$}/c", [{ x: "b" }], NO, "/:x{(?:a|b)}/c", NO, NO, "/{x}/c", NO],
  ["/a{/x:[^/.]+}", [{ x: "a@b" }, {}], NO, "/a/:x{[^\\x2f.]+}?", NO, NO, NO, NO],
  ["{/x:a+}{/y}", [], NO, NO, NO, NO, NO, NO],
  ["/{a*}/{b}/x/{c*}", [], NO, NO, NO, NO, NO, NO],
  ["/{a*}/e/edit", [{ a: "b/c" }], "/*a/e/edit", NO, NO, NO, NO, NO],
  ["/{a}-{b*}", [], NO, NO, NO, NO, NO, NO],
  ["/m{;v}", [], NO, NO, NO, NO, NO, NO],
  ["/{a}/{a}", [], NO, NO, NO, NO, NO, NO],
];

test.each(PATTERNS)("toPattern of %s", (template, _, ...patterns) => {
  for (const [index, dialect] of DIALECTS.entries()) {
    const write = () => toPattern(route(template), dialect);
    expect.soft(patterns[index] ? write() : refusal(write), dialect).toBe(patterns[index] ?? "template");
  }
});

test("toPattern keeps a base's path, and refuses an unknown dialect", () => {
  expect(toPattern(route("/u/{id}", {}, { base: "https://x.test/v1" }), "hono")).toBe("/v1/u/:id");
  expect(refusal(() => toPattern(route("/"), "koa"))).toBe("template");
});

const ROUTERS = {
  async express(pattern, url) {
    const origin = await serve(express().get(pattern, (req, res) => res.json(req.params)));
    return (await fetch(origin + url)).json();
  },
  hono: async (pattern, url) =>
    (await new Hono().get(pattern, (context) => context.json(context.req.param())).request(url)).json(),
  "react-router": (path, url) => matchRoutes([{ path }], url)[0].params,
};

describe.each(Object.keys(ROUTERS))("the real %s", (dialect) => {
  const column = 2 + DIALECTS.indexOf(dialect);
  test.each(PATTERNS.filter((row) => row[column]))("reads what %s builds", async (template, examples) => {
    const target = route(template);
    for (const values of examples) {
      expect(
        target.parseParams({ params: await ROUTERS[dialect](toPattern(target, dialect), target.build(values)) }),
      ).toEqual(values);
    }
  });
});

// prettier-ignore
const TEMPLATES = [
  ["express", '/u/:id/:"a-b".json{/:tab}', "/u/{id}/{a-b}.json{/tab}"],
  ["express", "/f/*path/\\:x\\({.:ext}{/*rest}", "/f/{path*}/%3Ax({.ext}{/rest*}"],
  ["express", "/a\\*/\\*", "/a*/%2A"],
  ["express", "/:from-:to/{*rest}", "/{from}-{to}/{+rest}"],
  ["hono", "/p/:day{[0-9]{2}}/:file{[^/]+}/:tab?", "/p/{day:[0-9]{2}}/{file:[^/]+}{/tab}"],
  ["hono", "/f/:path{.+}/:png{.+\\.png}/*", "/f/{path*}/{png*:.+\\.png}/{+splat}"],
  ["hono", "/n/:name{[^.]+}", "/n/{name:[^.]+}"],
  ["react-router", ":lang?/u/:user-id.json/*", "{/lang}/u/{user-id}.json/{+splat}"],
  ["next", "/(shop)/@modal/[team]/[[...slug]]", "/{team}{/slug*}"],
  ["next", "/(home)", "/"],
  ["openapi", "/u/{user-id}/:x/r.{format}", "/u/{user-id}/%3Ax/r.{format}"],
  ["gin", "/read/cat:id/:n/*rest", "/read/cat{id}/{n}/{+rest}"],
  ["gin", "/", "/"],
  ["gin", "/a\\:b/\\:c/d\\::id", "/a:b/%3Ac/d:{id}"],
];

test.each(TEMPLATES)("fromPattern of %s %s", (dialect, pattern, template) =>
  expect(fromPattern(pattern, dialect)).toBe(template),
);

test("fromPattern's type is its value", () => {
  const lines = TEMPLATES.map(
    ([dialect, pattern, template], n) =>
      `const t${n}: ${JSON.stringify(template)} = fromPattern(${JSON.stringify(pattern)}, "${dialect}");`,
  );
  expect(typeCheck(['import { fromPattern } from "hrefine/interop";', ...lines].join("\n"))).toBe("");
});

test.each([
  ["express", "/u/:id?"],
  ["express", "/a{/b}"],
  ["express", "/*"],
  ["express", "/café"],
  ["express", "/a\\?"],
  ["express", "/:a-*b"],
  ["hono", "/a/*/b"],
  ["hono", "/:lang?/docs"],
  ["hono", "/:x{\\p{L}+}"],
  ["hono", "/:x{[^/]+}?"],
  ["hono", "/a|b/:x"],
  ["hono", "/caf%C3%A9"],
  ["react-router", "/caf%C3%A9"],
  ["react-router", "/a?/b"],
  ["next", "/a[b]"],
  ["next", "/(..)photo"],
  ["openapi", "/u/{id"],
  ["openapi", "/u{/id}"],
  ["gin", "/*a/b"],
  ["gin", "/:id\\:go"],
])("fromPattern refuses %s %s", (dialect, pattern) =>
  expect(refusal(() => fromPattern(pattern, dialect))).toBe("template"),
);
