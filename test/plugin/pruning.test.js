import { expect, test } from "vitest";
import { IMPORTS, useCompiler } from "./support/compile.js";

const compile = useCompiler();

const ROUTE = 'export const r = route("/p{?page}", { page: Page });';
const SHARED = 'import { z } from "zod"; export const Page = z.int().default(1); export const NAME = "shop";';
const FROM_SHARED = `${IMPORTS} import { Page } from "./shared"; ${ROUTE}`;

test("a schema that is exported beside its route leaves where nothing imports it", async () => {
  const routes = `${IMPORTS} export const Page = z.int().default(1); ${ROUTE}`;
  const without = await compile({ "app.ts": 'export { r } from "./routes";', "routes.ts": routes });
  expect(without.imports).toEqual(["hrefine/compiled"]);
  const { r, Page } = (await compile({ "app.ts": routes })).run();
  expect([r.parse("/p"), Page.parse(undefined)]).toEqual([{ page: 1 }, 1]);
});

test("a schema leaves a module whose other exports are in use", async () => {
  const app = await compile({ "app.ts": `${FROM_SHARED} export { NAME } from "./shared";`, "shared.ts": SHARED });
  expect([app.imports, app.run().NAME]).toEqual([["hrefine/compiled"], "shop"]);
});

test("a schema that other code uses stays", async () => {
  const app = await compile({ "app.ts": `${IMPORTS} const Page = z.int(); ${ROUTE} export const n = Page.parse(2);` });
  expect([app.imports, app.run().n]).toEqual([["hrefine/compiled", "zod"], 2]);
});

test("a route that nothing uses leaves", async () => {
  const routes = `${IMPORTS} export const r = route("/used"), other = route("/unused/{id}", { id: z.int() });`;
  const { code } = await compile({ "app.ts": 'export { r } from "./routes";', "routes.ts": routes });
  expect([code.includes("/used"), code.includes("/unused")]).toEqual([true, false]);
});

test.each([
  ["a statement", 'log.push("shared");'],
  ["a constant", 'export const size = { is: log.push("shared") };'],
  ["a part that a pattern leaves out", 'export const { a } = { a: 1, b: log.push("shared") };'],
  ["a part that a later key replaces", 'export const size = { is: log.push("shared"), ...{ is: 1 } };'],
  ["an import", 'import "./deeper";'],
])("a module still does what it did on import, and in its turn: %s", async (_, effect) => {
  const logging = (word) => `import { log } from "./log"; log.push("${word}");`;
  const app = await compile({
    "app.ts": `import "./first"; import { Page, Type } from "./shared"; import "./last"; export { log } from "./log";
      ${IMPORTS} ${ROUTE} export type Exported = Type;`,
    "shared.ts": `import { log } from "./log"; ${SHARED} export type Type = 1; ${effect}`,
    "log.ts": "export const log = [];",
    "first.ts": logging("first"),
    "deeper.ts": logging("shared"),
    "last.ts": logging("last"),
  });
  expect([app.imports, app.run().log]).toEqual([["hrefine/compiled"], ["first", "shared", "last"]]);
});

test("a constant with a part that does something stays", async () => {
  const source = `export const log = []; const all = { Page: z.int(), size: log.push(1) }, { Page } = all; ${ROUTE}`;
  const app = await compile({ "app.ts": IMPORTS + source }, { strict: true });
  expect(app.run().log).toEqual([1]);
});

test("a schema that throws when it is made still throws", async () => {
  const app = await compile({
    "app.ts": `${IMPORTS} const Page = z.int(), Bad = z.enum(["a"]).extract(["b"]); ${ROUTE}`,
  });
  expect(() => app.run()).toThrow("not found in enum");
});

test("a module of schemas outside include leaves with its import", async () => {
  const app = await compile({ "app.ts": FROM_SHARED, "shared.ts": SHARED }, { include: "app.ts" });
  expect(app.imports).toEqual(["hrefine/compiled"]);
});
