import fc from "fast-check";
import * as hrefine from "hrefine";
import { on, router } from "hrefine/server";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { refusal } from "../support/refusal.js";
import { spell } from "../support/round-trip.js";
import { runs } from "../support/runs.js";
import { tableOf, tables } from "../support/tables.js";

const { registry, route, routes, shadowed } = hrefine;

const typed = (template, n) => route(template, { n });

// prettier-ignore
describe.each([
  ["/c/%2B49", typed("/c/{n}", z.int()), "/c/{text}"],
  ["/c/+49", typed("/c/{n}", z.bigint()), "/{any*}"],
  ["/c/7.", typed("/c/{n}", z.literal(7)), "/c/{text}"],
  ["/c/0.1234567890123456789012", typed("/c/{n}", z.number()), "/c/{text}"],
  ["/c/%2B49", typed("/c/{n}", z.int().transform(String)), "/c/{text}"],
  ["/c/%2B49", typed("/c/{n}", z.int()).bind({ n: 49 }), "/c/{text}"],
  ["/c/%2B1-a", typed("/c/{n}-{slug}", z.int()), "/c/{text}"],
  ["/s?n=%2049", typed("/s{?n}", z.int()), "/s{?n}"],
  ["/s?n=1&n=2.", typed("/s{?n*}", z.array(z.int())), "/s{?n*}"],
  ["/s?min=%2B1", typed("/s{?n*}", z.object({ min: z.int() })), "/s{?min}"],
  ["/cb#error=denied", route("/cb#token={token}"), "/cb#error={error}"],
  ["/cb#token=a&state=b", route("/cb#token={token}"), "/cb#token={token}&state={state}"],
  ["/cb#token", route("/cb#token={token}"), "/cb{#anchor}"],
  ["/m;b=1", route("/m{;a}"), "/m{;b}"],
  ["/m;a=1;a=2", route("/m{;a}"), "/m{;a*}"],
])("%s, case %#", (url, tolerant, template) => {
  const exact = route(template);

  test("goes to the route that needs no tolerance, in a table, a registry and a router", async () => {
    const links = registry();
    links.add("tolerant", tolerant);
    links.add("exact", exact);
    for (const table of [routes({ tolerant, exact }), links]) {
      expect(table.parse(url)).toEqual({ name: "exact", params: exact.parse(url) });
      expect(shadowed(table)).toEqual([]);
    }
    const handle = router(Object.entries({ tolerant, exact }).map(([name, own]) => on("GET", own, () => new Response(name))));
    expect(await (await handle(new Request(`https://x.test${url}`))).text()).toBe("exact");
  });

  test("goes to the first tolerant route where no other fits", () => {
    const table = routes({ tolerant, again: tolerant, failing: typed("/{n*}", z.never()) });
    expect(table.parse(url)).toEqual({ name: "tolerant", params: tolerant.parse(url) });
  });
});

test.each([
  ["/c/007", z.int()],
  ["/c/-1e%2B3", z.int()],
  ["/c/1.50", z.number()],
  ["/c/%2B49", z.int().catch(0)],
  ["/c/%2B49", z.union([z.int(), z.string()])],
])("%s stays with a route that fits without a tolerance, case %#", (url, schema) => {
  const first = typed("/c/{n}", schema);
  expect(routes({ first, text: "/c/{text}" }).parse(url)).toEqual({ name: "first", params: first.parse(url) });
});

test("a plain number meets its refinement once, and a refinement that throws leaves reading tolerant", () => {
  const check = vi.fn((n) => n !== 2 || expect.fail("no"));
  const table = routes({ id: typed("/c/{n}", z.int().refine(check)), text: "/c/{text}" });
  expect([table.parse("/c/1").name, check.mock.calls.length]).toEqual(["id", 1]);
  expect(table.parse("/c/2").name).toBe("text");
  expect(typed("/c/{n}", z.int()).parse("/c/+1")).toEqual({ n: 1 });
});

test("the winner gives its own values, and is never called shadowed", () => {
  const property = fc.property(tables, (entries) => {
    const table = tableOf(hrefine, entries);
    const hidden = shadowed(table).map(({ name }) => name);
    for (const url of entries.flatMap(({ values }, order) => table.safeBuild(`${order}`, values).data ?? [])) {
      const { name, params } = table.parse(url);
      expect(spell(params), url).toBe(spell(table.get(name).parse(url)));
      expect(hidden, url).not.toContain(name);
    }
  });
  fc.assert(property, runs(300));
});

test("a route that needs a matrix parameter hides none that does not", () => {
  expect(shadowed(routes({ a: typed("/m{;n}", z.string()), b: "/m{;n}" }))).toEqual([]);
});

test("a URLSearchParams goes to the first route without path variables that takes it", () => {
  const table = routes({ user: "/u/{id}{?n}", count: typed("/a/b{?n}", z.int()), text: "/{?n}" });
  const nameOf = (query) => table.parse(new URLSearchParams(query)).name;
  expect(["n=1", "n=x", "n=%2B1"].map(nameOf)).toEqual(["count", "text", "text"]);
  expect(refusal(() => routes({ user: "/u/{id}" }).parse(new URLSearchParams()))).toBe("invalid");
});
