// One app for every bundler. `compiled.tsx` uses only routes that compile, and `left.ts` some that must not.
import assert from "node:assert/strict";

const withCrlf = (text) => text.replaceAll("\n", "\r\n");

export const SOURCES = {
  "tsconfig.json": JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
  "src/lib/url.ts": 'export { route as defineRoute } from "hrefine/mini";\nexport * from "zod";',
  "src/lib/index.ts": 'export * from "./constants";',
  "src/lib/constants.ts": `
    import { z } from "zod";
    export enum Sort { Name = "name", Price = "price" }
    export const SHOP = "/shop";
    export const TITLE = "Teas";
    export const Page = z.int().min(1);
    export const paging = () => ({ page: Page.default(1) });`,
  "src/routes.ts": withCrlf(`
    import { defineRoute, z } from "@/lib/url";
    import { paging, SHOP, Sort } from "@/lib";
    export const KINDS = ["green", "black"] as const;
    export const Filter = z.object({ kind: z.array(z.enum(KINDS)).default([]), sort: z.enum(Sort).default(Sort.Name) });
    export type Filter = z.infer<typeof Filter>;
    export const teas = defineRoute(\`\${SHOP}/teas{?...}\`, Filter.extend(paging()));`),
  "src/legacy.js": `
    import { route } from "hrefine/mini";
    import * as z from "zod/mini";
    export const order = route("/orders/{id}", { id: z.int() });`,
  "src/saves.js": "globalThis.saves = 0; export {};",
  "src/compiled.tsx": `
    import { route, UrlError } from "hrefine/mini";
    import { z } from "zod";
    import "./saves";
    import { order } from "./legacy";
    import { SHOP, TITLE } from "@/lib";
    import { KINDS, teas } from "@/routes";
    const cart = route(SHOP + "/cart{?gift}", { gift: z.boolean().optional() });
    export const summary = [
      TITLE,
      teas.build({ kind: [...KINDS], page: 1 }),
      teas.parse(SHOP + "/teas?page=02").page + 1,
      order.safeParse("/orders/x").error instanceof UrlError,
      cart.build({ gift: true }),
    ].join(" ");`,
  "src/cycle.ts": `
    import { cyclic } from "./left";
    export const ROOT = "/cycle";
    export const link = () => cyclic.build();`,
  "src/left.ts": `import { route } from "hrefine/mini";
    import * as z from "zod";
    import { ROOT } from "./cycle";
    import { Filter } from "./routes";
    const TABS = ["new"];
    TABS.push("old");
    const changed = route("/{tab}", { tab: z.enum(TABS) });
    const shadowed = ((z) => route("/{id}", { id: z.int() }))({ int: z.string });
    export const cyclic = route(ROOT);
    export const summary = [changed.parse("/old").tab, shadowed.parse("/a").id, cyclic.build(), Filter.parse({}).sort].join(" ");`,
};

export const SUMMARIES = {
  compiled: "Teas /shop/teas?kind=green&kind=black 3 true /shop/cart?gift=true",
  left: "old a /cycle name",
};

/** Names that survive minifying: of one of zod's classes, and a sentence of the template parser's. */
export const weightsIn = (code) => ({ zod: code.includes("$ZodType"), planner: code.includes("is not an option") });

export const NEITHER = { zod: false, planner: false };
export const BOTH = { zod: true, planner: true };

const WARNING = /[\w/]+\.ts:\d+(?=:\d+: this route is not compiled)/g;

/** Each route that is left is named once. */
export function assertWarnings(output) {
  assert.deepEqual(output.match(WARNING)?.sort(), ["src/left.ts:7", "src/left.ts:8", "src/left.ts:9"], output);
}
