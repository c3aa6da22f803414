import type { AnyRoute, RouteOptions } from "hrefine";
import type { Reversible } from "hrefine/regexp";
import { fail, Failure, mismatch, UrlError } from "../errors.js";
import { checkOptions } from "../options/core.js";
import { toAddress, type Address } from "../parts/address.js";
import { ROUTE_OPTIONS } from "../route/planners/full.js";
import { choose } from "../table/choose.js";
import { createLookup, longestOf, type Hit } from "../table/lookup.js";
import { createPlaces } from "../table/place.js";
import { checkEndpoint, type Endpoint } from "./endpoint.js";
import { rawPathOf } from "./raw-path.js";
import { redirectToOtherSlash } from "./redirect.js";
import { JSON_TYPE, refusalOf } from "./refusal.js";
import { toRouterEntry, type RouterEntry } from "./target.js";
import { misspelled, passes } from "./verdict.js";

/**
 * The options of a router. Those of a route go over each route's own, as in a table.
 *
 * @example
 * ```ts
 * const options: RouterOptions = { base: "/api", redirectSlash: true };
 * ```
 * @public
 */
export interface RouterOptions extends RouteOptions {
  /** Redirects a path to its template's form, with or without a trailing slash. Default `false`. */
  readonly redirectSlash?: boolean | undefined;
}

interface Served extends RouterEntry, Endpoint<unknown> {}

const toServed = (endpoint: Endpoint<unknown>, options: RouteOptions): Served => ({
  ...toRouterEntry(endpoint.route, options),
  ...checkEndpoint(endpoint),
});

function refuse(failure: Failure | UrlError): Response {
  const { status, body } = refusalOf(failure);
  return new Response(body, { status, headers: { "content-type": JSON_TYPE } });
}

const notFound = (): Response => refuse(mismatch("no route matches the request"));

function accepts({ when }: Served, request: Request): boolean {
  const method = request.method.toUpperCase();
  if (typeof when === "string") return when === method || (when === "GET" && method === "HEAD");
  if (passes(when, request)) return true;
  if (method !== "HEAD") return false;
  const asGet = new Request(request, { method: "GET" });
  const verdict = passes(when, asGet);
  if (misspelled.has(asGet)) misspelled.add(request);
  return verdict;
}

/** With both "/a" and "/a/" declared, each serves its own form. */
const byRankAndSlash =
  (address: Address) =>
  (a: Hit<Served>, b: Hit<Served>): number => {
    if (a.rank !== b.rank) return a.rank < b.rank ? -1 : 1;
    return Number(b.entry.hasSlashForm(address)) - Number(a.entry.hasSlashForm(address));
  };

/** 405 where the URL has the shape of routes that wait for other methods. */
function unserved(hits: Hit<Served>[], address: Address): Response {
  const methods = hits.flatMap((hit) => {
    const { when } = hit.entry;
    return typeof when !== "string" || !choose([hit], address.text.length).entry
      ? []
      : when === "GET"
        ? [when, "HEAD"]
        : when;
  });
  if (!methods.length) return notFound();
  return new Response(null, { status: 405, headers: { allow: [...new Set(methods)].join(", ") } });
}

/**
 * Makes a Fetch handler. The most specific route wins, as in a table. It answers 404, 405 with
 * `Allow`, 400 with the issues as JSON and 414 by itself, and serves HEAD through GET. What a handler
 * throws is left to the caller.
 *
 * @example
 * ```ts
 * const handle = router([on("GET", route("/users/{id}", { id: z.int() }), (params) => Response.json(params))]);
 * (await handle(new Request("https://example.com/users/x"))).status; // => 400
 * ```
 * @public
 */
export function router(
  endpoints: readonly Endpoint<AnyRoute | Reversible>[],
  options?: RouterOptions,
): (request: Request) => Promise<Response>;
/**
 * Makes a Fetch handler of routes alone. This is the form that `Parameters` reads.
 *
 * @example
 * ```ts
 * const variablesOf = (endpoints: Parameters<typeof router>[0]) => endpoints.map((each) => each.route.variables);
 * ```
 * @public
 */
export function router(
  endpoints: readonly Endpoint[],
  options?: RouterOptions,
): (request: Request) => Promise<Response>;
export function router(
  endpoints: readonly Endpoint<unknown>[],
  options?: RouterOptions,
): (request: Request) => Promise<Response> {
  const { redirectSlash, ...shared }: RouterOptions = checkOptions(options, {
    ...ROUTE_OPTIONS,
    redirectSlash: "boolean",
  });
  if (!Array.isArray(endpoints)) fail("template", "a router takes a list of on(...) endpoints");
  const overrides: RouteOptions = redirectSlash ? { ...shared, trailingSlash: "ignore" } : shared;
  const served = endpoints.map((endpoint: Endpoint<unknown>) => toServed(endpoint, overrides));
  // Ties go to the first, and a handler for HEAD has to beat that for GET.
  const lookup = createLookup(createPlaces(served.sort((a, b) => +(b.when === "HEAD") - +(a.when === "HEAD"))));
  const maxLength = longestOf(served);

  /** Gives the answer, or the call of the handler, so that the handler's errors are never taken for the URL's. */
  function dispatch(request: Request): Response | (() => Response | Promise<Response>) {
    const address = toAddress(request.url, maxLength);
    // `new Request` resolves dot segments, but a server may hand over the URL as it came, and as its guards saw it.
    if (rawPathOf(request.url) === undefined) return notFound();
    const hits = lookup(address).filter(({ entry }) => entry.isSpelledPlainly(address));
    const open = hits.filter(({ entry }) => accepts(entry, request));
    if (misspelled.has(request)) return notFound();
    const { entry, params } = choose(open.sort(byRankAndSlash(address)), address.text.length);
    if (!entry) return unserved(hits, address);
    if (params instanceof Failure) return refuse(params);
    if (redirectSlash && !entry.hasSlashForm(address)) return redirectToOtherSlash(address.path, request);
    return () => entry.handler(params as never, request);
  }

  function answer(request: Request): Response | Promise<Response> {
    let next: ReturnType<typeof dispatch>;
    try {
      next = dispatch(request);
    } catch (error) {
      if (!(error instanceof UrlError) || error.code === "template") throw error;
      return refuse(error);
    }
    return typeof next === "function" ? next() : next;
  }

  return async (request) => {
    const response = await answer(request);
    if (request.method.toUpperCase() !== "HEAD" || !response.body) return response;
    void response.body.cancel().catch(() => undefined);
    return new Response(null, response);
  };
}
