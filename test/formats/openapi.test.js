// The style examples of OpenAPI 3.1.1, with the templates that the manual gives for them.
import { expand, route } from "hrefine";
import { brackets, delimited } from "hrefine/formats";
import { expect, test } from "vitest";
import * as z from "zod";
import { tableUnder } from "../support/manual.js";

const VALUES = { string: "blue", array: ["blue", "black", "brown"], object: { R: 100, G: 200, B: 150 } };

/** Style, explode, the same in RFC 6570, and the example for each of the values. */
const STYLES = [
  ["matrix", "no", "{;color}", ";color=blue", ";color=blue,black,brown", ";color=R,100,G,200,B,150"],
  ["matrix", "yes", "{;color*}", ";color=blue", ";color=blue;color=black;color=brown", ";R=100;G=200;B=150"],
  ["label", "no", "{.color}", ".blue", ".blue,black,brown", ".R,100,G,200,B,150"],
  ["label", "yes", "{.color*}", ".blue", ".blue.black.brown", ".R=100.G=200.B=150"],
  ["simple", "no", "{color}", "blue", "blue,black,brown", "R,100,G,200,B,150"],
  ["simple", "yes", "{color*}", "blue", "blue,black,brown", "R=100,G=200,B=150"],
  ["form", "no", "{?color}", "?color=blue", "?color=blue,black,brown", "?color=R,100,G,200,B,150"],
  ["form", "yes", "{?color*}", "?color=blue", "?color=blue&color=black&color=brown", "?R=100&G=200&B=150"],
  ["spaceDelimited", "no", null, null, "?color=blue%20black%20brown", "?color=R%20100%20G%20200%20B%20150"],
  ["pipeDelimited", "no", null, null, "?color=blue%7Cblack%7Cbrown", "?color=R%7C100%7CG%7C200%7CB%7C150"],
  ["deepObject", "yes", null, null, null, "?color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150"],
];

const EXAMPLES = STYLES.flatMap(([style, explode, rfc, ...examples]) =>
  Object.values(VALUES).flatMap((value, at) =>
    examples[at] ? { style, explode, rfc, value, example: examples[at] } : [],
  ),
);

const rgb = z.object({ R: z.int(), G: z.int(), B: z.int() });
const alternating = z.codec(z.array(z.string()), rgb, {
  decode: (items) => Object.fromEntries(items.flatMap((key, at) => (at % 2 ? [] : [[key, Number(items[at + 1])]]))),
  encode: (color) => Object.entries(color).flat().map(String),
});
const FORMATS = { deepObject: brackets, spaceDelimited: delimited(" "), pipeDelimited: delimited("|") };
const MANUAL = tableUnder("docs/reference/schemas.md", "OpenAPI styles");

function templateOf({ style, explode, value }) {
  if (style in FORMATS) return "{?color}";
  const [, plain, explodedArray, explodedObject] = MANUAL.find(([name]) => name === style);
  const cell =
    explode === "no" || value === VALUES.string ? plain : Array.isArray(value) ? explodedArray : explodedObject;
  return cell.replaceAll("`", "");
}

function schemaOf({ explode, value }) {
  if (value === VALUES.object) return explode === "yes" ? rgb : alternating;
  return Array.isArray(value) ? z.array(z.string()) : z.string();
}

test("there are 29 examples", () => expect(EXAMPLES).toHaveLength(29));

test.each(EXAMPLES)("the manual's template for $style writes and reads $example", (given) => {
  const { style, example, value } = given;
  const template = templateOf(given);
  const path = style === "simple" ? "/paint/" : "/paint";
  const [shape, params] = template.includes("color") ? [{ color: schemaOf(given) }, { color: value }] : [rgb, value];
  const paint = route(path + template, shape, { format: FORMATS[style] });

  expect(paint.build(params)).toBe(path + example);
  expect(paint.parse(path + example)).toEqual(params);
  expect(paint.parse(path + decodeURI(example))).toEqual(params);
});

test.each(EXAMPLES.filter(({ rfc }) => rfc))("expand writes $example", ({ rfc, value, example }) => {
  expect(expand(rfc, { color: value })).toBe(example);
});
