import fc from "fast-check";
import { group, registry, route, routes } from "hrefine";
import { toSchema } from "hrefine/interop";
import { route as miniRoute } from "hrefine/mini";
import { expect, test } from "vitest";
import * as z from "zod";
import { spell } from "../support/round-trip.js";
import { runs, scaled } from "../support/runs.js";
import { LEAVES, schemaOf, wrapped } from "../support/wrappers.js";

const outcomeOf = (action) => {
  try {
    return spell(action());
  } catch (error) {
    if (error.name !== "UrlError" && error.name !== "ZodError" && error.name !== "$ZodError") throw error;
    return "refused";
  }
};
const textOf = (value) => (value instanceof Date ? value.toISOString() : [value].flat().join());

/** The queries that a case is read from: its value, nothing, a blank, and text that is no value. */
const queriesOf = ({ leaf, value }) => [
  ...(value == null ? [] : [`v=${encodeURIComponent(textOf(value))}`]),
  ...["", "v=", ...LEAVES[leaf][2].map((text) => `v=${text}`)],
];

test("every verb, a table, extend and mini read a URL alike", () => {
  let inMini = 0;
  const property = fc.property(wrapped, (recipe) => {
    const v = schemaOf(recipe);
    const target = route("/s{?v}", { v });
    const table = routes({ other: "/t", s: target });
    const grouped = routes({ g: group("/s", { v: route("{?v}", { v }) }) });
    const names = registry();
    names.add("s", target);
    const extended = route("/s").extend("{?v}", { v });
    const bound = route("/{at}{?v}", { v }).bind({ at: "s" });
    const object = route("/s{?...}", z.object({ v }).refine(Boolean));
    const isPlain = !recipe.wrappers.includes("lazy") && recipe.leaf !== "union" && recipe.leaf !== "codec";
    const mini = isPlain && miniRoute("/s{?v}", { v });
    if (mini) inMini++;
    for (const query of queriesOf(recipe)) {
      const url = `/s?${query}`;
      const readers = {
        throughUrl: () => target.parse(`https://x.test/./s?utm=1&${query}`),
        table: () => table.parse(url).params,
        group: () => grouped.parse(url).params,
        registry: () => names.parse(url).params,
        extend: () => extended.parse(url),
        bind: () => bound.parse(url),
        object: () => object.parse(url),
        update: () => target.parse(target.update(url, {})),
        normalize: () => target.parse(target.normalize(url)),
        ...(mini && { mini: () => mini.parse(url) }),
        // A framework has replaced bad escapes already.
        ...(!query.includes("%E9") && {
          searchParams: () => target.parse(new URLSearchParams(query)),
          parseParams: () => target.parseParams({ searchParams: Object.fromEntries(new URLSearchParams(query)) }),
          toSchema: () => toSchema(target).parse(Object.fromEntries(new URLSearchParams(query))),
        }),
      };
      const expected = outcomeOf(() => target.parse(url));
      expect(target.matches(url)).toBe(expected !== "refused");
      for (const [name, read] of Object.entries(readers)) expect(outcomeOf(read), `${name} of ${url}`).toBe(expected);
    }
  });
  fc.assert(property, runs(500));
  expect(inMini).toBeGreaterThan(scaled(100));
});

test("a value that is there is judged as zod judges it", () => {
  const property = fc.property(wrapped, (recipe) => {
    const { leaf, value } = recipe;
    fc.pre(value != null && textOf(value) !== "");
    const schema = schemaOf(recipe);
    const expected = outcomeOf(() => schema.parse(leaf === "codec" ? textOf(value) : value));
    const url = `/s?v=${encodeURIComponent(textOf(value))}`;
    expect(outcomeOf(() => route("/s{?v}", { v: schema }).parse(url).v)).toBe(expected);
  });
  fc.assert(property, runs(1000));
});

