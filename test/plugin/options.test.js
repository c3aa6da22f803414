import { compileRoutes } from "hrefine/plugin";
import { SourceMap } from "node:module";
import { describe, expect, test } from "vitest";
import { IMPORTS, useCompiler } from "./support/compile.js";

const compile = useCompiler();

const PLAIN = `${IMPORTS}export const r = route("/n/{n}", { n: z.int() });`;
const REFINED = `${IMPORTS}export const r = route("/n/{n}", { n: z.int().refine((n) => n > 0) });`;

test("strict makes each route that is left an error", async () => {
  const source = `${REFINED}\nroute(String(Date.now()));`;
  await expect(compile({ "app.ts": source }, { strict: true })).rejects.toThrow(
    /app.ts:2:18: this route is not compiled.*\napp.ts:3:1: this route is not compiled/,
  );
});

test.each([
  ['route("/u/{id")', "{"],
  ['route("/u/{id", { id: z.int().refine(() => true) })', "{"],
  ['route("/u/{id}", { ID: z.int() })', "ID"],
  ['route("/u", {}, { space: "+" })', "space is not an option"],
])("the template error of %s fails the build at its line", async (call, cause) => {
  const { errors } = await compile({ "app.ts": `${IMPORTS}\r\n  ${call};` }).catch((failure) => failure);
  expect(errors).toMatchObject([{ text: expect.stringContaining(cause), location: { line: 3, column: 2 } }]);
});

test.each([
  ["src/**", true],
  ["./src/*.ts", true],
  [["lib/**", /routes\.ts$/g], true],
  ["lib/**", false],
  [[], false],
])("include: %s", async (include, isCompiled) => {
  const { imports } = await compile({ "src/routes.ts": PLAIN }, { include });
  expect(imports).toEqual(isCompiled ? ["hrefine/compiled"] : ["hrefine/mini", "zod"]);
});

test("a package's routes are left without a warning", async () => {
  const app = await compile({ "app.ts": 'export * from "links";', "node_modules/links/index.js": REFINED });
  expect([app.warnings, app.imports]).toEqual([[], ["hrefine/mini", "zod"]]);
});

test("a file that cannot be parsed is named, and left to the bundler", async () => {
  const { errors, warnings } = await compile({ "app.ts": `${PLAIN} const` }, { strict: true }).catch(
    (failure) => failure,
  );
  expect(warnings).toMatchObject([
    { text: expect.stringContaining("app.ts:1:1: this file's routes are not compiled") },
  ]);
  expect(errors).toMatchObject([{ pluginName: "" }]);
});

test("a build for Node is left", async () => {
  expect((await compile({ "app.ts": PLAIN }, {}, { platform: "node" })).imports).toEqual(["hrefine/mini", "zod"]);
});

test("esbuild keeps the loader that it was given for .js", async () => {
  const files = { "app.js": `${PLAIN} export const Link = () => <a />;` };
  expect((await compile(files, {}, { loader: { ".js": "jsx" } })).imports).toEqual(["hrefine/compiled"]);
});

test("the source map leads back past what was taken out", async () => {
  const source = `${IMPORTS}const N = z\n  .int();\nexport const r = route("/n/{n}", {\n  n: N,\n}); console.log(r);`;
  const { code, read } = await compile({ "app.ts": source }, {}, { sourcemap: true });
  const map = JSON.parse(read("compiled.js.map"));
  const line = code.split("\n").findIndex((text) => text.startsWith("console"));
  expect(new SourceMap(map).findEntry(line, 0)).toMatchObject({ originalLine: 5, originalColumn: 4 });
  expect(map.sourcesContent).toEqual([source]);
});

test.each([
  [{ exclude: "a" }, "exclude is not an option"],
  [{ strict: "yes" }, "strict must be true or false"],
  [{ include: [1] }, "include takes globs and regular expressions"],
  [null, "the options must be an object"],
])("the options %j are refused", (options, message) => {
  expect(() => compileRoutes.vite(options)).toThrow(message);
});

describe("Next's configuration", () => {
  const own = {
    typedRoutes: true,
    turbopack: { root: "/app", rules: { "*.svg": ["svgr"], "*.{js,jsx,mjs,ts,tsx,mts}": ["mine"] } },
    webpack: (config) => ({ ...config, name: "mine" }),
  };
  const runWebpack = ({ webpack }, isServer) => webpack({ module: { rules: [] } }, { isServer });

  test.each([
    ["an object", own, (config) => config],
    ["a promise", Promise.resolve(own), (config) => config],
    ["a function", (phase) => phase === "build" && own, (config) => config("build")],
    ["an async function", async () => own, (config) => config()],
  ])("as %s keeps all that it had", async (_, given, resolve) => {
    const config = await resolve(compileRoutes.next(given, { strict: true }));
    expect(config).toMatchObject({ typedRoutes: true, turbopack: own.turbopack });
    const [ours, ...others] = Object.values(config.turbopack.rules);
    expect([ours.loaders[0].options.strict, ours.condition.all[0], others.length]).toEqual([true, "browser", 2]);
    expect(runWebpack(config, false)).toMatchObject({ name: "mine", module: { rules: [{ enforce: "pre" }] } });
    expect(runWebpack(config, true)).toEqual({ name: "mine", module: { rules: [] } });
  });

  test("may be left out", () => {
    expect(runWebpack(compileRoutes.next(), false).module.rules).toHaveLength(1);
  });

  test("is not the place for the plugin's options", () => {
    expect(() => compileRoutes.next({ strict: true })).toThrow("second argument");
  });
});
