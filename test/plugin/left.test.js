import { describe, expect, test } from "vitest";
import { expectSameReadings, IMPORTS, useCompiler } from "./support/compile.js";

const compile = useCompiler();

const withTab = (tab) => `export const r = route("/p{?tab}", { tab: ${tab} });`;
const FROM_TABS = withTab("z.enum(TABS)");

/** One warning gives the cause, and the route takes the tab "old", which no reading of the source alone would allow. */
async function expectLeft(files, cause) {
  const app = await compile(files);
  expect(app.warnings).toEqual([expect.stringContaining(cause)]);
  expect(await expectSameReadings(app, ["/p?tab=old"])).toEqual([{ tab: "old" }]);
}

const inApp = (source) => ({ "app.ts": IMPORTS + source });

describe("what only the running app knows", () => {
  test.each([
    [
      withTab('z.string().refine((tab) => tab === "old")'),
      '`(tab) => tab === "old"` is your own function, which the plugin cannot compile',
    ],
    [
      withTab("z.string().default(() => String(Math.random()))"),
      "is your own function, which the plugin cannot compile",
    ],
    [`const Tab = z.object({ tab: z.string().refine(Boolean) }); ${withTab("Tab.shape.tab")}`, "cannot be known"],
    [
      `const Tab = z.object({ tab: z.string().refine(() => true) }); ${withTab("Tab.shape.tab")}`,
      "is your own function",
    ],
    [withTab('z.literal(process.env.NO_SUCH_TAB ?? "old")'), "`process` cannot be known without running the app"],
    [withTab('z.literal(import.meta.tab ?? "old")'), "`import.meta` cannot be known"],
    [withTab('z.literal(new Date() > new Date(0) ? "old" : "")'), "depends on the clock"],
    [withTab('z.literal(new Date("2024-01-01T00:00") ? "old" : "")'), "time zone"],
    [`let TABS = ["new"]; TABS = ["old"]; ${FROM_TABS}`, "`TABS` is not a constant"],
    [`function tabs() { return ["new"]; } tabs = () => ["old"]; ${withTab("z.enum(tabs())")}`, "is not a constant"],
    [`function tabs() { if (true) return ["old"]; return ["new"]; } ${withTab("z.enum(tabs())")}`, "does more than"],
    [`enum TABS { New = "new" } enum TABS { Old = "old" } ${FROM_TABS}`, "is not a constant"],
    [
      `const all = { get tab() { return "old"; } }; ${withTab("z.literal(all.tab)")}`,
      "is your own function, which the plugin cannot compile",
    ],
    [`const all = { __proto__: { tab: "old" } }; ${withTab("z.literal(all.tab)")}`, "sets a prototype"],
    [withTab('z.literal(`${{ toString: () => "old" }}`)'), "cannot be known"],
    [withTab('z.string().meta({ id: "tab" })'), "registers an id"],
    [
      `const down = (n: number): string => (n ? down(n - 1) : "old"); ${withTab("z.literal(down(99))")}`,
      "calls itself too often",
    ],
    [
      `const make = (z) => route("/p{?tab}", { tab: z.int() }); export const r = make({ int: z.string });`,
      "`z` is not a constant",
    ],
    ['export const [r] = [["/p{?tab}"]].map((args) => Reflect.apply(route, null, args));', "`route` is passed on"],
  ])("%s", (source, cause) => expectLeft(inApp(source), cause));

  test("a constant of a package", () =>
    expectLeft(
      {
        ...inApp(`import { TABS } from "tabs"; ${FROM_TABS}`),
        "node_modules/tabs/index.js": 'export const TABS = ["old"];',
      },
      '`TABS` comes from "tabs"',
    ));

  test("a constant from a module that imports the route's", () =>
    expectLeft(
      {
        ...inApp(`import { TABS } from "./tabs"; ${FROM_TABS}`),
        "tabs.ts": 'import { r } from "./app"; export const TABS = ["old"]; export const link = () => r.build();',
      },
      "comes from a module that imports this one",
    ));

  test("a cause in another file has its place", () =>
    expectLeft(
      {
        ...inApp(`import { Tab } from "./tabs"; ${withTab("Tab")}`),
        "tabs.ts": 'import { z } from "zod";\r\n\r\nexport const Tab = z.string().refine(() => true);',
      },
      "app.ts:2:48: this route is not compiled: `() => true` (tabs.ts:3) is your own function, which the plugin cannot compile",
    ));

  test("brackets", () =>
    expectLeft(
      inApp(`import { brackets } from "hrefine/formats";
        export const r = route("/p{?tab,ids}", { tab: z.string(), ids: z.array(z.int()).optional() }, { format: brackets });`),
      "brackets",
    ));

  test("a route of the full entry", () =>
    expectLeft({ "app.ts": 'import { route } from "hrefine"; export const r = route("/p{?tab}");' }, 'from "hrefine"'));
});

