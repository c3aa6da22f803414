import { describe, expect, test } from "vitest";
import { expectSameReadings, IMPORTS, useCompiler } from "./support/compile.js";

const compile = useCompiler();

/** Every route here takes the tabs "new" and "top", and pages from 1 to 50. */
const URLS = ["/p", "/p?tab=top&page=50", "/p?tab=old", "/p?page=51", "/p?page=0"];
const READINGS = [{ tab: "new", page: 1 }, { tab: "top", page: 50 }, "invalid", "invalid", "invalid"];

const TAB = 'z.enum(["new", "top"]).default("new")';
const PAGE = "z.int().min(1).max(50).default(1)";
const SHAPE = `{ tab: ${TAB}, page: ${PAGE} }`;
const routeOf = (schema) => `export const r = route("/p{?tab,page}", ${schema});`;
const withTab = (tab) => routeOf(`{ tab: ${tab}, page: ${PAGE} }`);
const withPage = (page) => routeOf(`{ tab: ${TAB}, page: ${page} }`);
const withTabs = (tabs) => withTab(`z.enum(${tabs}).default("new")`);

async function expectCompiled(files) {
  const app = await compile(files, { strict: true });
  expect(app.imports).toEqual(["hrefine/compiled"]);
  expect(await expectSameReadings(app, URLS)).toEqual(READINGS);
}

describe("in one module", () => {
  test.each(
    Object.entries({
      "a shape": routeOf(SHAPE),
      "an object that is extended and picked from": `
        const Base = z.object({ tab: ${TAB}, other: z.string().refine((text) => text !== location.host) });
        ${routeOf(`Base.extend({ page: ${PAGE} }).pick({ tab: true, page: true })`)}`,
      "the shape of an object": `const Query = z.object(${SHAPE}); ${routeOf("{ ...Query.shape }")}`,
      destructuring: `const { tab, ...rest } = ${SHAPE}; ${routeOf("{ tab, page: rest.page }")}`,
      "a schema that types use too": `
        const Query = z.object(${SHAPE}), Unused = z.string(), kept = 1;
        export type Query = z.infer<typeof Query> | z.infer<typeof Unused>;
        export { kept }; ${routeOf("Query")}`,
      "satisfies and casts": `const TABS = ["new", "top"] as const satisfies string[]; ${withTabs("TABS! as unknown as [string]")}`,
      "an enum": `enum Tab { New = "new", Top = "top" } ${withTab("z.enum(Tab).default(Tab.New)")}`,
      "a const enum that counts": `const enum Page { First = 1, Second, Last = Second * 25 }
        ${withPage("z.int().min(Page.First).max(Page.Last).default(Page.Second - 1)")}`,
      "Object.values": `enum Tab { New = "new", Top = "top" } ${withTabs("Object.values(Tab)")}`,
      "a conversion as a callback": `const [, , MAX] = ["1", "", "10", "50"].filter(Boolean).map(Number);
        ${withPage("z.int().min(1).max(MAX).default(1)")}`,
      "reduce, at and replace": `const SCHEMAS = [${TAB}, ${PAGE}];
        const shape = ["tab", "page"].reduce((all, key, index) => ({ ...all, [key]: SCHEMAS.at(index) }), {});
        export const r = route("/[p]{?...}".replace("[p]", "p"), shape);`,
      "Object.keys": `const LABELS = { new: "New", top: "Top" }; ${withTabs("Object.keys(LABELS)")}`,
      "options with parts that are not known": `
        const OPTIONS = [{ value: "NEW", at: Date.now() }, { value: "TOP" }, { value: "OLD", isHidden: true }];
        ${withTabs("OPTIONS.filter((one) => !one.isHidden).map(({ value }) => value.toLowerCase())")}`,
      arithmetic: `const SIZE = { max: 10 ** 2 }; ${withPage("z.int().min(-(-1)).max(Math.floor(SIZE.max / 2)).default(1)")}`,
      "a template that is put together": `
        const ROOT = "/" + "p", KEYS = ["tab", "page"];
        export const r = route(\`\${ROOT}{?\${KEYS.join(",")}}\`, ${SHAPE});`,
      "another route's template": `const base = route("/p"); export const r = route(base.template + "{?...}", ${SHAPE});`,
      "helpers with parameters": `
        const upTo = (max = 9, { min }: { min?: number } = {}) => z.int().min(min ?? 1).max(max);
        function withDefault<T extends z.ZodType>(schema: T, ...[value]: [unknown]) {
          const isGiven = value !== undefined;
          return isGiven ? schema.default(value) : schema;
        }
        ${withPage("withDefault(upTo(50), 1)")}`,
      "a regular expression": `const WORDS = ["new", "top"].join("|");
        ${withTab('z.string().regex(new RegExp(`^(${WORDS})$`)).default("new")')}`,
      "a description": withPage(`${PAGE}.describe("the page").meta({ title: "Page" })`),
      "a route in an object": `const all = { list: { r: route("/p{?...}", ${SHAPE}) } }; export const { r } = all.list;`,
      "a route in a function": `function make() { const shape = ${SHAPE}; return route("/p{?...}", shape); }
        export const r = make();`,
      "an alias of route": `const define = route; export const r = define("/p{?...}", ${SHAPE});`,
      "a z that is shadowed elsewhere": `export const twice = (z: number) => z * 2; ${routeOf(SHAPE)}`,
      "no semicolons": `let n = 1\nconst Page = ${PAGE};\n[n] = [2]\n${withPage("Page")}`,
      "the plugin's own names": `export const hrefine$createRoute = 1; ${routeOf(SHAPE)}`,
      "a list that is only read": `
        const TABS = ["new", "top"];
        const first = (list: string[]) => list[0];
        export const shown = [[...TABS].sort(), TABS.map((tab) => tab.length), TABS.includes("a"), first(TABS)];
        ${withTabs("TABS")}`,
    }),
  )("%s", (_, source) => expectCompiled({ "app.ts": IMPORTS + source }));
});

