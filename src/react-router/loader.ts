import type { AnyRoute, ParsedParams } from "hrefine";
import { matchRoutes, type Params } from "react-router";
import { lenientOf } from "../react/lenient-route.js";

/**
 * What `parseLoader` reads of the arguments that React Router passes to a loader, an action or middleware.
 *
 * @example
 * ```ts
 * const args: LoaderArgs = { request: new Request("https://shop.test/orders?page=2"), params: {} };
 * ```
 * @public
 */
export interface LoaderArgs {
  /** In framework mode it may be a request for the page's data. */
  readonly request: { readonly url: string };
  /** The page's own URL, in the versions that pass it. */
  readonly url?: URL | undefined;
  /** The router's pattern for the page, in the versions that pass it. With `params` it tells where the basename ends. */
  readonly pattern?: string | undefined;
  /** The values of that pattern. */
  readonly params?: object | undefined;
}

/** The names that later versions of React Router 7 had for these at first. */
interface UnstableArgs {
  readonly unstable_url?: URL;
  readonly unstable_pattern?: string;
}

/** The pairs that the router adds: the routes that a data request wants, and the mark of an index route's action. */
const ROUTERS_PAIR = /^(_routes=|index=?$)/;

/** How a data request for a page ends: "/orders.data", and "/_.data" or "/_root.data" for a path that ends in a slash. */
const DATA_SUFFIX = /(\/)_(?:root)?\.data$|\.data$/;

/** The path after each basename that it could have, from none on. */
function tailsOf(path: string): string[] {
  const segments = path.split("/");
  return segments.map((_, index) => `/${segments.slice(index + 1).join("/")}`);
}

/** The paths that the route may be written for, likeliest first. Its `base` may repeat the basename. */
function pathsOf(args: LoaderArgs & UnstableArgs, requested: URL): string[] {
  const { url = args.unstable_url, pattern = args.unstable_pattern, params = {} } = args;
  const path = url?.pathname ?? requested.pathname;
  if (!url && requested.searchParams.has("_routes")) return tailsOf(path.replace(DATA_SUFFIX, "$1"));
  if (pattern === undefined) return url ? tailsOf(path) : [path, ...tailsOf(path.replace(DATA_SUFFIX, "$1"))];
  const isRouters = (tail: string): boolean => {
    const found = matchRoutes([{ path: pattern }], tail)?.[0]?.params;
    return !!found && Object.keys({ ...params, ...found }).every((name) => found[name] === (params as Params)[name]);
  };
  return [tailsOf(path).find(isRouters) ?? path, path];
}

/**
 * A route's values in the arguments of a loader or an action, in any mode of React Router. A bad query value counts
 * as absent, and where the route still fails it throws a 404 response.
 *
 * @example
 * ```ts
 * const orders = route("/orders{?page}", { page: z.int().min(1).default(1) });
 * const loader = (args: LoaderArgs) => parseLoader(orders, args);
 * loader({ request: new Request("https://shop.test/orders?page=abc") }); // => { page: 1 }
 * ```
 * @public
 */
export function parseLoader<R extends AnyRoute>(route: R, args: LoaderArgs): ParsedParams<R> {
  const lenient = lenientOf(route);
  // A mistake in the call would otherwise show as a 404 for every visitor.
  if (typeof args?.request?.url !== "string") {
    throw new TypeError(`expected the loader's arguments themselves, { request, params } (in ${route.template})`);
  }
  const requested = new URL(args.request.url);
  // From the request, since `url` has been escaped anew and has lost the difference between "," and "%2C".
  const pairs = requested.search.slice(1).split("&");
  const query = pairs.filter((pair) => !ROUTERS_PAIR.test(pair)).join("&");
  const candidates = pathsOf(args, requested).flatMap((path) => [`/.${path}`, requested.origin + path]);
  for (const candidate of candidates) {
    const { data, error } = lenient.safeParse(`${candidate}?${query}`);
    if (!error) return data;
    if (error.code === "template") throw error;
    if (error.code !== "no_match") break;
  }
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is how a loader tells React Router a status
  throw new Response(null, { status: 404, statusText: "Not Found" });
}
