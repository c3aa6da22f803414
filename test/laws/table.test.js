import fc from "fast-check";
import { route, routes, shadowed } from "hrefine";
import { expect, test } from "vitest";
import * as z from "zod";
import { spell } from "../support/round-trip.js";
import { runs } from "../support/runs.js";

/** Each form of a segment with its rank, stated here apart from the library. */
const RANKS = {
  "/a": "0",
  "/b": "0",
  "/a.x": "0",
  "/é": "0",
  "/{$}.x": "1",
  "/{$:[0-9]+}": "1",
  "/{$}": "2",
  "{/$}": "2",
  "/{$*}": "4",
  "/{+$}": "4",
  "{/$*}": "4",
};

const entry = fc
  .record({
    forms: fc.array(fc.constantFrom("/a", "/a", "/{$}", "/{$}", "/{$}", ...Object.keys(RANKS)), { maxLength: 3 }),
    tail: fc.constantFrom("", "", "", "/", "{?q}", "?k=1"),
    isInt: fc.constantFrom(false, false, true),
    options: fc.constantFrom(
      ...Array(12).fill({}),
      { prefix: true },
      { ignoreCase: true },
      { trailingSlash: "strict" },
    ),
  })
  .map((own) => ({
    ...own,
    template: own.forms.map((form, index) => form.replace("$", `v${index}`)).join("") + own.tail || "/",
  }))
  .filter(({ template }) => /^(\/|{\/)/.test(template));

const input = fc
  .tuple(
    fc.array(
      fc.constantFrom(
        "a",
        "a",
        "b",
        "b",
        "7",
        "7",
        "c",
        "a.x",
        "7.x",
        "A",
        "%61",
        "é",
        "%C3%A9",
        "a%20b",
        "%E9",
        "..",
        "",
      ),
      { maxLength: 4 },
    ),
    fc.constantFrom("", "", "", "/", "?k=1", "?q=a#b"),
  )
  .map(([segments, tail]) => `/${segments.join("/")}${tail}`);

const routeOf = ({ template, isInt, options }) =>
  route(template, isInt && template.includes("{v0}") ? { v0: z.int() } : {}, options);

/** By the segments that the route used, then by how few it left out. */
function rankOf({ forms, options }, params) {
  const used = forms.filter((form, index) => !form.includes("$") || (params[`v${index}`] ?? "") !== "");
  return `${used.map((form) => RANKS[form]).join("")}${options.prefix ? 6 : 5}${forms.length - used.length}`;
}

function scan(entries, url) {
  const hits = entries.flatMap((own, order) => {
    const { data } = routeOf(own).safeParse(url);
    return data ? { name: `r${order}`, params: data, rank: rankOf(own, data) } : [];
  });
  const [best] = hits.sort((a, b) => (a.rank < b.rank ? -1 : +(a.rank > b.rank)));
  if (best) return spell({ name: best.name, params: best.params });
  return entries.some((own) => routeOf(own).safeParse(url).error.code === "invalid") ? "invalid" : "no_match";
}

test("a table's winner is that of a ranked scan in any order of declaration, and is never called shadowed", () => {
  const property = fc.property(
    fc.array(entry, { minLength: 1, maxLength: 7 }),
    fc.array(input, { minLength: 6, maxLength: 6 }),
    (declared, urls) => {
      for (const entries of [declared, declared.toReversed()]) {
        const table = routes(Object.fromEntries(entries.map((own, order) => [`r${order}`, routeOf(own)])));
        const hidden = shadowed(table).map(({ name }) => name);
        for (const url of urls) {
          const { data, error } = table.safeParse(url);
          expect(error?.code ?? spell(data), url).toBe(scan(entries, url));
          expect(hidden, url).not.toContain(data?.name);
        }
      }
    },
  );
  fc.assert(property, runs(500));
});
