import { createMemoryHistory, createRootRoute, createRoute, createRouter } from "@tanstack/react-router";
import fc from "fast-check";
import { route, routes } from "hrefine";
import { fromPrintf, toRegExp, toSchema } from "hrefine/interop";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { cases, options, shapeOf, valuesOf } from "../support/arbitraries.js";
import { refusal } from "../support/refusal.js";
import { spell, tryRoute } from "../support/round-trip.js";
import { runs } from "../support/runs.js";

describe("fromPrintf", () => {
  test.each(["%s://", "http://", "https://"])("%s builds https and reads both", (scheme) => {
    const game = fromPrintf(`${scheme}%s.x.test/%d`);
    expect(game.build(["a", -7])).toBe("https://a.x.test/-7");
    expect(
      ["http://a.x.test/7", "https://a.x.test/7", "ftp://a.x.test/7", "https://a.x.test/7.5"].map(game.matches),
    ).toEqual([true, true, false, false]);
    expect(routes({ game: game.extend("/{}") }, { prefix: true }).parse("http://a.x.test/7/b/c").params).toEqual([
      "a",
      7,
      "b",
    ]);
  });

  test("other text is literal", () =>
    expect(fromPrintf("/{a}/:b/%20%%%s?n=%d").build(["c d", 1])).toBe("/%7Ba%7D/%3Ab/%20%25c%20d?n=1"));

  test.each(["/%v", "/%02d", "/%"])("%s is refused", (format) =>
    expect(refusal(() => fromPrintf(format))).toBe("template"),
  );
});

describe("toRegExp", () => {
  test.each([
    ["/u/{id}{/tab}", {}, ["/u/1", "/u/1/a/?q#f", "https://x.test/u/1"], ["/u", "/u/1/a/b", "/x/u/1", "/u/?q=1"]],
    ["/y/{y:\\d{4}}.{ext:a|b}", {}, ["/y/2024.b"], ["/y/24.a", "/y/2024.ab"]],
    [
      "https://{t}.x.test/é",
      {},
      ["HTTPS://a.X.test:443/é", "https://a.x.test/%c3%a9"],
      ["https://a.b.x.test/é", "https://other.test/.x.test/é", "/é"],
    ],
    [
      "https://x.test",
      { prefix: true },
      ["https://x.test", "https://x.test/a/b"],
      ["https://x.test.other.test", "https://x.test@other.test"],
    ],
    ["/a/", { trailingSlash: "strict", ignoreCase: true, origins: [] }, ["/A/"], ["/a", "//x.test/a/"]],
  ])("%s", (template, settings, good, bad) => {
    const pattern = toRegExp(route(template, {}, settings));
    expect([...good, ...bad].filter((url) => pattern.test(url))).toEqual(good);
  });

  test("matches every URL that its route builds", () => {
    const property = fc.property(cases, options, ({ template, variables }, chosen) => {
      const target = tryRoute(template, shapeOf(variables), chosen);
      const url = target?.safeBuild(valuesOf(variables)).data;
      if (url !== undefined) expect(url).toMatch(toRegExp(target));
    });
    fc.assert(property, runs(2000));
  });
});

describe("toSchema", () => {
  const shape = {
    id: z.int(),
    from: z.int().default(1),
    to: z.int().default(9),
    q: z.string().optional(),
    on: z.stringbool().default(false),
    tag: z.array(z.string()),
  };
  const refined = z
    .object(shape)
    .refine(({ id, from }) => id >= from)
    .refine(({ from, to }) => from <= to, { path: ["to"] });
  const list = route("/u/{id}{?q,from,to,on,tag*}", refined);
  const defaults = { from: 1, to: 9, on: false, tag: [] };

  test("takes text or typed values", () => {
    const values = { ...defaults, id: 7, q: "12", on: true, tag: ["a,b"] };
    expect(toSchema(list).parse({ id: "7", q: "12", on: "yes", tag: "a,b", utm: 1 })).toEqual(values);
    expect(toSchema(list).parse({ id: 7, q: 12, on: true, tag: ["a,b"] })).toEqual(values);
  });

  test("reports issues by variable, and runs the refinements that its part can", () => {
    const pathsOf = (schema, input) => schema.safeParse(input).error.issues.map(({ path }) => path[0]);
    expect(pathsOf(toSchema(list), { from: "x", q: {} })).toEqual(["id", "q", "from"]);
    expect(pathsOf(toSchema(list, { part: "query" }), { from: 10 })).toEqual(["to"]);
    expect(toSchema(list, { part: "path" }).parse({ id: "7", q: "a" })).toEqual({ id: 7 });
  });

  test("reads keys that differ from their names, and a query set", () => {
    expect(toSchema(route("/s?page={p}&{rest}")).parse({ page: 2, a: [1, 2] })).toEqual({
      p: "2",
      rest: { a: ["1", "2"] },
    });
  });

  test("gives back what parse gave", () => {
    const property = fc.property(cases, ({ template, variables }) => {
      const target = tryRoute(template, shapeOf(variables));
      const url = target?.safeBuild(valuesOf(variables)).data;
      if (url !== undefined) expect(spell(toSchema(target).parse(target.parse(url)))).toBe(spell(target.parse(url)));
    });
    fc.assert(property, runs(2000));
  });

  test("serves as TanStack Router's validateSearch", async () => {
    async function visit(url) {
      const root = createRootRoute();
      const page = createRoute({
        getParentRoute: () => root,
        path: "/u/$id",
        validateSearch: toSchema(list, { part: "query" }),
      });
      const router = createRouter({
        routeTree: root.addChildren([page]),
        history: createMemoryHistory({ initialEntries: [url] }),
      });
      return router.matchRoutes(router.latestLocation).at(-1);
    }
    const values = { ...defaults, q: "12", from: 2, on: true, tag: ["é &"] };
    expect((await visit(list.build({ ...values, id: 7 }))).search).toEqual(values);
    expect((await visit("/u/7?from=x")).searchError.message).toContain("decimal number");
  });
});
