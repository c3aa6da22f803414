import { fail, refuse } from "../errors.js";
import { toHost, toPort, toScheme } from "../escape/origin.js";
import { isRecord, toText } from "../escape/scalar.js";
import { escapeText } from "../escape/text.js";
import { originSlots, type Tree } from "../template/tree.js";
import { applyBase, checkedBase, escapeUserinfo, readBase, type Base } from "./base.js";
import type { BaseParts } from "./core.js";

const SHAPE = "expected a URL with a host, a path from /, or { protocol, hostname, port, username, password, path }";
const AUTHORITY = /^(?:(?:([^:/]+):)?\/\/)?(?:([^/]*)@)?(.*?)(?::(\d+))?\/?$/s;

function readParts(parts: unknown): Base {
  const {
    protocol,
    hostname,
    port,
    username,
    password,
    path = "",
    ...unknown
  } = isRecord(parts) ? (parts as BaseParts) : refuse(SHAPE);
  const own = readBase(path);
  if (Object.keys(unknown).length || own.host) refuse(SHAPE);
  const [, ownScheme, userinfo, host, ownPort] = hostname === undefined ? [] : AUTHORITY.exec(hostname)!;
  const schemeText = protocol?.replace(/:(\/\/)?$/, "") ?? ownScheme;
  const scheme = schemeText === undefined ? undefined : toScheme(schemeText);
  const portText = port ?? ownPort;
  const login = escapeText(toText(username ?? "")) + (password ? `:${escapeText(toText(password))}` : "");
  return {
    ...own,
    scheme,
    host: host === undefined ? undefined : toHost(host, scheme),
    port: portText === undefined || portText === "" ? portText : toPort(toText(portText)),
    credentials: login ? `${login}@` : escapeUserinfo(userinfo),
  };
}

/** A base as text, or part by part. */
export const toBase = (base: unknown): Base =>
  checkedBase(() => (typeof base === "string" ? readBase(base) : readParts(base)));

export function underBase(own: Tree, base: unknown): Tree {
  const tree = applyBase(own, toBase(base));
  const lost = originSlots(own).find((slot) => !originSlots(tree).includes(slot));
  if (lost) {
    fail(
      "template",
      `the base replaces the part that holds ${lost.name}, so its value would be lost`,
      own.template,
      lost.position,
    );
  }
  return tree;
}
