import type { AnyRoute, Route } from "hrefine";
import { fail } from "../errors.js";
import { tryUrl } from "../escape/origin.js";
import { COMPILED, isCompiled } from "../route/compiled-mark.js";
import { planOf } from "../route/plan-of.js";
import { extensionsOf } from "./extensions.js";

/** The route, or the sentence that says why it cannot go without values. */
export type NeedingNothing<Input> = undefined extends Input ? AnyRoute<Input> : "this route needs values";

/** RFC 7617: the bytes of "user:password", which the base holds escaped. */
function basicAuthorization(credentials: string): string {
  const pair = credentials.slice(0, -1) + (credentials.includes(":") ? "" : ":");
  return `Basic ${btoa(pair.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))))}`;
}

/** What a `Request` is made from. Unlike one, it can be sent again. */
export interface Draft {
  url: string;
  init: RequestInit & { headers: Headers };
}

export function prepare(route: unknown, params: unknown, init: RequestInit): Draft {
  const { credentials = "", template } = isCompiled(route) ? route[COMPILED] : planOf(route).tree;
  const built = (route as Route).build(params);
  const url = built.replace(`//${credentials}`, "//");
  if (!tryUrl(url, globalThis.location?.href)) {
    fail("template", "a request needs an absolute URL here; give the route a base", template);
  }
  const headers = new Headers(init.headers);
  if (url !== built && !headers.has("authorization")) headers.set("authorization", basicAuthorization(credentials));
  // `fetch` wants `duplex` beside a body that is a stream, and "half" is its only value.
  return { url, init: { duplex: "half", ...init, headers } as Draft["init"] };
}

export function createRequest({ url, init }: Draft): Request {
  const request = new Request(url, init);
  // The constructor drops the fields that it does not know, and Next looks for `request.next`.
  const dropped = extensionsOf(init).filter(([name]) => !(name in request));
  return Object.assign(request, Object.fromEntries(dropped));
}

/**
 * Makes the `Request` for a route. A base's credentials move to the `Authorization` header, unless
 * `init` gives one, since `fetch` refuses them in a URL. A field of `init` that is not standard, such as
 * Next's `next`, becomes a property of the request.
 *
 * @example
 * ```ts
 * const user = route("/users/{id}", {}, { base: "https://me:pw@example.com" });
 * toRequest(user, { id: 7 }).url; // => "https://example.com/users/7"
 * ```
 * @public
 */
export function toRequest<Input>(route: AnyRoute<Input>, params: NoInfer<Input>, init?: RequestInit): Request;
/**
 * Makes the `Request` for a route that needs no values.
 *
 * @example
 * ```ts
 * toRequest(route("https://example.com/health")).method; // => "GET"
 * ```
 * @public
 */
export function toRequest<Input>(route: NeedingNothing<Input>): Request;
export function toRequest(route: unknown, params?: unknown, init: RequestInit = {}): Request {
  return createRequest(prepare(route, params, init));
}
