// One route gives one answer, by whichever entry, matcher or verb it is asked.
import fc from "fast-check";
import { routes } from "hrefine";
import { brackets, delimited, json } from "hrefine/formats";
import { toRegExp, toSchema } from "hrefine/interop";
import { route as miniRoute } from "hrefine/mini";
import { expect, test } from "vitest";
import { cases, casesOfShapes, damage, options, plainCases, shapeOf, valuesOf } from "../support/arbitraries.js";
import { spell, tryRoute } from "../support/round-trip.js";
import { runs, scaled } from "../support/runs.js";

const ORIGINS = ["", "", "", "https://x.test", "//x.test", "shop://x", "sms://x"];
const FLEXIBLE = ["", "", "{/w}", "{/w*}", "/{w*}", "/{w*}/e"];

/** Mostly within mini's grammar. */
const commonCases = fc
  .tuple(fc.constantFrom(...ORIGINS), fc.constantFrom(...FLEXIBLE), fc.constantFrom("", "/5%25", "/a|b"), plainCases)
  .map(([origin, flexible, literal, { template, variables }]) => ({
    template: origin + literal + flexible + template,
    variables: [...variables, { name: "w", value: "a" }],
  }));

/** Optional parts with defaults, which stay out of a URL until a later part needs them. */
const defaultedCases = fc
  .tuple(
    fc.constantFrom(
      "{/a}{/b}",
      "/p{/a,b}",
      "/{b}{.a}",
      "/n{.a,b}",
      "{/a}/{b*}",
      "/a/{.a}{?b}",
      "?k={a}-{b}",
      "#{a}/{b}",
    ),
    fc.constantFrom("a", "b", "a.b", "a/b", null),
  )
  .map(([template, value]) => ({
    template,
    variables: ["a", "b"].map((name) => ({ name, type: "string", wrapper: "default", value })),
  }));

const settings = fc.oneof(
  fc.constantFrom({}, {}, { lenient: true }, { base: "/v1" }, { base: "https://x.test/v1" }, { base: "/#!" }),
  fc.constant({}),
  options,
);

const BASE = "https://x.test";
const asUrl = (text) => (URL.canParse(text, BASE) ? new URL(text, BASE) : text);

