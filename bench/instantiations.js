import { compile } from "../test/support/compiler.js";

const ROUTES = 400;

// Every route has names of its own, so that the compiler's caches help no more than they would in an app.
const each = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
const pathOf = (n) => `/area${n}/{id${n}}/items/{slug${n}}`;

const WORK = {
  "no schema": {
    budget: 500,
    source: (count) =>
      each(count, (n) => `const r${n} = route("${pathOf(n)}"); r${n}.build({ id${n}: 1, slug${n}: "a" });`),
  },
  zod: {
    budget: 1500,
    source: (count) =>
      each(
        count,
        (n) =>
          `const r${n} = route("${pathOf(n)}", z.object({ id${n}: z.int(), slug${n}: z.string() })); r${n}.build({ id${n}: 1, slug${n}: "a" });`,
      ),
  },
  "query, defaults and parse": {
    budget: 2000,
    source: (count) =>
      each(
        count,
        (n) => `
          const r${n} = route("/area${n}/{id${n}}/items{?q${n},page${n},sort${n}}", z.object({
            id${n}: z.int(), q${n}: z.string().optional(), page${n}: z.int().default(1), sort${n}: z.enum(["new", "top"]).default("new"),
          }));
          r${n}.build({ id${n}: 1, page${n}: 2 });
          r${n}.parse("/").page${n}.toFixed();`,
      ),
  },
  "in a table": {
    budget: 1000,
    source: (count) => `
      const app = routes({ ${each(count, (n) => `r${n}: "${pathOf(n)}",`)} });
      ${each(count, (n) => `app.build("r${n}", { id${n}: 1, slug${n}: "a" });`)}
      app.parse("/").name;`,
  },
};

const inMini = (name) => [`${name}, in mini`, { ...WORK[name], entry: "hrefine/mini" }];

export const INSTANTIATIONS = {
  ...WORK,
  ...Object.fromEntries(["no schema", "zod", "query, defaults and parse"].map(inMini)),
  "query, defaults and parse, with href": {
    budget: 2500,
    source: (count) => WORK["query, defaults and parse"].source(count).replaceAll(".build(", ".href("),
  },
};

function count(source, entry) {
  const imports = `import * as z from "zod"; import { routes } from "hrefine"; import { route } from "${entry}";`;
  const { output, instantiations } = compile(`${imports}\n${source}`);
  if (output) throw new Error(output.slice(0, 2000));
  return instantiations;
}

/** All that the compiler instantiates for the file, the library's fixed cost included, over the number of routes. */
export const instantiationsPerRoute = ({ source, entry = "hrefine" }) =>
  Math.round(count(source(ROUTES), entry) / ROUTES);
