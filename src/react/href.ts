type UrlParts = Pick<URL, "pathname" | "search" | "hash">;

const FROM_QUERY_OR_FRAGMENT = /[?#].*/;

export const pathOf = (href: string): string => href.replace(FROM_QUERY_OR_FRAGMENT, "");

/** The same query and fragment, after another path. */
export const withPath = (href: string, path: string): string => path + href.slice(pathOf(href).length);

/** A path that starts with "//" would read as a host without the "/." before it. */
export const hrefOf = ({ pathname, search, hash }: UrlParts): string =>
  pathname.replace(/^\/\//, "/.//") + search + hash;

export const browserHref = (): string => hrefOf(window.location);

/** Undefined on the server. */
export const browserWindow = (): Window | undefined => globalThis.window;

export const browserOrigin = (): string => browserWindow()?.location.origin ?? "";

/** Routers respell what they are given: they escape the query anew, and add or drop a trailing slash. */
function comparable(href: string): { page: string; hash: string } {
  const { pathname, searchParams, hash } = new URL(href, "http://localhost");
  return { page: `${pathname.replace(/\/$/, "")}?${searchParams}`, hash };
}

/** The fragment is looked up on its own, since under Next it changes a render before the rest does. */
export function isAmong(href: string, others: readonly string[]): boolean {
  const { page, hash } = comparable(href);
  const known = others.map(comparable);
  return known.some((other) => other.page === page) && known.some((other) => other.hash === hash);
}

export const isSameUrl = (href: string, other: string): boolean => isAmong(href, [other]);
