// Generates a route of mini, and the inputs to call it with.
import { delimited, json } from "hrefine/formats";
import { route } from "hrefine/mini";
import { delimitedKind, jsonKind } from "./nested.js";
import { plainKind, untypedValue } from "./schemas.js";

/** Random choices on top of fast-check's generator, which makes them repeatable from a seed. */
export function randomOf(fractions) {
  const fraction = () => fractions.next().value;
  const below = (limit) => Math.floor(fraction() * limit);
  return {
    below,
    chance: (odds) => fraction() < odds,
    pick: (choices) => choices[below(choices.length)],
    some: (count, make) => Array.from({ length: count }, () => make()),
  };
}

const NAMES = ["a", "b", "id", "q", "t", "é", "x.y", "$top", "constructor", "__proto__", "params"];
const ORIGINS = ["", "", "", "", "https://x.test", "//x.test:81", "shop://Host"];
const LITERALS = ["/p", "/p", "/users/all", "/über uns", "/a%2Fb", "/50%", "/a.b"];
const SEGMENTS = ["/{_}", "/{_}", "/{_}", "{/_}", "/{_*}", "{/_*}"];
const PAIRS = ["{&_}", "{&_}", "{&_*}", "&k_={_}", "&k+%5B_={_*}"];
const FRAGMENTS = ["{#_}", "#{_}", "{#_*}"];
const BASES = [
  "/v1",
  "/v1/",
  "https://me:pw@api.test/v1",
  "//api.test",
  "http://api.test:8080",
  "/app/#",
  "#!",
  "https://h.test/a#",
];
const FORMATS = ["json", 'delimited("|")', 'delimited(" ")', 'delimited("+")', 'delimited(",")'];

function templateOf(random) {
  const unused = [...NAMES];
  const variables = [];
  function place(part, spellings) {
    const [name] = unused.splice(random.below(unused.length), 1);
    variables.push({ name, part });
    return random.pick(spellings).replaceAll("_", () => name);
  }
  const segment = () => (random.chance(0.5) ? random.pick(LITERALS) : place("path", SEGMENTS));
  const path = random.chance(0.15) ? "" : random.pick(ORIGINS) + random.some(random.below(4), segment).join("");
  const slash = random.chance(0.15) ? "/" : "";
  const query = random.some(random.below(4), () => place("query", PAIRS)).join("");
  const fragment = random.chance(0.2) ? place("fragment", FRAGMENTS) : "";
  return { template: path + slash + query.replace("&", "?") + fragment, variables };
}

function optionsOf(random, formats) {
  const options = [
    random.chance(0.25) && `base: "${random.pick(BASES)}"`,
    random.chance(0.25) && "lenient: true",
    random.chance(0.2) && 'defaults: "write"',
    random.chance(0.05) && "maxLength: 30",
    random.chance(0.1) ? `format: ${random.pick(FORMATS)}` : formats.length && `format: {${formats}}`,
  ];
  return `{${options.filter(Boolean)}}`;
}

/** The source of a call, its route on the given zod, and a maker of values. Undefined where mini refuses it. */
export function generateRoute(random, z) {
  const { template, variables } = templateOf(random);
  const [shape, formats, makers] = [[], [], []];
  for (const { name, part } of variables) {
    const format = part === "query" && random.chance(0.45) && (random.chance(0.75) ? "json" : random.pick(FORMATS));
    const kind = random.chance(0.85) && (format === "json" ? jsonKind : format ? delimitedKind : plainKind)(random);
    if (format) formats.push(`["${name}"]: ${format}`);
    if (kind) shape.push(`["${name}"]: ${kind.source}`);
    makers.push([name, kind ? kind.make : () => untypedValue(random)]);
  }
  const source = `route(${JSON.stringify(template)}, {${shape}}, ${optionsOf(random, formats)})`;
  const makeValues = (odds) =>
    Object.fromEntries(makers.filter(() => random.chance(odds)).map(([name, make]) => [name, make()]));
  try {
    const planned = new Function("route", "z", "json", "delimited", `return ${source};`)(route, z, json, delimited);
    return { source, planned, makeValues };
  } catch (error) {
    if (error.code !== "template") throw error;
  }
}
