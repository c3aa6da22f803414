// Each line of a fixture is a URL that a release built, with the values that the same release read from it.
// People have stored such URLs, so a line is never changed or removed. `record.js` adds the files of a release.
// Of the tables of 0.1.0, a URL is left out where 0.2.0 builds the same one from a route that ranks higher.
import fs from "node:fs";
import * as hrefine from "hrefine";
import * as formats from "hrefine/formats";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { spell } from "../support/round-trip.js";
import { tableOf } from "../support/tables.js";
import { routeOfLine } from "./lines.js";

const { route } = hrefine;
const library = { ...hrefine, ...formats };

const fixtures = fs.readdirSync(import.meta.dirname).filter((name) => name.endsWith(".jsonl"));
const hasTables = (name) => name.endsWith("-tables.jsonl");

function linesOf(name) {
  const lines = fs.readFileSync(new URL(name, import.meta.url), "utf8").split("\n");
  expect(lines.length).toBeGreaterThan(100);
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}

test.each(fixtures.filter((name) => !hasTables(name)))("the URLs of %s keep their values", (name) => {
  for (const line of linesOf(name)) {
    const { template, source = "", url, values } = line;
    expect(spell(routeOfLine(library, line).parse(url)), `${template} ${source} reading ${url}`).toBe(values);
  }
});

test.each(fixtures.filter(hasTables))("the URLs of %s keep their route", (fixture) => {
  for (const { table, urls } of linesOf(fixture)) {
    const { parse } = tableOf(library, table);
    for (const { url, name, values } of urls) {
      const found = parse(url);
      expect([found.name, spell(found.params)], `${JSON.stringify(table)} reading ${url}`).toEqual([name, values]);
    }
  }
});

describe("text that 0.1.0 wrote for a later member of a union stays text", () => {
  const numbers = ["+1", " 1", "1.", "1.e2", "1e 2", "0.1234567890123456789012"];
  const pair = (member) => z.object({ a: member });
  test.each([
    ...numbers.map((text) => [z.union([z.number(), z.string()]), text]),
    [z.union([z.bigint(), z.string()]), "+1"],
    [z.union([z.literal(1), z.literal("1.")]), "1."],
    [z.union([z.email(), z.string()]), "a b@x.test"],
    [z.array(z.union([z.number(), z.string()])), [2, "+1"]],
    [z.union([z.array(z.number()), z.array(z.string())]), ["2", "+1"]],
    [z.union([pair(z.number()), pair(z.string())]), { a: "+1" }],
  ])("case %#", (schema, v) => {
    const target = route(typeof v === "string" ? "/r{?v}" : "/r{?v*}", { v: schema });
    expect(target.parse(target.build({ v }))).toEqual({ v });
  });

  test.each(["/r{?v}", "/r/{v}", "/r/{v*}", "/r{;v}", "/r{#v}"])(
    "but a list of numbers stays a list in %s",
    (template) => {
      const target = route(template, { v: z.union([z.array(z.int()), z.string()]) });
      expect(target.parse(target.build({ v: [1, 2] }))).toEqual({ v: [1, 2] });
    },
  );

  test("and where no member takes it as it stands, it is mended", () => {
    const target = route("/r{?v}", { v: z.union([z.number(), z.email(), z.string().refine((text) => text === "x")]) });
    expect(["+1", "1.", "a+b@x.test"].map((text) => target.parse(`/r?v=${text}`).v)).toEqual([1, 1, "a+b@x.test"]);
  });
});

test("a bound route reads the URLs in which 0.1.0 left its value out", () => {
  const cleared = route("/s{?t*}", { t: z.array(z.string()).default(["a"]) }).bind({ t: [] });
  expect([cleared.parse("/s"), cleared.matches("/s?t=a")]).toEqual([{}, false]);
  for (const template of ["/s?k={a}-{b}", "/s#a={a}&b={b}"]) {
    expect(route(template).bind({ b: "1" }).parse("/s")).toEqual({ a: null });
    expect(route(template).bind({ a: "1", b: "1" }).matches("/s")).toBe(false);
  }
  expect(route("/s#a={a}&b={b}").bind({ b: "1" }).matches("/s#a=1")).toBe(false);
});