describe("a constant that is changed", () => {
  const LIST = 'const TABS = ["new"];';
  test.each([
    `${LIST} TABS.push("old");`,
    `${LIST} TABS[1] = "old";`,
    `${LIST} [TABS[0]] = ["old"];`,
    `${LIST} Object.assign(TABS, ["old"]);`,
    `${LIST} const alias = TABS; alias.push("old");`,
    `${LIST} let alias; alias = TABS; alias.push("old");`,
    `${LIST} const { list } = { list: TABS }; list.push("old");`,
    `${LIST} for (const list of [TABS]) list.push("old");`,
    `${LIST} [TABS].forEach((list) => list.push("old"));`,
    `${LIST} TABS.forEach((tab, index, list) => list.push("old"));`,
    `${LIST} const get = () => TABS; get().push("old");`,
    `${LIST} const store = { get() { return TABS; } }; store.get().push("old");`,
    `${LIST} function add(list = TABS) { list.push("old"); } add();`,
    `${LIST} globalThis.tabs = TABS; globalThis.tabs.push("old"); delete globalThis.tabs;`,
    `${LIST} new Map([[1, TABS]]).get(1).push("old");`,
    `${LIST} class Store { tabs = TABS; } new Store().tabs.push("old");`,
    'const TABS = ["new"] as const; (TABS as any).push("old");',
    'const TABS = ["new"] as const; const add = (list: any) => list.push("old"); add(TABS);',
    'const all = { tabs: ["new"] }; Object.values(all)[0].push("old"); const TABS = all.tabs;',
    'const all = { tabs: ["new"] }; ({ ...all }).tabs.push("old"); const TABS = all.tabs;',
    'const all = { tabs: ["new"], add() { this.tabs.push("old"); } }; all.add(); const TABS = all.tabs;',
    'const ALL = [{ id: "new" }]; for (const one of ALL) one.id = "old"; const TABS = ALL.map(({ id }) => id);',
    'enum TABS { New = "new" } (TABS as any).Old = "old";',
  ])("%s", (source) => expectLeft(inApp(source + FROM_TABS), "changed"));

  test.each([
    'import { TABS } from "./tabs"; TABS.push("old");',
    'import * as all from "./tabs"; all.TABS.push("old");',
    'import { RENAMED } from "./barrel"; RENAMED.push("old");',
    'import list from "./tabs"; list.push("old");',
  ])("in a module that the route's does not import: %s", (setup) =>
    expectLeft(
      {
        "app.ts": 'import "./setup"; export { r } from "./routes";',
        "setup.ts": setup,
        "routes.ts": `${IMPORTS} import { TABS } from "./tabs"; ${FROM_TABS}`,
        "tabs.ts": 'export const TABS = ["new"]; export default TABS;',
        "barrel.ts": 'export { TABS as RENAMED } from "./tabs";',
      },
      "(setup.ts:1)",
    ),
  );
});

describe("a route that the module hands to the engine", () => {
  const FULL = 'import * as full from "hrefine"; import { toPattern, toSchema } from "hrefine/interop";';
  const ROUTE = withTab("z.string()");
  test.each([
    "full.routes({ r });",
    'const all = { r }; full.routes({ old: full.group("/old", { ...all }) });',
    'const links = full.registry(); links.add("r", r);',
    'const links = full.registry(); for (const one of [r]) links.add("r", one);',
    "const tableOf = (one) => full.routes({ one }); tableOf(r);",
    "const all = {}; all.r = r; full.routes(all);",
    "toSchema(r);",
  ])("%s", (source) => expectLeft(inApp(FULL + ROUTE + source), "which needs its schemas"));

  test("leaves the module's other routes compiled", async () => {
    const other = 'export const other = route("/other/{id}"); toPattern(other, "express");';
    const link = 'export const link = (tab) => table.build("r", { tab });';
    const app = await compile(inApp(`${FULL}${ROUTE} const table = full.routes({ r });\n${other}${link}`));
    expect(app.warnings).toEqual([expect.stringMatching(/^app.ts:2:\d+: .* handed to `full.routes`/)]);
    expect(app.imports).toContain("hrefine/compiled");
  });
});

describe("the plugin runs none of the app's code", () => {
  const MARK = "globalThis.wasRun = true";
  test.each([
    `z.string().apply((schema) => ((${MARK}), schema))`,
    `z.lazy(() => ((${MARK}), z.string()))`,
    `z.string().default(() => ((${MARK}), ""))`,
    `z.string().constructor.constructor("${MARK}")()`,
    `z.string()["__proto__"].constructor.constructor("${MARK}")()`,
    `"".constructor.constructor("${MARK}")()`,
    `Object.constructor("${MARK}")()`,
    `z.string.constructor("${MARK}")()`,
    `z.string.call.call(z.string.constructor, 0, "${MARK}")()`,
    `[0].map(Object.values.constructor)`,
    `new Function("${MARK}")()`,
    "(z.config({ jitless: true }), z.string())",
    "z.config({ jitless: true })",
    "z.core.config({ jitless: true })",
  ])("%s", async (schema) => {
    const { warnings } = await compile(inApp(withTab(schema)));
    expect(warnings).toEqual([expect.stringContaining("this route is not compiled")]);
    expect([globalThis.wasRun, globalThis.__zod_globalConfig?.jitless]).toEqual([undefined, undefined]);
  });
});

test("constants that lead to each other are left", async () => {
  const { warnings } = await compile(inApp("const A = B, B = A; export const r = route(A);"));
  expect(warnings).toEqual([expect.stringContaining("`B` is read before it is declared")]);
});
