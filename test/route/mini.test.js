import fc from "fast-check";
import * as full from "hrefine";
import { toRequest } from "hrefine/client";
import { toPattern } from "hrefine/interop";
import { route, UrlError } from "hrefine/mini";
import { on, router } from "hrefine/server";
import { expect, test } from "vitest";
import * as z from "zod";
import * as zm from "zod/mini";
import { cases, damage, options, plainCases, shapeOf, valuesOf } from "../support/arbitraries.js";
import { thrown } from "../support/refusal.js";
import { spell, tryRoute } from "../support/round-trip.js";
import { runs, scaled } from "../support/runs.js";

function outcomeOf(action) {
  try {
    return spell(action());
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

test("what mini takes, it builds, reads and updates as the full entry does, with the same errors", () => {
  let taken = 0;
  const chosen = fc.oneof(
    fc.constantFrom({}, { lenient: true }, { base: "https://x.test/v1" }, { base: "/#!" }),
    options,
  );
  const property = fc.property(
    fc.oneof(plainCases, cases),
    chosen,
    damage,
    ({ template, variables }, settings, harm) => {
      const whole = tryRoute(template, shapeOf(variables), settings);
      let small;
      try {
        small = route(template, shapeOf(variables), settings);
      } catch (error) {
        expect(error.code).toBe("template");
        if (whole) expect(error.message).toContain('from "hrefine"');
        return;
      }
      taken++;
      const values = valuesOf(variables);
      const url = harm(whole.safeBuild(values).data ?? template);
      const calls = [
        (r) => r.variables,
        (r) => r.build(values),
        (r) => r.parse(url),
        (r) => r.update(url, { v1: values.v1 }),
      ];
      for (const call of calls) expect(outcomeOf(() => call(small))).toBe(outcomeOf(() => call(whole)));
    },
  );
  fc.assert(property, runs(2500));
  expect(taken).toBeGreaterThan(scaled(400));
});

test.each([
  "/u/:id/{post}{/tab}",
  "https://x.test:8080/d/{path*}/edit",
  "/tree{/path*}",
  "/s?q={q}{&a,b*}{#at}",
  "{?q}",
])("it takes %s", (template) => expect(route(template).variables).toEqual(full.route(template).variables));

test("it takes zod/mini, and {?...}", () => {
  const target = route(
    "/p/{id}{?...}",
    zm.object({ id: zm.int(), tag: zm.array(zm.string()), page: zm.catch(zm.int(), 1) }),
  );
  expect(target.href({ id: 1, tag: ["a", "b"], page: 1 })).toBe("/p/1?tag=a&tag=b");
  expect(target.parseParams({ params: { id: "1" }, searchParams: { page: "x" } })).toEqual({ id: 1, tag: [], page: 1 });
  expect(target.safeParse("/p/x").error.issues[0].message).toContain("expected a decimal number");
});

test.each([
  ["a shared segment", "/{a}-{b}"],
  ["two flexible parts", "/{a*}/x{/b}"],
  ["a constraint", "/{a:[0-9]+}"],
  ["a variable origin", "https://{a}.x.test"],
  ["a relative path", "docs/{a}"],
  ["a query set", "/s?{rest}"],
  ["positions", "/{}"],
  ["a name that stands twice", "/{a}{?a}"],
  ["a codec", "/s{?a}", { a: z.stringbool() }],
  ["an object without a format", "/s{?a}", { a: z.object({}) }],
  ["a strict object", "/s{?a}", z.strictObject({ a: z.int() })],
  ["a base in parts", "/s", {}, { base: { path: "/v1" } }],
  ["another option", "/s", {}, { sortQuery: true }],
])("%s is left to the full entry", (_, ...given) => {
  const error = thrown(() => route(...given));
  expect([error instanceof UrlError, error.code]).toEqual([true, "template"]);
  expect(error.message).toContain('from "hrefine"');
  expect(full.route(...given).template).toBe(given[0]);
});

test("an object in the query is refused with the names of the formats", () => {
  expect(thrown(() => route("/s{?a}", { a: z.object({}).optional() })).message).toContain("json or brackets");
  expect(thrown(() => route("/s{?a}", { a: z.stringbool() })).message).not.toContain("json or brackets");
});

test("tables, extend and adapters take its routes", async () => {
  const user = route("/u/{id}", { id: z.int() }, { base: "https://x.test" });
  expect(UrlError).toBe(full.UrlError);
  expect(full.routes({ g: full.group("/a", { user }) }, { ignoreCase: true }).parse("/A/U/7")).toEqual({
    name: "g.user",
    params: { id: 7 },
  });
  expect(full.routes({ user }).get("user").extend("/x").build({ id: 7 })).toBe("https://x.test/u/7/x");
  expect(full.route("/a").extend(user).build({ id: 7 })).toBe("https://x.test/a/u/7");
  expect(toPattern(user, "express")).toBe("/u/:id");
  const response = await router([on("GET", user, (params) => Response.json(params))])(toRequest(user, { id: 7 }));
  expect(await response.json()).toEqual({ id: 7 });
});
