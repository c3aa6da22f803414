// What compiled routes weigh, with all that they pull in.
import * as z from "zod";
import { json } from "../dist/formats/index.js";
import { route } from "../dist/mini.js";
import { emitRoute, RUNTIME_SPECIFIER } from "../dist/plugin/emit/route.js";
import { ROOT } from "../test/support/consumer.js";
import { restTemplates } from "./inputs.js";
import { bundle } from "./size.js";

/** A module that exports these routes, as the plugin would leave it. */
export function moduleOf(routes, specifier = RUNTIME_SPECIFIER) {
  const names = new Set();
  function nameOf(name) {
    names.add(name);
    return name;
  }
  const expressions = routes.map((each) => emitRoute(each, nameOf));
  return `import { ${[...names]} } from ${JSON.stringify(specifier)};\nexport default [${expressions}];\n`;
}

const HOOK = 'export { useRoute } from "hrefine/next";';

const bundleOf = (routes, more = "") => bundle(moduleOf(routes) + more, ROOT, ["react", "next"]);

const product = () => route("/p/{id}", { id: z.int() });

const filter = () =>
  route("/teas{?q,kind*,sort,page}", {
    q: z.string().default(""),
    kind: z.array(z.enum(["green", "black", "oolong", "herbal"])).default([]),
    sort: z.enum(["name", "price"]).default("name"),
    page: z.int().min(1).default(1),
  });

const grid = () =>
  route(
    "/orders{?q,page,sort,where}",
    {
      q: z.string().trim().default(""),
      page: z.int().min(1).catch(1),
      sort: z.array(z.object({ id: z.enum(["day", "total"]), desc: z.boolean() })).default([]),
      where: z.record(z.string(), z.union([z.string(), z.array(z.string())])).optional(),
    },
    { format: { sort: json, where: json } },
  );

export const BUNDLES = {
  "one route with an integer": () => bundleOf([product()]),
  "a filter": () => bundleOf([filter()]),
  "a filter, with the hook": () => bundleOf([filter()], HOOK),
  "a grid with json": () => bundleOf([grid()]),
  "a grid with json, with the hook": () => bundleOf([grid()], HOOK),
};

/** Each variable of the path has a schema, and every other route has a query. */
function restRoute(path, index) {
  const names = Array.from(path.matchAll(/{(\w+)}/g), ([, name]) => name);
  const shape = Object.fromEntries(names.map((name) => [name, name.endsWith("_id") ? z.int() : z.string()]));
  const query = { q: z.string().optional(), page: z.int().min(1).default(1) };
  return index % 2 ? route(`${path}{?q,page}`, { ...shape, ...query }) : route(path, shape);
}

/** What each of 50 routes adds to the first, the parts of the runtime that they bring in included. */
export function bytesOfFurtherRoute() {
  const routes = restTemplates(50).map(restRoute);
  return (bundleOf([product(), ...routes]).bytes - bundleOf([product()]).bytes) / routes.length;
}
