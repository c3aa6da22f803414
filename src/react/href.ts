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

export const toUrl = (href: string): URL => new URL(href, "http://localhost");

/** Routers respell what they are given: they escape the query anew, and add or drop a trailing slash. */
function pageAndHashOf(href: string): string[] {
  const { pathname, searchParams, hash } = toUrl(href);
  return [`${pathname.replace(/\/$/, "")}?${searchParams}`, hash];
}

/** The fragment is looked up on its own, since under Next it changes a render before the rest does. */
export const isAmong = (href: string, others: readonly string[]): boolean =>
  pageAndHashOf(href).every((part, index) => others.some((other) => pageAndHashOf(other)[index] === part));

export const isSameUrl = (href: string, other: string): boolean => isAmong(href, [other]);
