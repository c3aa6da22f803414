import { fail } from "../errors.js";
import { hasTag, isRecord } from "../escape/scalar.js";
import type { Format } from "../values/format.js";

/**
 * A base given part by part. Each part that it gives replaces the template's.
 *
 * @example
 * ```ts
 * const base: BaseParts = { hostname: "http://localhost:8080", path: "/v1" };
 * route("/users", {}, { base }).build(); // => "http://localhost:8080/v1/users"
 * ```
 * @public
 */
export interface BaseParts {
  /** With or without its colon. */
  readonly protocol?: string | undefined;
  /** May carry a protocol and a port. */
  readonly hostname?: string | undefined;
  /** From 0 to 65535. */
  readonly port?: number | string | undefined;
  /** Not escaped. */
  readonly username?: string | undefined;
  /** Not escaped. */
  readonly password?: string | undefined;
  /** Starts with "/", and goes in front of the template's path. Ends in "#" for a hash router. */
  readonly path?: string | undefined;
}

/**
 * Options that shape the URLs that are written.
 *
 * @example
 * ```ts
 * const options: UrlOptions = { base: "https://example.com/v1", space: "+" };
 * createUrl(options)`/search?q=${"a b"}`; // => "https://example.com/v1/search?q=a+b"
 * ```
 * @public
 */
export interface UrlOptions {
  /**
   * A URL with a host, a path from `/`, or the parts of one. Each part that it gives replaces the
   * template's, and its path goes in front. Ending in `#`, it puts the route in the fragment.
   */
  readonly base?: string | URL | BaseParts | undefined;
  /** How a space is written in the query. Default `"%20"`. */
  readonly space?: "%20" | "+" | undefined;
  /** Writes the query's keys in order. Default `false`. */
  readonly sortQuery?: boolean | undefined;
  /** Longer URLs are refused, in and out. Default 2,097,152. */
  readonly maxLength?: number | undefined;
}

/**
 * Options of a route or a table.
 *
 * @example
 * ```ts
 * const options: RouteOptions = { ignoreCase: true };
 * route("/about", {}, options).matches("/ABOUT"); // => true
 * ```
 * @public
 */
export interface RouteOptions extends UrlOptions {
  /** Whether a query or fragment value that equals its default is written. Default `"omit"`. */
  readonly defaults?: "omit" | "write" | undefined;
  /** Whether `parse` wants the template's trailing slash exactly. Default `"ignore"`. */
  readonly trailingSlash?: "ignore" | "strict" | undefined;
  /** Path literals match in any case. Default `false`. */
  readonly ignoreCase?: boolean | undefined;
  /** Path literals match where this gives the same text for both. */
  readonly fold?: ((text: string) => string) | undefined;
  /** Further whole segments may follow the path. Default `false`. */
  readonly prefix?: boolean | undefined;
  /** For a template with no origin, those that `parse` accepts besides relative URLs. Default: any. */
  readonly origins?: readonly string[] | undefined;
  /** A format from `hrefine/formats` for every query variable, or formats by variable. */
  readonly format?: Format | Readonly<Record<string, Format | undefined>> | undefined;
  /** A query or fragment value that fails counts as absent, wherever it may be absent. Default `false`. */
  readonly lenient?: boolean | undefined;
}

/** For each option, the values that it takes, the `typeof` of them, or nothing where its reader judges it. */
export type OptionRules = Record<string, string[] | string | undefined>;

export const CORE_OPTIONS: OptionRules = {
  base: "",
  format: "object",
  lenient: "boolean",
  defaults: ["omit", "write"],
  maxLength: "number",
};

/** Lists, parts and URLs are copied, since a route must not change when the caller's object does. */
const copyOption = (value: unknown): unknown =>
  hasTag(value, "URL")
    ? String(value)
    : Array.isArray(value)
      ? [...(value as unknown[])]
      : isRecord(value)
        ? { ...value }
        : value;

/** A checked copy without undefined values, so that it can be spread over other options. */
export function checkOptions(options: unknown = {}, allowed: OptionRules, template?: string, hint = ""): RouteOptions {
  if (!isRecord(options)) fail("template", "options must be an object", template);
  const checked: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(allowed, key)) fail("template", `${key} is not an option${hint}`, template);
    const wanted = allowed[key];
    const isBad = Array.isArray(wanted) ? !wanted.includes(value as string) : wanted && typeof value !== wanted;
    if (isBad || (wanted === "number" && !((value as number) > 0))) {
      const kind = Array.isArray(wanted)
        ? wanted.join(" or ")
        : `of type ${wanted}${wanted === "number" ? ", and positive" : ""}`;
      fail("template", `the option ${key} must be ${kind}`, template);
    }
    checked[key] = copyOption(value);
  }
  return checked;
}
