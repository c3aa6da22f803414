import { fail, limitLength } from "../errors.js";
import { tryUrl } from "../escape/origin.js";

/**
 * Anything that holds a URL: a string, `URL`, `Location`, a router's location, a Fetch `Request`,
 * or a Node request, whose `url` is a request target. A `URLSearchParams` is a query at the route's own path.
 *
 * @example
 * ```ts
 * const input: UrlInput = { pathname: "/users/7", search: "", hash: "" };
 * route("/users/{id}").parse(input); // => { id: "7" }
 * ```
 * @public
 */
export type UrlInput =
  | string
  | (URLSearchParams & { readonly url?: undefined; readonly headers?: undefined })
  | { readonly href: string }
  | { readonly pathname: string; readonly search?: string | undefined; readonly hash?: string | undefined }
  | { readonly url?: string | undefined; readonly headers?: unknown };

/** A URL split as a browser does it. Nothing in it is unescaped. */
export interface Address {
  /** Empty for a relative URL and for "//host". */
  readonly scheme: string;
  /** Undefined for a relative URL. */
  readonly host: string | undefined;
  readonly port: string;
  /** All that stands before the path. */
  readonly origin: string;
  readonly path: string;
  readonly query: string;
  readonly fragment: string | undefined;
  /** The text that it was split from. */
  readonly text: string;
  /** The origin that a Node request's Host header claims. */
  claimed?: string;
}

interface UrlHolder {
  href?: unknown;
  url?: unknown;
  pathname?: unknown;
  search?: string;
  hash?: string;
  protocol?: string;
  headers?: { host?: string; ":authority"?: string };
  socket?: { encrypted?: boolean };
}

export const relativeAddress = (text: string, path: string, query = "", fragment?: string): Address => ({
  scheme: "",
  host: undefined,
  port: "",
  // With nothing before it, a path of "//a" would read as a host.
  origin: path[1] === "/" ? "/." : "",
  path,
  query,
  fragment,
  text,
});

const SCHEME_OR_HOST = /^[\0- ]*(?:([a-z][a-z\d+.-]*:)|([/\\]{2}))/i;
const NOWHERE = "http://h";

/** Gives undefined for text that is no URL. In a request target, "//a" is a path. */
export function splitUrl(text: string, isTarget?: boolean): Address | undefined {
  const isPath = isTarget && text[0] === "/";
  const [, hasScheme, hasHost] = (!isPath && SCHEME_OR_HOST.exec(text.replace(/[\t\n\r]/g, ""))) || [];
  const url = tryUrl(isPath ? NOWHERE + text : text, hasScheme ? undefined : NOWHERE);
  if (!url) return undefined;
  const { href, pathname: path } = url;
  const query = url.search.slice(1);
  const fragment = href.includes("#") ? url.hash.slice(1) : undefined;
  if (!hasScheme && !hasHost) return relativeAddress(text, path, query, fragment);
  // "//host:80" has no scheme whose default port it could be, so a second scheme is asked.
  const port = url.port || (hasHost ? tryUrl(text, "https://h")!.port : "");
  const origin = href.slice(0, href.search(/[?#]|$/) - path.length);
  return {
    scheme: hasScheme ? url.protocol.slice(0, -1) : "",
    host: url.hostname,
    port,
    origin: hasScheme ? origin : origin.slice("http:".length) + (port === "80" ? ":80" : ""),
    path,
    query,
    fragment,
    text,
  };
}

const led = (mark: string, part?: string): string => (!part ? "" : part[0] === mark ? part : mark + part);

function textOf({ href, url, pathname, search, hash }: UrlHolder): unknown {
  return href ?? url ?? (typeof pathname === "string" && led("/", pathname || "/") + led("?", search) + led("#", hash));
}

export function splitInput(input: UrlInput, maxLength?: number, template?: string): Address {
  const holder = typeof input === "string" ? undefined : (Object(input) as UrlHolder);
  const text = holder ? textOf(holder) : input;
  if (typeof text !== "string") fail("invalid", "expected a string, URL, location or request", template);
  return (
    splitUrl(limitLength(text, maxLength, template), !!holder) ?? fail("invalid", "the input is not a URL", template)
  );
}

/** With the origin that a Node request claims. */
export function toAddress(input: UrlInput, maxLength: number, template?: string): Address {
  const address = splitInput(input, maxLength, template);
  const holder = typeof input === "string" ? undefined : (input as UrlHolder);
  const host = holder?.headers?.host ?? holder?.headers?.[":authority"];
  if (host && !/[/\\?#@]/.test(host)) {
    address.claimed = `${holder!.protocol ?? (holder!.socket?.encrypted ? "https" : "http")}://${host}`;
  }
  return address;
}

/** The address that a hash router sees. */
export const insideFragment = ({ fragment = "" }: Address, mark: string): Address =>
  splitUrl(led("/", (mark === "#!" ? fragment.replace(/^!/, "") : fragment) || "/"), true)!;
