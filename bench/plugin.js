// What the plugin adds to a build with 500 routes, in one module and in 50.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createWorkspace } from "../test/plugin/support/workspace.js";
import { median, printTable } from "./measure.js";

const ROUTES = 500;
const ROUNDS = 5;

const SHARED = `import * as z from "zod";
  export enum Sort { Name = "name", Price = "price" }
  export const KINDS = ["green", "black", "oolong"] as const;
  export const paging = () => ({ page: z.int().min(1).default(1), size: z.int().max(100).catch(20) });`;

const HEAD =
  'import * as z from "zod"; import { route } from "hrefine/mini"; import { KINDS, paging, Sort } from "./shared";';

const routeOf = (index) =>
  [
    `route("/users${index}/{id}", { id: z.int().positive() })`,
    `route("/teas${index}{?...}", { q: z.string().trim().default(""), kind: z.array(z.enum(KINDS)).default([]), ...paging() })`,
    `route("/shops${index}/{shop}/orders{?sort,from}", { shop: z.uuid(), sort: z.enum(Sort).default(Sort.Name), from: z.iso.date().optional() })`,
    `route("/docs${index}/{path*}{#section}")`,
  ][index % 4];

function appIn(count) {
  const names = Array.from({ length: count }, (_, index) => `routes${index}.ts`);
  const files = Object.fromEntries(names.map((name) => [name, HEAD]));
  for (let index = 0; index < ROUTES; index++)
    files[names[index % count]] += `\nexport const r${index} = ${routeOf(index)};`;
  return { ...files, "shared.ts": SHARED, "app.ts": names.map((name) => `export * from "./${name}";`).join("\n") };
}

const BUILDS = {
  async esbuild(root, plugins) {
    const { build } = await import("esbuild");
    await build({ absWorkingDir: root, entryPoints: ["app.ts"], bundle: true, minify: true, write: false, plugins });
  },
  async vite(root, plugins) {
    const { build } = await import("vite");
    const lib = { entry: "app.ts", formats: ["es"] };
    await build({ root, configFile: false, logLevel: "silent", plugins, build: { lib, write: false } });
  },
};

/** In a process of its own, so that loading the plugin and zod counts. */
async function buildOnce(bundler, root, mode) {
  const plugin =
    mode === "compiled" && (await import("../dist/plugin/index.js")).compileRoutes[bundler]({ strict: true });
  await BUILDS[bundler](root, plugin ? [plugin] : []);
  const { user, system } = process.cpuUsage();
  console.log(JSON.stringify([performance.now(), (user + system) / 1000]));
}

function compare(bundler, root) {
  const run = (mode) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), bundler, root, mode]));
  // They take turns, so that a slow moment hits both alike.
  const rounds = Array.from({ length: ROUNDS }, () => [run("plain"), run("compiled")]);
  const added = (column) => median(rounds.map(([plain, compiled]) => compiled[column] - plain[column]));
  return [added(0), added(1)].map(Math.round);
}

if (process.argv.length > 2) await buildOnce(...process.argv.slice(2));
else {
  const workspace = createWorkspace();
  process.on("exit", workspace.remove);
  const rows = [1, 50].flatMap((modules) => {
    const root = workspace.createApp(appIn(modules));
    return Object.keys(BUILDS).map((bundler) => [bundler, modules, ...compare(bundler, root)]);
  });
  printTable(`What the plugin adds to a build with ${ROUTES} routes`, ["bundler", "modules", "ms", "ms of CPU"], rows);
}
