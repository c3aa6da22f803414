import type { LenientRoute, Values } from "./lenient-route.js";
import { isSameValue } from "./same-value.js";

/** A URL that a route matched. */
export interface Reading {
  /** In the router's terms. */
  readonly href: string;
  /** The same as the route matched it, which has another path under a rewrite. */
  readonly matched: string;
  /** What the route needed in front of that. */
  readonly prefix: string;
  readonly values: Values;
}

/**
 * The route's values in a URL, or undefined where that is another page's. The prefixes are what may stand before
 * the URL in a route that says more than the router does, such as the origin.
 */
export function read(route: LenientRoute, href: string, prefixes: readonly string[]): Reading | undefined {
  for (const prefix of ["", ...prefixes]) {
    const { data: values } = route.safeParse(prefix + href);
    if (values) return { href, matched: href, prefix, values };
  }
  return undefined;
}

/** A URL without the pairs of the route's other query variables: all that this one's value can come from. */
const textFor = (name: string, href: string, { variables }: LenientRoute): string =>
  href
    .split(/[?&#]/)
    .filter((pair) => !variables.some((v) => v.name !== name && v.part === "query" && pair.startsWith(`${v.name}=`)))
    .join("&");

/** Puts the earlier object in place of each value that did not change, and of the whole where none did. */
export function keepUnchanged(route: LenientRoute, next: Reading, last: Reading | undefined): Reading {
  if (!last) return next;
  // The parse made this object for us alone. It is an array for a positional route.
  const values: Record<string, unknown> = next.values;
  for (const name of Object.keys(values)) {
    const isSameText = textFor(name, next.matched, route) === textFor(name, last.matched, route);
    if (isSameValue(values[name], last.values[name], isSameText)) values[name] = last.values[name];
  }
  return isSameValue(values, last.values, false) ? { ...next, values: last.values } : next;
}
