import { fail, refuse, safely } from "../errors.js";
import { toHost, toPort, toScheme } from "../escape/origin.js";
import { badSegments } from "../escape/path.js";
import { isRecord, toText } from "../escape/scalar.js";
import { escapeChar, escapeLiteral, escapeText } from "../escape/text.js";
import type { Base } from "./base.js";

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

const SHAPE = "expected a URL with a host, a path from /, or { protocol, hostname, port, username, password, path }";
const AUTHORITY = /^(?:(?:([^:/]+):)?\/\/)?(?:([^/]*)@)?(.*?)(?::(\d+))?\/?$/s;

/** Refuses a bad base, and never quotes it whole: it may hold a password. */
function readBase(base: string | URL | BaseParts): Base {
  if (typeof base === "string" || base instanceof URL) {
    const [, hostname, path] = /^((?:[^:/]+:)?\/\/[^/?#]+)?(.*)$/s.exec(String(base))!;
    const parts = readBase({ hostname, path });
    if (hostname) parts.port ??= "";
    return parts;
  }
  const {
    protocol,
    hostname,
    port,
    username,
    password,
    path = "",
    ...unknown
  } = isRecord(base) ? (base as BaseParts) : refuse(SHAPE);
  const [, ownScheme, userinfo, host, ownPort] = hostname === undefined ? [] : AUTHORITY.exec(hostname)!;
  if (Object.keys(unknown).length || !/^(\/[^?#]*)?#?$/.test(path) || badSegments(path.replace("#", "")).length)
    refuse(SHAPE);
  const schemeText = protocol?.replace(/:(\/\/)?$/, "") ?? ownScheme;
  const scheme = schemeText === undefined ? undefined : toScheme(schemeText);
  const portText = port ?? ownPort;
  const credentials =
    username || password
      ? escapeText(toText(username ?? "")) + (password ? `:${escapeText(toText(password))}` : "")
      : escapeLiteral(userinfo ?? "").replace(/[@?#]/g, escapeChar);
  return {
    scheme,
    host: host === undefined ? undefined : toHost(host, scheme),
    port: portText === undefined ? undefined : portText === "" ? "" : toPort(toText(portText)),
    credentials: credentials && `${credentials}@`,
    path: escapeLiteral(path.replace("#", "")),
    inFragment: path.endsWith("#"),
  };
}

export function baseOption(base: string | URL | BaseParts): Base {
  const { data, error } = safely(() => readBase(base));
  return data ?? fail("template", `bad base: ${error.message}`);
}
