import { group, route, routes } from "hrefine";
import { expect, test } from "vitest";
import * as z from "zod";
import { typeCheck } from "../support/compiler.js";
import { GOOD } from "../template/cases.js";

const IMPORTS = 'import * as z from "zod"; import { group, route, routes, type Href } from "hrefine";';
const BASES = [
  undefined,
  "",
  "/",
  "/v1",
  "/v1/",
  "https://b.test",
  "https://b.test:8443/v1/",
  "//b.test",
  "/app/#",
  "#",
];

/** The source of a route, and values to build with it. */
const ROUTES = [
  ...GOOD.map(([template, , , ...examples]) => [
    `route(${JSON.stringify(template)})`,
    ...examples.map(([values]) => values),
  ]),
  ['route("")', {}],
  ['route("/")', {}],
  ['route("").extend("{?q}")', {}, { q: 1 }],
  ['route("").extend("a")', {}],
  ['route("https://x.test{?q}")', {}, { q: 1 }],
  ['route("https://x.test:8080/a")', {}],
  ['route("/a?b={c}#d={e}&f={g}")', { c: null, e: null, g: null }, { c: 1, e: 2, g: 3 }],
  ['route("/a?b=1{&c}{#d}")', {}, { c: 1, d: 2 }],
  ['route("/a{;b,c}/d")', {}, { c: 1 }, { b: "", c: 1 }],
  ['route("/a/{+b}", { b: z.string().optional() })', {}, { b: "c/d" }],
  ['route(":id/a")', { id: 1 }],
  ['route("{/a}{/b}{?q}{#f}")', {}, { a: 1 }, { a: 1, b: 2, q: 3 }, { f: 1 }, { q: 1, f: 2 }],
  ['route("{/path*}")', {}, { path: ["a", "b"] }],
  ['route("/a{/path*}/b#top")', {}, { path: ["a", "b"] }],
  ['route("https://X.test:443/a")', {}],
  ['route("https://x.test{/a}{?q}")', {}, { a: 1 }, { q: 1 }],
  ['route("https://{host}/a", { host: z.string().nullable() })', { host: "x.test" }, { host: null }],
  ['route("/{lang}/docs", { lang: z.string().nullable() })', { lang: "de" }, { lang: null }],
  ['route("/{lang}", { lang: z.string().optional() })', { lang: "de" }, {}],
  ['route("/{lang}/docs", { lang: z.string().default("en") })', {}],
  ['route("/a{/n}", { n: z.int().default(1) })', {}, { n: 2 }],
  ['route("/a{/n}", { n: z.int().catch(1) })', {}, { n: 2 }],
  ['route("/{lang}/a", { lang: z.string().optional().transform((x) => x ?? "en") })', {}, { lang: "de" }],
  ['route("/{lang}/a", { lang: z.string().nullable().transform(String).pipe(z.string()) })', { lang: null }],
  ['route("/{lang}/a", { lang: z.preprocess(String, z.string().optional()) })', { lang: "de" }],
  ['route("/{lang}/a").extend("b", { lang: z.string().optional().transform(String) })', {}, { lang: "de" }],
  ['route("/{}/a", { 0: z.string().optional().transform(String) })', [], ["de"]],
  ['route("/a{/n}", { n: z.string().optional().transform(String) })', {}, { n: "b" }],
  ['route("/a{/n}", { n: z.array(z.int()).transform((list) => list.length) })', { n: [] }, { n: [1] }],
  ['route("/a{/n}", { n: z.array(z.int()) })', { n: [] }, { n: [1] }],
  ['route("/a{.n}", { n: z.set(z.int()) })', { n: new Set() }, { n: new Set([1]) }],
  ['route("/a{;n}", { n: z.array(z.int()) })', { n: [] }, { n: [1] }],
  ['route("/a{/n}", { n: z.array(z.int()) }).bind({ n: [] })', {}],
  ['route("/a/{}/b", { 0: z.string().nullable() })', ["x"], [null]],
  ['route("/{lang}/docs", { lang: z.string().nullable() }).bind({ lang: null })', {}],
  ['route("/a{/b}/{c}{?q}").bind({ b: "x", q: 1 })', { c: 1 }],
  ['route("/a/{}/{}").bind([1])', [2]],
  ['route("/a/{?q}").extend("/b/{#f}")', {}, { q: 1 }, { f: 1 }],
  ['route("/a/").extend("{/b}")', {}, { b: 1 }],
  ['route("/a").extend("").extend("/")', {}],
  ['route("/").extend(":id").extend("{.ext}")', { id: 1 }, { id: 1, ext: "x" }],
  ['route("{?q}").extend("/a?b=1")', {}, { q: 1 }],
  ['route("https://x.test").extend("{lang}/a", { lang: z.string().optional() })', {}, { lang: "de" }],
  ['route("/a/{y:[0-9]{4}}/{z:a?}/b")', { y: 2024, z: "a" }],
  ['routes({ g: group(route("/a", {}, { base: "/p" }), { r: "b" }) }).get("g.r")', {}],
  ['routes({ g: group(route("/a", {}, { base: "/p" }), { r: route("b", {}, { base: "/c" }) }) }).get("g.r")', {}],
  ['routes({ r: route("/b", {}, { base: "/c" }) }, { base: "/t" }).get("r")', {}],
];

/** Some pairs are refused, as `mailto:` under any base is. */
function linksOf(source, examples) {
  try {
    const made = new Function("route", "routes", "group", "z", `return ${source}`)(route, routes, group, z);
    // For Next's sake, the type of a path that ends in {/name*} leaves out the link without it.
    const [, catchAll] = /{\/(\w+)\*}$/.exec(made.template) ?? [];
    return examples.filter((values) => !catchAll || values[catchAll]?.length).map((values) => made.build(values));
  } catch (error) {
    if (error.code === "template") return [];
    throw error;
  }
}

test("every link that a route builds has the type of its href, under any base", () => {
  const lines = ROUTES.flatMap(([source, ...examples]) =>
    BASES.flatMap((base) => {
      const based = base === undefined ? source : `${source}.with({ base: "${base}" })`;
      const links = linksOf(based, examples);
      return links.length ? `{ const r = ${based}; const links: Href<typeof r>[] = ${JSON.stringify(links)}; }` : [];
    }),
  );
  expect(lines.length).toBeGreaterThan(ROUTES.length * (BASES.length - 1));
  const output = typeCheck([IMPORTS, ...lines].join("\n"));
  expect(output.replace(/main\.ts\((\d+)/g, (_, line) => `${lines[line - 2]} (`)).toBe("");
});
