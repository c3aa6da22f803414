// @vitest-environment node
// Runs the cells of the manual's table of parsers: nuqs writes each link, and the route beside it reads it.
import { route } from "hrefine";
import * as formats from "hrefine/formats";
import * as nuqs from "nuqs/server";
import { expect, test } from "vitest";
import * as z from "zod";
import { tableUnder } from "../support/manual.js";

const TEXTS = ["tea", "1.0", "true", "a b+c", "50% & #1", "maté/\"'"];
const DAY = new Date("2026-01-31");
const MOMENT = new Date("2026-01-31T09:30:15.250Z");

const SAMPLES = {
  parseAsString: [...TEXTS, "", "a,b"],
  parseAsInteger: [0, -7, 2 ** 40],
  parseAsFloat: [0.1, -1.5, 1e21, 1e-7],
  parseAsBoolean: [true, false],
  parseAsStringLiteral: ["asc", "1.0"],
  parseAsStringEnum: ["asc", "1.0"],
  parseAsNumberLiteral: [10, 2.5],
  parseAsIsoDateTime: [DAY, MOMENT],
  parseAsIsoDate: [DAY],
  parseAsArrayOf: [[], ["tea"], TEXTS],
  parseAsNativeArrayOf: [[], ["a,b"], TEXTS],
  parseAsJson: [{ min: 5, tags: TEXTS }],
  parseAsIndex: [0, 9],
  parseAsTimestamp: [DAY, MOMENT],
  parseAsHex: [0, 10, 0xff00cc],
};

const CODE_SPAN = /`([^`]+)`/g;
const codeIn = (cell) => Array.from(cell.matchAll(CODE_SPAN), ([, code]) => code);

function evaluate(code, values) {
  const scope = { ...nuqs, ...formats, z, values, schema: z.object({ min: z.int(), tags: z.array(z.string()) }) };
  return new Function(...Object.keys(scope), `return ${code}`)(...Object.values(scope));
}

const ROWS = tableUnder("docs/guide/from-nuqs.md", "Parsers").flatMap((cells) => {
  const [parsers, [template, format], [schema]] = cells.map(codeIn);
  return parsers.map((parser) => ({ name: parser.split("(")[0], parser, template, format, schema }));
});

test("the table has every parser of nuqs", () => {
  const parsers = Object.keys(nuqs).filter((name) => name.startsWith("parseAs"));
  expect(new Set(ROWS.map(({ name }) => name))).toEqual(new Set(parsers));
});

test.each(ROWS)("$template reads the links of $parser", (row) => {
  const values = SAMPLES[row.name];
  const parsers = { x: evaluate(row.parser, values) };
  const ours = route(row.template, { x: evaluate(row.schema, values) }, { format: evaluate(row.format) });
  for (const x of values) {
    expect(ours.parse(`/${nuqs.createSerializer(parsers)({ x })}`)).toEqual({ x });
  }
});

test("the two kinds of link that read differently", () => {
  const ours = route("{?page,x}", { page: z.int().default(1), x: z.array(z.string()) }, { lenient: true });
  const parsers = { page: nuqs.parseAsInteger, x: nuqs.parseAsArrayOf(nuqs.parseAsString) };
  expect([nuqs.createLoader(parsers)("?page=2x").page, ours.parse("?page=2x").page]).toEqual([2, 1]);
  expect(ours.parse(nuqs.createSerializer(parsers)({ x: ["a,b", "c"] })).x).toEqual(["a%2Cb", "c"]);
});
