import { fail } from "../errors.js";
import { isOpaque, isSlot, type Tree } from "./tree.js";

export interface Base {
  scheme: string | undefined;
  host: string | undefined;
  /** Empty where a URL gave its scheme's default. */
  port: string | undefined;
  credentials: string;
  path: string;
  inFragment: boolean;
}

export function applyBase(tree: Tree, base: Base): Tree {
  const { scheme = tree.scheme, credentials, path, inFragment } = base;
  const host = base.host ? [base.host] : tree.host;
  if (isOpaque(tree) || (!host && (base.scheme || base.port || credentials))) {
    fail("template", "the base and the template have no host", tree.template);
  }
  const basePath = inFragment ? "" : path.replace(/\/$/, "");
  return {
    ...tree,
    scheme,
    host,
    port: base.port || (base.port === "" && !isSlot(tree.port) ? undefined : tree.port),
    path: basePath ? [basePath, ...tree.path] : tree.path,
    relative: tree.relative && !host && !path && !inFragment,
    credentials,
    basePath,
    page: inFragment ? path : undefined,
  };
}
