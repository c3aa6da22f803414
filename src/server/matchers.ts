import { fail } from "../errors.js";
import { route } from "../full.js";
import { splitUrl } from "../parts/address.js";
import { findPlan } from "../route/plan-of.js";
import { findCustom } from "../table/custom.js";
import { toRouterEntry } from "./target.js";
import { misspelled, passes, type RequestMatcher } from "./verdict.js";

const ENDS_IN_PORT = /:(\d+|{[^{}]*})$/;

// `search` ignores the `lastIndex` that a global expression would carry from one request to the next.
const isWanted = (text: string, wanted: string | RegExp | undefined): boolean =>
  typeof wanted === "object" && wanted ? text.search(wanted) >= 0 : wanted === undefined || text === wanted;

/**
 * Matches any of these methods, in any case.
 *
 * @example
 * ```ts
 * method("put", "patch")(new Request("https://example.com", { method: "PUT" })); // => true
 * ```
 * @public
 */
export const method =
  (...names: string[]): RequestMatcher =>
  (request) =>
    names.some((name) => name.toUpperCase() === request.method.toUpperCase());

/**
 * Matches a request that has this header, and this value if one is given.
 *
 * @example
 * ```ts
 * header("accept", /json/)(new Request("https://example.com")); // => false
 * ```
 * @public
 */
export const header =
  (name: string, value?: string | RegExp): RequestMatcher =>
  ({ headers }) =>
    headers.has(name) && isWanted(headers.get(name)!, value);

/**
 * Matches a request that has this query key, and this value if one is given. Of a repeated key it
 * tests the first value, which is the one that a route reads.
 *
 * @example
 * ```ts
 * query("format", "csv")(new Request("https://example.com/?format=csv")); // => true
 * ```
 * @public
 */
export const query =
  (key: string, value?: string | RegExp): RequestMatcher =>
  ({ url }) => {
    const text = new URL(url).searchParams.get(key);
    return text !== null && isWanted(text, value);
  };

/**
 * Matches a host by its template, or by a `reversible`. Without a port it takes any.
 *
 * @example
 * ```ts
 * host("{tenant}.example.com")(new Request("https://acme.example.com:8443/a")); // => true
 * ```
 * @public
 */
export function host(template: string | { matches(url: string): boolean }): RequestMatcher {
  if (typeof template !== "string") return ({ url }) => template.matches(url);
  const target = route<string>(`//${template}`);
  const hasPort = ENDS_IN_PORT.test(template);
  return ({ url }) => {
    const { protocol, host, hostname } = new URL(url);
    return target.matches(`${protocol}//${hasPort ? host : hostname}`);
  };
}

/**
 * Matches any of these schemes, in any case.
 *
 * @example
 * ```ts
 * scheme("https")(new Request("http://example.com")); // => false
 * ```
 * @public
 */
export const scheme =
  (...names: string[]): RequestMatcher =>
  ({ url }) =>
    names.some((name) => url.startsWith(`${name.toLowerCase().replace(/:$/, "")}:`));

/**
 * Matches a request that a template, a route or a `reversible` takes.
 *
 * @example
 * ```ts
 * path("/users/{id}")(new Request("https://example.com/users/7")); // => true
 * ```
 * @public
 */
export function path(template: string | { matches(url: string): boolean }): RequestMatcher {
  const target = typeof template === "string" ? route(template) : template;
  const known = findPlan(target) || findCustom(target) ? toRouterEntry(target, {}) : undefined;
  return (request) => {
    const { url } = request;
    if (!target.matches(url)) return false;
    if (url.includes("%") && known?.isSpelledPlainly(splitUrl(url)!) === false) misspelled.add(request);
    return true;
  };
}

/**
 * Matches a path that starts with these whole segments.
 *
 * @example
 * ```ts
 * pathPrefix("/api")(new Request("https://example.com/api/users")); // => true
 * pathPrefix("/api")(new Request("https://example.com/apiary")); // => false
 * ```
 * @public
 */
export const pathPrefix = (template: string): RequestMatcher => path(route(template, {}, { prefix: true }));

/**
 * Matches where every one of these does.
 *
 * @example
 * ```ts
 * all(method("GET"), header("x-key"))(new Request("https://example.com")); // => false
 * ```
 * @public
 */
export const all =
  (...matchers: RequestMatcher[]): RequestMatcher =>
  (request) =>
    matchers.every((matcher) => passes(matcher, request));

/**
 * Matches where at least one of these does.
 *
 * @example
 * ```ts
 * any(method("GET"), header("x-key"))(new Request("https://example.com")); // => true
 * ```
 * @public
 */
export const any =
  (...matchers: RequestMatcher[]): RequestMatcher =>
  (request) =>
    matchers.some((matcher) => passes(matcher, request));

/**
 * Makes a matcher that matches nothing, to switch an endpoint off.
 *
 * @example
 * ```ts
 * never()(new Request("https://example.com")); // => false
 * ```
 * @public
 */
export function never(): RequestMatcher;
/**
 * Matches nothing, so `never` also serves as a matcher without the call.
 *
 * @example
 * ```ts
 * any(never)(new Request("https://example.com")); // => false
 * ```
 * @public
 */
export function never(request: Request): false;
export function never(request?: Request): RequestMatcher | false {
  if (typeof request === "function") fail("template", "never takes no matcher: it matches nothing");
  return request ? false : never;
}
