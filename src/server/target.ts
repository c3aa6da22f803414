import type { RouteOptions } from "hrefine";
import type { Address } from "../parts/address.js";
import { strictSplitter } from "../parts/path/full.js";
import { createCustomEntry, findCustom } from "../table/custom.js";
import { createEntry } from "../table/entry.js";
import type { Ranked } from "../table/place.js";
import { keepsReserved } from "./spelling.js";

/** A route or a `reversible` under a router's options. */
export interface RouterEntry extends Ranked {
  /** The URL ends in a slash exactly where the template or the expression asks for one. */
  readonly hasSlashForm: (address: Address) => boolean;
  /** A guard in front saw the same literals in the URL. */
  readonly isSpelledPlainly: (address: Address) => boolean;
}

export function toRouterEntry(route: unknown, options: RouteOptions): RouterEntry {
  const custom = findCustom(route);
  const entry = custom && createCustomEntry("", custom, undefined, options);
  const { plan } = entry ?? createEntry("", route, undefined, options);
  const isPlain = keepsReserved(plan);
  if (entry) {
    return { ...entry, isSpelledPlainly: (address) => isPlain(address.path) && entry.keepsReserved(address) };
  }
  const splitStrictly = strictSplitter(plan);
  return { plan, hasSlashForm: ({ path }) => !!splitStrictly(path), isSpelledPlainly: ({ path }) => isPlain(path) };
}
