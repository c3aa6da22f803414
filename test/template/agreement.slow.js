// Law 5 on every combination of some pieces, for both entries: the compiler refuses what the run time does.
import { route } from "hrefine";
import { route as miniRoute } from "hrefine/mini";
import { json } from "hrefine/formats";
import { expect, test } from "vitest";
import * as z from "zod";
import { typeCheck } from "../support/compiler.js";
import { BAD } from "./cases.js";

const ORIGINS = ["", "https://x.test", "https://x.test:8443", "//x.test", "https://{t}.x.test", "shop://x", "docs"];
// prettier-ignore
const SEGMENTS = [
  "", "/", "/v1", "/{a}", "/:a", "{/a}", "{/a,c}", "/{a*}", "{/a*}", "/{+a}", "/v{a}", "/{a}.json", "/:a.json", "/{a,c}",
  "{.a}", "{;a}", "/{a:[0-9]{2}}", "/{}", "/{$a}", "/:a-:c", "/:a.:c", "/:a:c", "/:a-:1", "/:a-{c}:d", "/:a_:c", "/x-:a",
];
// prettier-ignore
const ENDINGS = [
  "{?q}", "{?q*,r}", "{&q}", "?k={q}", "?k={q*}", "?k=1{&q}", "?k={q}&l={r}", "?k={q}{&r}", "?k=v{q}", "?k={+q}", "?{q}",
  "?k={q,r}", "{?q:[0-9]}", "{?q}{?r}", "{?a}", "{?$top}", "{?...}", "{?q,...}", "{?...,q}", "/{...}", "{?}", "?k=/:q-:r",
  "{#f}", "#{f}", "#top", "#x{f}", "{#f,g}", "{#f*}", "#k={f}", "{?q}{#f}", "{?q}#top", "?", "?&k={q}&", "?k={q}?l={r}", "?k={q}x", "?k=a={q}", "?k=https://{q}", "#",
];
const second = (segment) => segment.replace(/(?<=[{:/+.;$])a/, "b").replace(/\bc\b/, "e");
const TEMPLATES = [
  ...ORIGINS.flatMap((origin) => SEGMENTS.map((segment) => origin + segment)),
  ...SEGMENTS.flatMap((first) => SEGMENTS.map((segment) => `/p${first}${second(segment)}`)),
  ...["", "/p", "/p/{a}", "/p/:a", "https://x.test"].flatMap((start) => ENDINGS.map((ending) => start + ending)),
];

// prettier-ignore
const FIELDS = [
  "z.email()", "z.int().catch(1)", "z.bigint().nullish()", "z.coerce.date()", "z.enum(['a'])", "z.literal([1, 2])",
  "z.int().optional()", "z.int().nullable()", "z.int().default(1)", "z.any()", "z.int().prefault(1)", "z.int().exactOptional()", "z.int().optional().nonoptional()", "z.string().readonly()",
  "z.string().brand()", "z.templateLiteral(['a', z.int()])", "z.array(z.int())", "z.array(z.int()).readonly()",
  "z.array(z.int().nullable())", "z.array(z.array(z.int()))", "z.set(z.int())", "z.tuple([z.int()])",
  "z.union([z.int(), z.literal('all')])", "z.stringbool()", "z.string().transform(Number)",
  "z.preprocess(Number, z.int())", "z.lazy(() => z.int())", "z.object({ a: z.int() })",
  "z.object({ a: z.union([z.int(), z.string()]) })", "z.record(z.string(), z.int())", "z.array(z.object({ a: z.int() }))",
];

/** The arguments of each call, as source. */
const CALLS = [
  ...new Set(TEMPLATES.map((template) => JSON.stringify(template))),
  ...BAD.map(([template]) => JSON.stringify(template)),
  ...FIELDS.flatMap((field) => [
    `"/p/{v}", { v: ${field} }`,
    `"/p{/v}/{rest*}", { v: ${field} }`,
    `"/p{?v}", { v: ${field} }`,
    `"/p{?...}", { v: ${field} }`,
    `"/p{?v}", { v: ${field} }, { format: json }`,
    `"/p{?v}", { v: ${field} }, { format: { v: json } }`,
  ]),
];

function sentenceAtRunTime(make, call) {
  try {
    new Function("route", "z", "json", `route(${call})`)(make, z, json);
  } catch (error) {
    return error.issues[0].message;
  }
}

function verdicts(entry, make) {
  const imports = `import * as z from "zod"; import { route } from "${entry}"; import { json } from "hrefine/formats";`;
  const output = typeCheck([imports, ...CALLS.map((call) => `route(${call});`)].join("\n"));
  const errors = new Map(Array.from(output.matchAll(/^main\.ts\((\d+),.*/gm), ([text, line]) => [line - 2, text]));
  return CALLS.map((call, index) => ({
    call,
    compiler: errors.get(index)?.replaceAll('\\"', '"'),
    runTime: sentenceAtRunTime(make, call),
  }));
}

test.each([
  ["hrefine", route],
  ["hrefine/mini", miniRoute],
])("the compiler and %s agree", (entry, make) => {
  const all = verdicts(entry, make);
  const differ = ({ compiler, runTime }) => (runTime ? !compiler?.includes(runTime) : compiler);
  expect(all.filter(differ).slice(0, 20)).toEqual([]);
  expect(new Set(all.map(({ runTime }) => !runTime))).toEqual(new Set([true, false]));
});