/** Each way in which a URL arrives. */
const FORMS = {
  text: (text) => text,
  url: asUrl,
  "another scheme": (text) => (text[0] === "/" ? `shop://x${text}` : text),
  "with a slash": (text) => text.replace(/[?#]|$/, "/$&"),
  "with pluses": (text) => text.replaceAll("%20", "+"),
  unescaped: (text) => text.replace(/%[2-7][\dA-F]/g, decodeURIComponent),
  location: (text) => ({ pathname: text.split(/[?#]/)[0], search: /\?[^#]*/.exec(text)?.[0] }),
  request: (text) => ({ url: text.replace(BASE, ""), headers: { host: "x.test" }, socket: { encrypted: true } }),
  query: (text) => new URLSearchParams(/\?[^#]*/.exec(text)?.[0]),
};

function tryMini(...given) {
  try {
    return miniRoute(...given);
  } catch (error) {
    if (error.code !== "template") throw error;
  }
}

const outcomeOf = ({ data, error }, pick = (values) => values) => error?.code ?? spell(pick(data));

const scenes = fc.record({
  chosen: fc.oneof({ weight: 5, arbitrary: commonCases }, { weight: 4, arbitrary: cases }, defaultedCases),
  settings,
  harm: damage,
});

test("a route, the same route in mini, in a table and under the splitter read every input alike", () => {
  const counts = { mini: 0, read: 0 };
  const property = fc.property(scenes, ({ chosen: { template, variables }, settings, harm }) => {
    const full = tryRoute(template, shapeOf(variables), settings);
    if (!full) return;
    const mini = tryMini(template, shapeOf(variables), settings);
    const table = routes({ only: full });
    // A fold that changes nothing still takes the path from the expression to the splitter.
    const split = mini && full.with({ fold: (text) => text });
    const url = harm(full.safeBuild(valuesOf(variables)).data ?? template);
    for (const [form, toInput] of Object.entries(FORMS)) {
      const input = toInput(url);
      const expected = outcomeOf(full.safeParse(input));
      const where = `${form} of ${url}`;
      expect(
        outcomeOf(table.safeParse(input), ({ params }) => params),
        `table, ${where}`,
      ).toBe(expected);
      if (expected[0] === "{") counts.read++;
      if (!mini) continue;
      counts.mini++;
      expect(outcomeOf(mini.safeParse(input)), `mini, ${where}`).toBe(expected);
      expect(outcomeOf(split.safeParse(input)), `splitter, ${where}`).toBe(expected);
    }
  });
  fc.assert(property, runs(600));
  expect(Math.min(counts.mini, counts.read)).toBeGreaterThan(scaled(1000));
});

const FORMATS = { none: undefined, json, brackets, delimited: delimited("|") };

/** Queries whose keys are the names of their variables, since `toSchema` goes by name. */
const queryScenes = fc.record({
  chosen: casesOfShapes(["/s{?$query}", "/s{?$query,$query}", "/s{?$list*,$query}", "/s{?$list}"]),
  settings: fc.record({ lenient: fc.boolean(), format: fc.constantFrom("none", "none", ...Object.keys(FORMATS)) }),
  harm: damage,
});

/** As a router hands it over: a repeated key is a list. */
const toRecord = (query) =>
  Object.fromEntries(
    [...query.keys()].map((key) => [key, query.getAll(key).length > 1 ? query.getAll(key) : query.get(key)]),
  );

test("a route, mini, a table and toSchema read a query alike, and toSchema takes the values again", () => {
  let read = 0;
  const property = fc.property(queryScenes, ({ chosen: { template, variables }, settings, harm }) => {
    const shape = shapeOf(variables);
    const format = Object.fromEntries(Object.keys(shape).map((name) => [name, FORMATS[settings.format]]));
    const given = [template, shape, { ...settings, format }];
    const full = tryRoute(...given);
    const built = full?.safeBuild(valuesOf(variables)).data;
    if (built === undefined) return;
    const query = new URLSearchParams(harm(built.slice("/s?".length)));
    const result = full.safeParse(query);
    const expected = outcomeOf(result);
    expect(outcomeOf((tryMini(...given) ?? full).safeParse(query)), `mini, ${query}`).toBe(expected);
    expect(
      outcomeOf(routes({ full }).safeParse(query), ({ params }) => params),
      `table, ${query}`,
    ).toBe(expected);
    const schema = toSchema(full);
    // A router that writes JSON has parsed it too, so there a string is the value and not its text.
    const texts = settings.format === "json" ? [] : [toRecord(query)];
    for (const input of result.success ? [...texts, result.data] : texts) {
      const { success, data } = schema.safeParse(input);
      expect(success ? spell(data) : "invalid", `toSchema of ${spell(input)}`).toBe(expected);
    }
    if (result.success) read++;
  });
  fc.assert(property, runs(1000));
  expect(read).toBeGreaterThan(scaled(400));
});

/** `URL` resolves none of these in a fragment, where a hash router has its path. */
const NEEDS_RESOLVING = /\\|[#!/](\.|%2e){1,2}([/?#]|$)/i;

test("toRegExp takes every path that its route takes, as URL spells it", () => {
  let taken = 0;
  const property = fc.property(scenes, ({ chosen: { template, variables }, settings, harm }) => {
    const target = tryRoute(template, shapeOf(variables), settings);
    const url = asUrl(harm(target?.safeBuild(valuesOf(variables)).data ?? template));
    if (!url.host || NEEDS_RESOLVING.test(url.hash) || !target?.matches(url)) return;
    taken++;
    for (const groups of [false, true]) expect(url.href).toMatch(toRegExp(target, { groups }));
  });
  fc.assert(property, runs(600));
  expect(taken).toBeGreaterThan(scaled(100));
});

test("update takes a patch wherever build takes the patched values, and the URL then holds them", () => {
  let updated = 0;
  const property = fc.property(scenes, fc.nat(), ({ chosen: { template, variables }, settings, harm }, bits) => {
    const target = tryRoute(template, shapeOf(variables), settings);
    const values = valuesOf(variables);
    const { data: built } = target?.safeBuild(values) ?? {};
    if (built === undefined) return;
    const some = Object.fromEntries(Object.entries(values).filter((_, order) => bits & (1 << order)));
    const shorter = [built.replace(/\/[^/?#]*(\/?([?#]|$))/, "$1"), built.split(/[?#]/)[0]];
    for (const input of [built, asUrl(built), harm(built), ...shorter, "?", "/", BASE].filter(target.matches)) {
      for (const patch of [some, values]) {
        const { data: expected } = target.safeBuild({ ...target.parse(input), ...patch });
        if (expected === undefined) continue;
        updated++;
        const url = target.update(input, patch);
        expect(spell(target.parse(url)), `${input} to ${url}`).toBe(spell(target.parse(expected)));
      }
    }
  });
  fc.assert(property, runs(600));
  expect(updated).toBeGreaterThan(scaled(500));
});
