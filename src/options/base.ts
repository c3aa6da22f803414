import { fail, inTemplate, refuse } from "../errors.js";
import { toHost, toPort, toScheme } from "../escape/origin.js";
import { DOT_SEGMENT } from "../escape/path.js";
import { escapeChar, escapeLiteral } from "../escape/text.js";
import { isOpaque, isSlot, type Tree } from "../template/tree.js";

export interface Base {
  readonly scheme: string | undefined;
  readonly host: string | undefined;
  /** Empty where a URL gave its scheme's default. */
  readonly port: string | undefined;
  readonly credentials: string;
  readonly path: string;
  /** "#" or "#!" where the route stands in the fragment. */
  readonly mark: string | undefined;
}

const BASE = /^(?:(?:([^:/]+):)?\/\/(?:([^/?#]*)@)?([^/?#]+?)(?::(\d+))?)?(\/[^?#]*)?(#!?)?$/;

export const escapeUserinfo = (userinfo: string | undefined): string =>
  userinfo ? `${escapeLiteral(userinfo).replace(/[@?#]/g, escapeChar)}@` : "";

/** Never quotes a bad base whole: it may hold a password. */
export function readBase(text: string): Base {
  const [isBase, schemeText, userinfo, host, port, path = "", mark] = BASE.exec(text) ?? [];
  if (isBase === undefined || path.includes("//") || DOT_SEGMENT.test(path)) {
    refuse("expected a URL with a host, or a path from /");
  }
  const scheme = schemeText && toScheme(schemeText);
  return {
    scheme,
    host: host && toHost(host, scheme),
    port: host && (port ? toPort(port) : ""),
    credentials: escapeUserinfo(userinfo),
    path: escapeLiteral(path),
    mark,
  };
}

export const checkedBase = (read: () => Base): Base => inTemplate(read, undefined, undefined, "bad base: ");

export function applyBase(tree: Tree, base: Base): Tree {
  const { scheme = tree.scheme, credentials, path, mark } = base;
  const host = base.host ? [base.host] : tree.host;
  if (isOpaque(tree) || (!host && (base.scheme || base.port || credentials))) {
    fail("template", "the base and the template have no host", tree.template);
  }
  const basePath = mark ? "" : path.replace(/\/$/, "");
  return {
    ...tree,
    scheme,
    host,
    port: base.port || (base.port === "" && !isSlot(tree.port) ? undefined : tree.port),
    path: basePath ? [basePath, ...tree.path] : tree.path,
    relative: tree.relative && !host && !path && !mark,
    credentials,
    basePath,
    page: mark ? { path, mark } : undefined,
  };
}
