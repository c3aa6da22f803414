// The Next example's filter page on each library. A variant replaces the example's routes and its `useRoute`.
const CHOICES = `
  export const KINDS = ["green", "black", "oolong", "herbal"];
  export const SORTS = ["name", "price"];`;

const PLAIN_LINKS = `
  export const teaList = { href: () => "/teas" };
  export const teaPage = { href: ({ slug }) => "/teas/" + encodeURIComponent(slug) };`;

const SHAPES = {
  "zod/mini": `
    import * as z from "zod/mini";
    const shape = {
      q: z._default(z.string(), ""),
      kind: z._default(z.array(z.enum(KINDS)), []),
      sort: z._default(z.enum(SORTS), "name"),
      page: z._default(z.int().check(z.minimum(1)), 1),
    };`,
  zod: `
    import * as z from "zod";
    const shape = {
      q: z.string().default(""),
      kind: z.array(z.enum(KINDS)).default([]),
      sort: z.enum(SORTS).default("name"),
      page: z.int().min(1).default(1),
    };`,
};

/** Nothing in the URL: what the others are compared with. */
export const plain = {
  routes: CHOICES + PLAIN_LINKS,
  hook: `
    import { useState } from "react";
    export const useRoute = () => useState({ q: "", kind: [], sort: "name", page: 1 });`,
};

/** The schema with no hrefine, to tell zod's share of a page from ours. */
export const zodAlone = (zod) => ({
  routes: `${CHOICES}${SHAPES[zod]}${PLAIN_LINKS} teaList.shape = shape;`,
  hook: `
    import { useState } from "react";
    const defaultsOf = (shape) => Object.entries(shape).map(([key, field]) => [key, field.parse(undefined)]);
    export const useRoute = ({ shape }) => useState(() => Object.fromEntries(defaultsOf(shape)));`,
});

export const hrefine = (entry, zod) => ({
  routes: `${CHOICES}${SHAPES[zod]}
    import { route } from "${entry}";
    export const teaList = route("/teas{?q,kind*,sort,page}", shape);
    export const teaPage = route("/teas/{slug}");`,
  hook: 'export { useRoute } from "hrefine/next";',
});

export const compiled = { ...hrefine("hrefine/mini", "zod"), isCompiled: true };

/** The same page, whose route also has a list of objects and a record. */
export const compiledWithJson = {
  ...compiled,
  routes: `${CHOICES}${SHAPES.zod}
    import { json } from "hrefine/formats";
    import { route } from "hrefine/mini";
    const order = z.array(z.object({ id: z.string(), desc: z.boolean() })).default([]);
    const filters = z.record(z.string(), z.string()).default({});
    export const teaList = route(
      "/teas{?q,kind*,sort,page,order,filters}",
      { ...shape, order, filters },
      { format: { order: json, filters: json } },
    );
    export const teaPage = route("/teas/{slug}");`,
};

export const nuqs = {
  routes: CHOICES + PLAIN_LINKS,
  hook: `
    import { parseAsInteger, parseAsNativeArrayOf, parseAsString, parseAsStringLiteral, useQueryStates } from "nuqs";
    import { KINDS, SORTS } from "./routes";
    const parsers = {
      q: parseAsString.withDefault(""),
      kind: parseAsNativeArrayOf(parseAsStringLiteral(KINDS)).withDefault([]),
      sort: parseAsStringLiteral(SORTS).withDefault("name"),
      page: parseAsInteger.withDefault(1),
    };
    export const useRoute = (_, options) => useQueryStates(parsers, options);`,
  provider: 'export { NuqsAdapter as Provider } from "nuqs/adapters/next/app";',
};
