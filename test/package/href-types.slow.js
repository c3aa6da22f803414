import { createRequire } from "node:module";

import { group, route, routes } from "hrefine";
import { expect, test } from "vitest";
import * as z from "zod";
import { inConsumer, tsc, typeCheck } from "../support/consumer.js";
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

/** The declarations that `next build` writes for these pages under `typedRoutes`. */
function linkTypesOf(pages) {
  const { generateLinkTypesFile } = createRequire(import.meta.url)("next/dist/server/lib/router-utils/typegen");
  const appRoutes = Object.fromEntries(pages.map((page) => [page, { path: page, groups: {} }]));
  const none = { pageRoutes: {}, redirectRoutes: {}, rewriteRoutes: {}, appRouteHandlerRoutes: {}, pageApiRoutes: [] };
  return generateLinkTypesFile({ appRoutes, ...none });
}

const NEXT_APP = `${IMPORTS}
  import type { Route as Page } from "next";
  import type { EntriesOf, ParamsAt, RouteAt, RouteName } from "hrefine";
  import Link from "next/link";
  import { redirect, useRouter } from "next/navigation";
  import { route as miniRoute } from "hrefine/mini";

  const shop = miniRoute("/shop{?...}{#top}", { page: z.int().default(1) });
  const item = route("/shop/{shop}").extend("items/:id{?tab}");
  const app = routes({ home: "/", shop, docs: "/docs{/path*}{?q}", in: group("/shop/{shop}", { index: "", typo: "/itmes/{id}" }) });

  <Link href={shop.href({ page: 2 })} />;
  <Link href={item.href({ shop: "a", id: 1 })} />;
  <Link href={item.bind({ shop: "a" }).href({ id: 1 })} />;
  <Link href={route("/shop{/shop}{?q}").href()} />;
  <Link href={route("/files/{path*}{?q}").href({ path: ["a", "b"] })} />;
  <Link href={route("https://x.test/{id}").href({ id: 1 })} />;
  <Link href={route("?tab=all").href()} />;
  <Link href={app.href("docs")} />;
  <Link href={app.href("in.index", { shop: "a" })} />;
  [shop, route("/")].map((each) => <Link href={each.href()} />);
  useRouter().push(app.href("home"));
  useRouter().push(route("/help", {}, { base: "/v2" }).href());
  () => redirect(app.href("shop", { page: 2 }));

  function RouteLink<Params, Url extends string>(props: { to: { href(params: Params): Page<Url> }; params: NoInfer<Params> }) {
    return <Link href={props.to.href(props.params)} />;
  }
  <RouteLink to={item} params={{ shop: "a", id: 1 }} />;
  // @ts-expect-error no such page
  <RouteLink to={route("/shpo/{id}")} params={{ id: 1 }} />;

  const pages = routes({ home: "/", shop, item });
  type Pages = EntriesOf<typeof pages>;
  function NamedLink<Name extends RouteName<Pages>>(props: { name: Name; params: ParamsAt<Pages, Name> }) {
    const href: Href<RouteAt<Pages, RouteName<Pages>>> = pages.href(props.name, props.params);
    return <Link href={href} />;
  }

  // @ts-expect-error no such page
  <Link href={route("/shpo{?q}").href()} />;
  // @ts-expect-error no such page under a variable
  <Link href={route("/shop/{shop}/nowhere").href({ shop: "a" })} />;
  // @ts-expect-error no such page in a group
  useRouter().push(app.href("in.typo", { shop: "a", id: 1 }));
  // @ts-expect-error the base moves it
  () => redirect(app.with({ base: "/v3" }).href("shop"));
  // @ts-expect-error without a value the link is empty
  <Link href={route("{?q}").href()} />;
  // @ts-expect-error the page needs a segment
  <Link href={route("/files").href()} />;`;

test("Next's typedRoutes takes each link to a page, and refuses the others", () => {
  const pages = [
    "/",
    "/shop",
    "/shop/[shop]",
    "/shop/[shop]/items/[id]",
    "/v2/help",
    "/files/[...path]",
    "/docs/[[...path]]",
  ];
  const files = {
    "link.d.ts": linkTypesOf(pages),
    "main.tsx": NEXT_APP,
  };
  const flags = ["--noEmit", "--jsx", "react-jsx", "--module", "esnext", "--moduleResolution", "bundler"];
  const check = (folder) => tsc(folder, ...flags, ...Object.keys(files)).output;
  expect(inConsumer(files, check, ["zod", "type-fest", "next", "react", "@types"])).toBe("");
});
