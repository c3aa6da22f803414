// Run in a process of its own, since an app defines its routes once, in cold code. Prints milliseconds and bytes kept.
import fs from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import querystring from "fast-querystring";
import { compile, match } from "path-to-regexp";
import * as z from "zod";
import "../dist/compiled/index.js";
import { route, routes } from "../dist/index.js";
import { route as miniRoute } from "../dist/mini.js";
import { restTemplates } from "./inputs.js";

/** Every other route has a query. The schemas are made beforehand, since both sides would make the same ones. */
const definitions = restTemplates(700).map((path, index) => {
  const names = Array.from(path.matchAll(/{(\w+)}/g), ([, name]) => name);
  const query = index % 2 ? { q: z.string().optional(), page: z.int().min(1).default(1) } : {};
  return {
    template: path + (index % 2 ? "{?q,page}" : ""),
    pattern: path.replace(/{(\w+)}/g, ":$1"),
    schema: z.object({ ...Object.fromEntries(names.map((name) => [name, z.string().min(1)])), ...query }),
    values: { ...Object.fromEntries(names.map((name) => [name, "a"])), ...(index % 2 && { q: "tea", page: 2 }) },
  };
});

const withLinks = (define) => () =>
  definitions.map(({ template, schema, values }) => {
    const target = define(template, schema);
    return [target, target.build(values)];
  });

function peerWithLinks() {
  return definitions.map(({ pattern, schema, values }) => {
    const [toPath, fromPath] = [compile(pattern), match(pattern)];
    const { q, page, ...params } = schema.parse(values);
    return [toPath, fromPath, toPath(params) + (q ? `?${querystring.stringify({ q, page })}` : "")];
  });
}

/** The run that lists the work writes it, so that the timed one finds the engine cold. */
const COMPILED_MODULE = fileURLToPath(new URL("../.cache/compiled-routes.mjs", import.meta.url));

async function writeCompiledModule() {
  const { moduleOf } = await import("./compiled-size.js");
  const planned = definitions.map(({ template, schema }) => miniRoute(template, schema));
  fs.mkdirSync(new URL("../.cache", import.meta.url), { recursive: true });
  fs.writeFileSync(COMPILED_MODULE, moduleOf(planned, "../dist/compiled/index.js"));
}

/** Reading and parsing the module count too. */
const compiledWithLinks = () =>
  createRequire(import.meta.url)(COMPILED_MODULE).default.map((target, index) => [
    target,
    target.build(definitions[index].values),
  ]);

function parsedTable() {
  const table = routes({ ...definitions.map(({ template }) => template) });
  table.parse(definitions[0].template.replace(/{\w+}/g, "a"));
  return table;
}

const WORK = {
  "path-to-regexp and zod, a link from each": peerWithLinks,
  "hrefine, a link from each": withLinks(route),
  "hrefine/mini, a link from each": withLinks(miniRoute),
  "compiled, a link from each": compiledWithLinks,
  "a table without schemas, and its first parse": parsedTable,
};

if (!process.argv[2]) {
  await writeCompiledModule();
  console.log(JSON.stringify(Object.keys(WORK)));
} else {
  globalThis.gc();
  const [before, start] = [process.memoryUsage().heapUsed, performance.now()];
  globalThis.kept = WORK[process.argv[2]]();
  const time = performance.now() - start;
  globalThis.gc();
  console.log(JSON.stringify([time, process.memoryUsage().heapUsed - before]));
}
