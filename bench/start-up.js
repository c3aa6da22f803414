// Run in a process of its own, since an app defines its routes once, in cold code. Prints milliseconds and bytes kept.
import * as z from "zod";
import { route, routes } from "../dist/index.js";
import { restTemplates } from "./inputs.js";

const templates = restTemplates(1000);
const namesOf = (template) => template.match(/(?<={)\w+/g) ?? [];
const schemas = templates.map((template) =>
  z.object(Object.fromEntries(namesOf(template).map((name) => [name, z.string().min(1)]))),
);

function parsedTable() {
  const table = routes({ ...templates });
  table.parse(templates[0].replace(/{\w+}/g, "a"));
  return table;
}

const WORK = {
  "routes, no schema": () => templates.map((template) => route(template)),
  "routes with zod objects, made beforehand": () => templates.map((template, index) => route(template, schemas[index])),
  "a table, with its first parse": parsedTable,
};

if (!process.argv[2]) console.log(JSON.stringify(Object.keys(WORK)));
else {
  globalThis.gc();
  const [before, start] = [process.memoryUsage().heapUsed, performance.now()];
  globalThis.kept = WORK[process.argv[2]]();
  const time = performance.now() - start;
  globalThis.gc();
  console.log(JSON.stringify([time, process.memoryUsage().heapUsed - before]));
}