test("every way to build gives one URL, which reads back", () => {
  let built = 0;
  const property = fc.property(
    wrapped,
    fc.constantFrom("/s{?v}", "/s{/v}", "/s{#v}"),
    fc.boolean(),
    (recipe, template, writes) => {
      const { value } = recipe;
      // An empty list is written as nothing, so it cannot return through a catch that refuses to be absent.
      fc.pre(
        !(value?.length === 0 && recipe.wrappers.includes("catch") && !schemaOf(recipe).safeParse(undefined).success),
      );
      const options = { defaults: writes ? "write" : "omit" };
      const target = route(template, { v: schemaOf(recipe) }, options);
      const expected = outcomeOf(() => target.build({ v: value }));
      const builders = {
        href: () => target.href({ v: value }),
        table: () => routes({ s: target }).build("s", { v: value }),
        extend: () =>
          route("/s", {}, options)
            .extend(template.slice(2), { v: schemaOf(recipe) })
            .build({ v: value }),
        ...(value !== undefined && {
          bind: () => target.bind({ v: value }).build(),
          update: () => target.update("/s", { v: value }),
        }),
      };
      for (const [name, build] of Object.entries(builders)) expect(outcomeOf(build), name).toBe(expected);
      if (expected === "refused") return;
      built++;
      const url = target.build({ v: value });
      const read = target.parse(url).v;
      const hasVanished = Array.isArray(value) && !value.length && read == null;
      if (value != null && !hasVanished) expect(spell(read)).toBe(spell(value));
      if (value !== undefined) expect(target.bind({ v: value }).matches(url)).toBe(true);
    },
  );
  fc.assert(property, runs(1500));
  expect(built).toBeGreaterThan(scaled(700));
});

test("a refinement runs at most once a call", () => {
  let counted = 0;
  const property = fc.property(wrapped, (recipe) => {
    fc.pre(recipe.wrappers.includes("refine"));
    let seen = [];
    const target = route("/s{?v,p}", { v: schemaOf(recipe, (order) => seen.push(order)) });
    const table = routes({ s: target });
    // Whether empty text is a value is asked of a schema once, when a blank is first met.
    target.safeParse("/s?v=");
    const calls = [
      () => target.build({ v: recipe.value }),
      ...queriesOf(recipe).flatMap((query) => [
        () => target.parse(`/s?${query}`),
        () => table.parse(`/s?${query}`),
        () => target.update(`/s?${query}`, { p: 1 }),
        () => target.normalize(`/s?${query}`),
      ]),
    ];
    for (const [order, call] of calls.entries()) {
      seen = [];
      outcomeOf(call);
      expect(seen, `call ${order}`).toEqual([...new Set(seen)]);
      counted += seen.length;
    }
  });
  fc.assert(property, runs(500));
  expect(counted).toBeGreaterThan(scaled(1000));
});

test("lenient changes only what would have failed, and then gives what an absent value does", () => {
  let dropped = 0;
  const property = fc.property(wrapped, (recipe) => {
    const strict = route("/s{?v}", { v: schemaOf(recipe) });
    const lenient = strict.with({ lenient: true });
    for (const query of queriesOf(recipe)) {
      const url = `/s?${query}`;
      const expected = outcomeOf(() => strict.parse(strict.matches(url) ? url : "/s"));
      if (!strict.matches(url) && expected !== "refused") dropped++;
      expect(outcomeOf(() => lenient.parse(url))).toBe(expected);
      expect(outcomeOf(() => strict.parse(lenient.update(url, {})))).toBe(expected);
      expect(outcomeOf(() => strict.parse(lenient.normalize(url)))).toBe(expected);
    }
    expect(outcomeOf(() => lenient.build({ v: recipe.value }))).toBe(
      outcomeOf(() => strict.build({ v: recipe.value })),
    );
  });
  fc.assert(property, runs(500));
  expect(dropped).toBeGreaterThan(scaled(100));
});
