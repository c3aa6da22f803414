import fc from "fast-check";
import { route, routes, url } from "hrefine";
import { expect, test } from "vitest";
import { awkwardText, cases, damage, options, shapeOf, valuesOf } from "../support/arbitraries.js";
import { spell, tryRoute } from "../support/round-trip.js";
import { runs } from "../support/runs.js";

const outcome = ({ data, error }) => error?.code ?? spell(data);

test("a string parses as its URL does", () => {
  const property = fc.property(cases, damage, ({ template, variables }, harm) => {
    const target = tryRoute(template, shapeOf(variables));
    const input = harm(target?.safeBuild(valuesOf(variables)).data ?? template);
    // "//host" has no scheme, where its URL has that of the base.
    const lacksScheme = !URL.canParse(input) && /^[/\\]{2}/.test(input.replace(/[\0- ]/g, ""));
    if (!target || lacksScheme || !URL.canParse(input, "https://base.test")) return;
    const parsed = URL.canParse(input) ? new URL(input) : new URL(input, "https://base.test");
    // A relative string has no origin for the variables of one to take.
    if (!URL.canParse(input) && template.includes("//")) return void expect(target.matches(input)).toBe(false);
    expect(outcome(target.safeParse(input))).toBe(outcome(target.safeParse(parsed)));
  });
  fc.assert(property, runs(3000));
});

test("a query reads as with URLSearchParams, but for escapes that are not UTF-8", () => {
  const all = route("/s?{all}");
  const one = route("/s{?a}");
  const piece = fc.oneof(awkwardText, fc.constantFrom("&", "=", "a", "a=", "%61", "&a"));
  const property = fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
    const input = `/s?${pieces.join("")}`;
    const { search } = new URL(input, "https://base.test");
    const params = new URLSearchParams(search);
    const { data, error } = all.safeParse(input);
    if (error)
      return void expect([error.issues[0].message, String(params)]).toEqual([
        "its escapes are not UTF-8",
        expect.stringContaining("%EF%BF%BD"),
      ]);
    const entries = [...params.keys()].map((key) => [
      key,
      params.getAll(key).length > 1 ? params.getAll(key) : params.get(key),
    ]);
    expect(spell(data.all)).toBe(spell(Object.fromEntries(entries)));
    expect(one.parse(input).a).toBe(params.get("a") ?? undefined);
  });
  fc.assert(property, runs(3000));
});

test("parseParams agrees with parse on a query", () => {
  const property = fc.property(cases, ({ template, variables }) => {
    const target =
      /^[/a-z]*{?[?&][^#]*$/.test(template) && !template.startsWith("//") && tryRoute(template, shapeOf(variables));
    const built = target && target.safeBuild(valuesOf(variables)).data;
    // Decoding has lost the difference between a separator and its escape.
    if (!built || /%2[CD]/.test(built)) return;
    expect(spell(target.parseParams({ searchParams: new URL(built, "https://base.test").searchParams }))).toBe(
      spell(target.parse(built)),
    );
  });
  fc.assert(property, runs(3000));
});

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withBoxedValues: true,
  maxDepth: 2,
});
const hostile = fc.constantFrom(
  Symbol("s"),
  () => 1,
  "\ud800",
  new Proxy(
    {},
    {
      get: () => {
        throw new Error("getter");
      },
    },
  ),
);

test("safe forms give a result or a UrlError, whatever they get", () => {
  const junk = fc.oneof(anything, hostile, awkwardText);
  const property = fc.property(cases, options, junk, fc.nat(), ({ template, variables }, chosen, value, index) => {
    const target = tryRoute(template, shapeOf(variables), chosen);
    if (!target) return;
    const table = routes({ target });
    const values = { ...valuesOf(variables), [`v${1 + (index % (variables.length || 1))}`]: value };
    const results = [
      ...[value, values].flatMap((given) => [
        target.safeBuild(given),
        table.safeBuild("target", given),
        table.safeBuild(given),
      ]),
      ...[value, { pathname: value }, { pathname: "/", search: value }, { url: "/", headers: { host: value } }].flatMap(
        (input) => [target.safeParse(input), table.safeParse(input)],
      ),
      ...[value, { params: value, searchParams: value }, { params: values, searchParams: values }].map(
        target.safeParseParams,
      ),
      url.safe`/a/${value}?b=${value}&${value}`,
      url.safe(value),
    ];
    for (const { success, error } of results)
      if (!success) expect([error.name, error.issues.length > 0]).toEqual(["UrlError", true]);
    expect([typeof target.matches(value), typeof table.matches(value)]).toEqual(["boolean", "boolean"]);
  });
  fc.assert(property, runs(500));
});

test("the template parser meets any string with a route or a template error", () => {
  const syntax = fc.constantFrom(
    "{",
    "}",
    "{a}",
    "{b}",
    "{}",
    "{/c}",
    "{?d}",
    "{+e}",
    "{#f}",
    "{;g}",
    "{h*}",
    ":i",
    "://",
    "//",
    "https:",
    "\ud800",
    "[::1]",
    ":80",
  );
  const template = fc.oneof(
    fc.array(fc.oneof(syntax, awkwardText), { maxLength: 7 }).map((pieces) => pieces.join("")),
    fc.tuple(cases, damage).map(([{ template }, harm]) => harm(template)),
  );
  const property = fc.property(template, (source) => {
    const target = tryRoute(source);
    if (!target) return;
    const given = Object.fromEntries(target.variables.map(({ name, part }) => [name, part === "port" ? 8080 : "q"]));
    const { data } = target.safeBuild(given);
    if (data !== undefined) expect(target.build(target.parse(data))).toBe(data);
  });
  fc.assert(property, runs(5000));
});
