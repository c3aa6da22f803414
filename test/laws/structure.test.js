import fc from "fast-check";
import { url as tag } from "hrefine";
import { expect, test } from "vitest";
import { casesWithoutSchema, text, valuesOf } from "../support/arbitraries.js";
import { tryRoute } from "../support/round-trip.js";
import { runs } from "../support/runs.js";

const BASE = "https://base.test";

/** The same nulls and lengths of lists, with nothing that could be syntax. */
function harmless({ kind, value }) {
  if (value === null || kind === "port" || kind === "scheme") return value;
  if (kind === "set")
    return Object.fromEntries(Object.values(value).map((item, index) => [`s${index}`, harmless({ value: item })]));
  if (kind === "reserved") return value.replace(/[^/]+/g, "q");
  if (kind === "segments" && typeof value === "string") return value.replace(/[^/]+/g, "q");
  return Array.isArray(value) ? value.map(() => "q") : "q";
}

function structureOf(built, template) {
  const url = new URL(built, BASE);
  const ownLabels = template.includes(".x.test") ? url.hostname.replace(/^[^.]*/, "*") : url.hostname;
  return {
    protocol: url.protocol,
    host: /\/\/{v\d}:/.test(template) ? "any" : ownLabels,
    port: url.port,
    credentials: url.username + url.password,
    segments: url.pathname.split("/").length,
    pairs: url.searchParams.size,
    hasFragment: url.href.includes("#"),
  };
}

test("no value changes the origin or the structure of a route's URL", () => {
  const property = fc.property(casesWithoutSchema, ({ template, variables }) => {
    const target = tryRoute(template);
    const built = target?.safeBuild(valuesOf(variables)).data;
    const twin = target?.safeBuild(
      valuesOf(variables.map((variable) => ({ ...variable, value: harmless(variable) }))),
    ).data;
    if (built !== undefined && twin !== undefined)
      expect(structureOf(built, template)).toEqual(structureOf(twin, template));
  });
  fc.assert(property, runs(3000));
});

test("no value changes the origin or the structure of a one-off URL", () => {
  const property = fc.property(text, text, text, text, (a, b, c, d) => {
    const { data } = tag.safe`${a}/${b}?q=${c}#${d}`;
    if (data === undefined) return;
    const { origin, pathname, searchParams, hash } = new URL(data, BASE);
    const read = [
      origin,
      pathname.split("/").map(decodeURIComponent),
      [...searchParams],
      decodeURIComponent(hash.slice(1)),
    ];
    expect(read).toEqual([BASE, ["", a, b], [["q", c]], d]);
  });
  fc.assert(property, runs(2000));
});