describe("imports", () => {
  const call = (callee) => `export const r = ${callee}("/p{?...}", ${SHAPE});`;
  const MINI = 'import { route } from "hrefine/mini";';
  test.each(
    Object.entries({
      "a named z": { "app.ts": `import { z } from "zod"; ${MINI} ${call("route")}` },
      "a default z": { "app.ts": `import z, { type ZodType } from "zod/v4"; ${MINI} ${call("route")}` },
      "zod/mini, by name": {
        "app.ts": `import { _default, enum as oneOf, int, maximum, minimum } from "zod/mini"; ${MINI}
          ${routeOf('{ tab: _default(oneOf(["new", "top"]), "new"), page: _default(int().check(minimum(1), maximum(50)), 1) }')}`,
      },
      "a renamed route": {
        "app.ts": `import * as z from "zod"; import { route as at } from "hrefine/mini"; ${call("at")}`,
      },
      "a namespace": {
        "app.ts": `import * as z from "zod"; import * as mini from "hrefine/mini"; ${call("mini.route")}`,
      },
      "re-exports of route and z": {
        "app.ts": `import { at, z } from "./lib"; ${call("at")}`,
        "lib/index.ts": 'export * from "zod"; export * from "./url";',
        "lib/url.ts": 'export { route as at } from "hrefine/mini";',
      },
      "constants through barrels, a namespace and a default": {
        "app.ts": `${IMPORTS} import * as lib from "./lib"; ${routeOf("{ tab: lib.tabs.Tab, page: lib.Page }")}`,
        "lib/index.ts":
          'export * as tabs from "./tabs"; export { default as Page } from "./page.js"; export * from "./index";',
        "lib/tabs.ts": `import { z } from "zod"; const Own = ${TAB}; export { Own as Tab };`,
        "lib/page.ts": `import { z } from "zod"; export default ${PAGE};`,
      },
      "a path alias": {
        "app.ts": `${IMPORTS} import { TABS } from "@/tabs"; ${withTabs("TABS")}`,
        "src/tabs.ts": 'export const TABS = ["new", "top"];',
        "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      },
      JSON: {
        "app.ts": `${IMPORTS} import config from "./config.json"; ${withTabs("config.tabs")}`,
        "config.json": '{ "tabs": ["new", "top"] }',
      },
      "a cycle that the constants are no part of": {
        "app.ts": `${IMPORTS} import { TABS } from "./lib"; ${withTabs("TABS")}`,
        "lib.ts": 'export * from "./app"; export * from "./tabs";',
        "tabs.ts": 'import type { r } from "./app"; export const TABS = ["new", "top"];',
      },
      "a list that components are handed": {
        "app.ts": `${IMPORTS} import { TABS } from "./tabs"; ${withTabs("TABS")}`,
        "tabs.ts": 'export const TABS = ["new", "top"];',
        "menu.tsx": `import { useState } from "react"; import { TABS } from "./tabs";
          export const Menu = () => <Select options={TABS} state={useState(TABS)} />;`,
      },
      "a .js file": { "app.js": IMPORTS + routeOf(SHAPE) },
      "a .tsx file with a directive": {
        "app.tsx": `"use client"\n${IMPORTS}${routeOf(SHAPE)}\nconst Link = <T,>() => <a href={r.build()}>é 😀</a>;`,
      },
      "CRLF, a byte order mark and wide characters": {
        "app.ts": `\ufeff// 😀 é\n${IMPORTS}const tabs = \`new\ntop\`.split("\\n");\n${withTabs("tabs")}\n`.replaceAll(
          "\n",
          "\r\n",
        ),
      },
    }),
  )("%s", (_, files) => expectCompiled(files));
});

test("formats, dates and options are compiled", async () => {
  const app = await compile(
    {
      "app.ts": `${IMPORTS} import * as formats from "hrefine/formats";
        const OPTIONS = { base: "/shop", format: { ids: formats.delimited("|") } } as const;
        export const r = route("/p{?ids,from}", { ids: z.array(z.bigint().max(9n)), from: z.date().default(new Date("2024-01-02")) }, OPTIONS);`,
    },
    { strict: true },
  );
  expect(app.imports).toEqual(["hrefine/compiled"]);
  expect(await expectSameReadings(app, ["/shop/p?ids=1|2", "/shop/p?ids=10"])).toEqual([
    { ids: [1n, 2n], from: new Date("2024-01-02") },
    "invalid",
  ]);
});
