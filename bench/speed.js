// The plainest routes, beside path-to-regexp and Remix.
import { RoutePattern } from "@remix-run/route-pattern";
import { createHref } from "@remix-run/route-pattern/href";
import { createMatcher } from "@remix-run/route-pattern/match";
import querystring from "fast-querystring";
import { compile, match } from "path-to-regexp";
import * as z from "zod";
import { route } from "../dist/index.js";
import { below, many, pick, received, textAt } from "./inputs.js";
import { race } from "./measure.js";
import { escape, mapValues, sameUrl, sameValues, unescape, withColons } from "./peers.js";

/** Path-to-regexp and Remix for one path. Remix reads absolute URLs only. */
function peersOf(path) {
  const pattern = RoutePattern.parse(withColons(path));
  const matcher = createMatcher(pattern);
  return {
    toPath: compile(withColons(path)),
    fromPath: match(withColons(path)),
    pattern,
    remixMatch: (url) => matcher.match(`http://h${url}`),
  };
}

/** Shared code that has seen one shape only is faster than it is in an app, for every library. */
export function warmUp() {
  const types = [z.string(), z.int(), z.enum(["1", "2"]), z.number()];
  for (let n = 0; n < 12; n++) {
    const path = `/warm${n}/{a${n}}${n % 2 ? `/x/{b${n}}` : ""}`;
    const shape = { [`a${n}`]: types[n % 4], [`q${n}`]: z.string().optional() };
    const target = route(`${path}{?q${n}}`, [{}, z.object(shape), z.compile(z.object(shape))][n % 3]);
    const { toPath, fromPath, pattern, remixMatch } = peersOf(path);
    const schema = z.object(shape);
    for (let index = 0; index < 3000; index++) {
      const texts = { [`a${n}`]: "1", [`b${n}`]: textAt(index) };
      const query = { [`q${n}`]: textAt(index) };
      const values = { ...texts, ...query, [`a${n}`]: n % 2 ? 1 : "1" };
      target.parse(target.build(values));
      schema.parse(values);
      fromPath(toPath(texts));
      querystring.parse(querystring.stringify(query));
      remixMatch(createHref(pattern, texts, query));
    }
  }
}

export function pathWork() {
  const template = "/users/{id}/posts/{slug}";
  const { toPath, fromPath, pattern, remixMatch } = peersOf(template);
  return {
    template,
    schema: z.object({ id: z.int().positive(), slug: z.string().min(1) }),
    values: many((index) => ({ id: 1 + below(1e6), slug: textAt(index) })),
    typed: ({ id, slug }) => ({ id: Number(id), slug }),
    build: {
      "path-to-regexp": ({ id, slug }) => toPath({ id: `${id}`, slug }),
      remix: (values) => createHref(pattern, values),
      "by hand": ({ id, slug }) => `/users/${id}/posts/${escape(slug)}`,
    },
    parse: {
      "path-to-regexp": (url) => fromPath(url).params,
      remix: (url) => remixMatch(url).params,
      "by hand"(url) {
        const found = /^\/users\/([^/]+)\/posts\/([^/]+)$/.exec(url);
        return { id: found[1], slug: unescape(found[2]) };
      },
    },
  };
}

export function queryWork() {
  const { toPath, fromPath, pattern, remixMatch } = peersOf("/users/{id}/posts");
  return {
    template: "/users/{id}/posts{?q,page,sort}",
    schema: z.object({
      id: z.int().positive(),
      q: z.string().optional(),
      page: z.int().min(1).default(1),
      sort: z.enum(["new", "top"]).optional(),
    }),
    values: many((index) => ({
      id: 1 + below(1e6),
      q: textAt(index),
      page: 2 + below(50),
      sort: pick(["new", "top"]),
    })),
    typed: ({ id, q, page, sort }) => ({ id: Number(id), q, page: Number(page), sort }),
    build: {
      "path-to-regexp": ({ id, q, page, sort }) =>
        `${toPath({ id: `${id}` })}?${querystring.stringify({ q, page, sort })}`,
      remix: ({ id, q, page, sort }) => createHref(pattern, { id }, { q, page, sort }),
      "by hand": ({ id, q, page, sort }) => `/users/${id}/posts?q=${escape(q)}&page=${page}&sort=${sort}`,
    },
    parse: {
      "path-to-regexp"(url) {
        const mark = url.indexOf("?");
        const { q, page, sort } = querystring.parse(url.slice(mark + 1));
        return { id: fromPath(url.slice(0, mark)).params.id, q, page, sort };
      },
      remix(input) {
        const { params, url } = remixMatch(input);
        return {
          id: params.id,
          q: url.searchParams.get("q"),
          page: url.searchParams.get("page"),
          sort: url.searchParams.get("sort"),
        };
      },
      "by hand"(url) {
        const found = /^\/users\/([^/]+)\/posts\?q=([^&]*)&page=([^&]*)&sort=([^&]*)$/.exec(url);
        return { id: found[1], q: unescape(found[2]), page: found[3], sort: found[4] };
      },
    },
  };
}

function* racesOf(name, { template, schema, values, typed, build, parse }) {
  const urls = values.map(route(template).build).map(received);
  function* both(kind, target, ours, builders, parsers) {
    yield {
      work: `build ${name}, ${kind}`,
      target,
      times: race({ hrefine: ours.build, ...builders }, values, sameUrl),
    };
    yield {
      work: `parse ${name}, ${kind}`,
      target,
      times: race({ hrefine: ours.parse, ...parsers }, urls, sameValues),
    };
  }
  yield* both("no schema", 1.1, route(template), build, parse);
  yield* both(
    "zod",
    1,
    route(template, schema),
    mapValues(build, (run) => (given) => run(schema.parse(given))),
    mapValues(parse, (run) => (url) => schema.parse(typed(run(url)))),
  );
}

export function* plainRaces() {
  yield* racesOf("path", pathWork());
  yield* racesOf("query", queryWork());
}
