import type { AnyRoute, FrameworkParams, ParsedParams } from "hrefine";
// Node needs an extension on "next/navigation", and with one Turbopack cannot build a route handler. Choosing by
// condition fails too, since Turbopack 16.0 does not follow a package's "imports" to another package.
import { notFound } from "next/dist/client/components/not-found.js";
import next from "next/package.json" with { type: "json" };
import { lenientOf } from "../react/lenient-route.js";
import { unescapeParams, type Params } from "./params.js";

/**
 * What `parsePage` and `parseMetadata` read of the props that Next passes. A layout has no `searchParams`.
 *
 * @example
 * ```ts
 * const props: RouteProps = { params: Promise.resolve({ slug: "sencha" }) };
 * ```
 * @public
 */
export interface RouteProps {
  /** The dynamic segments, by the names of their folders. */
  readonly params?: object | Promise<object> | undefined;
  /** The query. */
  readonly searchParams?: object | Promise<object> | undefined;
}

/** Takes all the params, since a bound route also compares some that are not among its variables. */
const decodeParams = (params: Params, { variables }: AnyRoute): Params =>
  unescapeParams(params, (name) => {
    // No value has this spelling, which matters only where the route reads it.
    if (variables.some((variable) => variable.name === name && variable.part !== "query")) notFound();
  });

/** Before 16.2, `generateMetadata` got its params escaped, as a page does. Nothing in the props tells which it is. */
function decodesForMetadata(): boolean {
  const [major = 0, minor = 0] = next.version.split(".").map(Number);
  return major > 16 || (major === 16 && minor >= 2);
}

/** A mistake in the call would otherwise show as a 404 for every visitor. */
function checkProps(props: RouteProps, { variables, template }: AnyRoute): void {
  const isObject = typeof props === "object" && props !== null;
  if (isObject && (props.params || props.searchParams)) return;
  if (!isObject || "then" in props || variables.some(({ name }) => Object.hasOwn(props, name))) {
    throw new TypeError(`expected the props themselves, { params, searchParams } (in ${template})`);
  }
}

/** Literal pairs such as `?json=1` count too. */
const readsQuery = ({ variables, template }: AnyRoute): boolean =>
  template.includes("?") || variables.some(({ part }) => part === "query");

async function parseProps(given: AnyRoute, props: RouteProps, decode: typeof decodeParams): Promise<unknown> {
  const route = lenientOf(given);
  checkProps(props, given);
  const params = decode(((await props.params) ?? {}) as Params, given);
  // To await the query makes a page dynamic, so a route without one leaves it static.
  const searchParams = readsQuery(given) ? ((await props.searchParams) as FrameworkParams["searchParams"]) : undefined;
  const { data, error } = route.safeParseParams({ params, searchParams });
  if (error?.code === "template") throw error;
  return error ? notFound() : data;
}

/**
 * A route's values in the props of a page or a layout, whose `params` arrive escaped. A bad query value counts as
 * absent, and where the route still fails it calls `notFound()`.
 *
 * @example
 * ```ts
 * const product = route("/products/{slug}{?grams}", { grams: z.int().default(50) });
 * const props = { params: Promise.resolve({ slug: "earl%20grey" }), searchParams: Promise.resolve({ grams: "x" }) };
 * await parsePage(product, props); // => { slug: "earl grey", grams: 50 }
 * ```
 * @public
 */
export function parsePage<R extends AnyRoute>(route: R, props: RouteProps): Promise<ParsedParams<R>> {
  return parseProps(route, props, decodeParams);
}

/**
 * As `parsePage`, for the props of `generateMetadata`, whose `params` arrive decoded since Next 16.2.
 *
 * @example
 * ```ts
 * const product = route("/products/{slug}");
 * await parseMetadata(product, { params: Promise.resolve({ slug: "100% arabica" }) }); // => { slug: "100% arabica" }
 * ```
 * @public
 */
export function parseMetadata<R extends AnyRoute>(route: R, props: RouteProps): Promise<ParsedParams<R>> {
  return parseProps(route, props, decodesForMetadata() ? (params) => params : decodeParams);
}
