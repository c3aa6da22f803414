import querystring from "fast-querystring";
import { compile, match } from "path-to-regexp";
import * as z from "zod";
import { route } from "../dist/index.js";
import { below, many, received, textAt } from "./inputs.js";
import { race } from "./measure.js";
import { sameUrl, sameValues } from "./peers.js";

const splitOff = (url) => {
  const mark = url.indexOf("?");
  return mark < 0 ? [url, {}] : [url.slice(0, mark), querystring.parse(url.slice(mark + 1))];
};
const withQuery = (path, query) => {
  const text = querystring.stringify(query);
  return text ? `${path}?${text}` : path;
};
const toNumber = (text) => (text === undefined ? text : Number(text));

/**
 * Shapes beyond the plainest. `write` and `read` are what an app would put around path-to-regexp's `toPath`
 * and `fromPath`. The peer runs the same schema as hrefine, where there is one.
 */
const SHAPES = {
  "repeated key": {
    template: "/posts{/id}{?tag*}",
    pattern: "/posts{/:id}",
    value: (index) => ({ id: `${below(1e6)}`, tag: [textAt(index), textAt(1)] }),
    write: (toPath, { id, tag }) => withQuery(toPath({ id }), { tag }),
    read: ({ id }, { tag }) => ({ id, tag }),
  },
  "repeated key, zod": {
    template: "/posts{/id}{?tag*}",
    pattern: "/posts{/:id}",
    schema: z.object({ id: z.int().optional(), tag: z.array(z.string()) }),
    value: (index) => ({ id: below(1e6), tag: [textAt(index), textAt(1)] }),
    write: (toPath, { id, tag }) => withQuery(toPath({ id: `${id}` }), { tag }),
    read: ({ id }, { tag }) => ({ id: Number(id), tag }),
  },
  "optional segment": {
    template: "/posts{/id}{?q}",
    pattern: "/posts{/:id}",
    schema: z.object({ id: z.int().optional(), q: z.string() }),
    value: (index) => (index % 3 ? { id: below(1e6), q: textAt(index) } : { q: textAt(index) }),
    write: (toPath, { id, q }) => withQuery(toPath({ id: id === undefined ? id : `${id}` }), { q }),
    read: ({ id }, { q }) => (id === undefined ? { q } : { id: Number(id), q }),
  },
  wildcard: {
    template: "/files/{owner}{/path*}",
    pattern: "/files/:owner{/*path}",
    value: (index) => ({ owner: textAt(1), path: [textAt(1), textAt(index), textAt(1)] }),
    write: (toPath, values) => toPath(values),
    read: (params) => params,
  },
  ".catch": {
    template: "/shop/{id}{?q,page}",
    pattern: "/shop/:id",
    schema: z.object({ id: z.int(), q: z.string().catch(""), page: z.int().min(1).catch(1) }),
    value: (index) => ({ id: below(1e6), q: textAt(index), page: 2 + below(50) }),
    write: (toPath, { id, q, page }) => withQuery(toPath({ id: `${id}` }), { q, page }),
    read: ({ id }, { q, page }) => ({ id: Number(id), q, page: toNumber(page) }),
  },
  "comma list": {
    template: "/compare/{kind}{?ids}",
    pattern: "/compare/:kind",
    schema: z.object({ kind: z.string(), ids: z.array(z.int()) }),
    value: (index) => ({ kind: textAt(index), ids: [below(1e6), below(1e6), below(1e6)] }),
    write: (toPath, { kind, ids }) => withQuery(toPath({ kind }), { ids: ids.join(",") }),
    read: ({ kind }, { ids }) => ({ kind, ids: ids.split(",").map(Number) }),
  },
  "hash base": {
    template: "/users/{id}{?q}",
    options: { base: "/app/#" },
    pattern: "/users/:id",
    value: (index) => ({ id: `${below(1e6)}`, q: textAt(index) }),
    write: (toPath, { id, q }) => `/app/#${withQuery(toPath({ id }), { q })}`,
    inside: (url) => url.slice(url.indexOf("#") + 1),
    read: ({ id }, { q }) => ({ id, q }),
  },
  "refined object": {
    template: "/report/{id}{?from,to}",
    pattern: "/report/:id",
    schema: z.object({ id: z.int(), from: z.int(), to: z.int() }).refine(({ from, to }) => from <= to),
    value: () => ({ id: below(1e6), from: below(100), to: 100 + below(100) }),
    write: (toPath, { id, from, to }) => withQuery(toPath({ id: `${id}` }), { from, to }),
    read: ({ id }, { from, to }) => ({ id: Number(id), from: Number(from), to: Number(to) }),
  },
};

function* racesOf(name, shape) {
  const { template, options, pattern, schema, value, write, read, inside = (url) => url } = shape;
  const target = 1;
  const ours = route(template, schema, options);
  const [toPath, fromPath] = [compile(pattern), match(pattern)];
  const checked = (values) => (schema ? schema.parse(values) : values);
  function parse(url) {
    const [path, query] = splitOff(inside(url));
    return checked(read(fromPath(path).params, query));
  }
  const values = many(value);
  const build = (given) => write(toPath, checked(given));
  const sameLink = (url) => sameUrl(inside(url));
  yield {
    work: `build ${name}`,
    target,
    times: race({ hrefine: ours.build, "path-to-regexp": build }, values, sameLink),
  };
  const urls = values.map(ours.build).map(received);
  yield {
    work: `parse ${name}`,
    target,
    times: race({ hrefine: ours.parse, "path-to-regexp": parse }, urls, sameValues),
  };
}

export function* shapeRaces() {
  for (const [name, shape] of Object.entries(SHAPES)) yield* racesOf(name, shape);
}
