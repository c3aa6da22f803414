import type { Address } from "../parts/address.js";
import type { PairEntry } from "../values/entry.js";
import type { VariableOptions } from "./values.js";
import type { Variable } from "./variable.js";

/** Escaped literal text of the path, or a variable of any part. */
export type Piece = string | Variable;

/** Gives the address that the route reads, or undefined where the URL is another route's. */
export type AddressStep = (address: Address) => Address | undefined;

export interface CompiledOptions extends VariableOptions {
  /** What `build` writes before the path. */
  readonly start?: string;
  /** From a base: "user:password@", which `start` holds too. */
  readonly credentials?: string;
  /** What an origin, a hash base or a template without a path asks of a URL. */
  readonly steps?: readonly AddressStep[];
  /** A query or fragment alone, which goes with any path. */
  readonly anyPath?: boolean;
  /** What `build` writes for a path that is left empty. Only an origin may go without one. */
  readonly emptyPath?: string;
  readonly maxLength?: number;
}

/** All that the plugin keeps of a plan. */
export interface Layout extends CompiledOptions {
  readonly template: string;
  readonly path: readonly Piece[];
  readonly query: readonly Variable[];
  readonly fragment: Variable | undefined;
  /** Those of all three parts, in their order. */
  readonly variables: readonly Variable[];
}

export interface OwnedEntry extends PairEntry {
  /** Undefined for a pair of the query that no variable reads. */
  readonly owner: Variable | undefined;
}

/** What a URL holds for a route, before any value is unescaped or judged. */
export interface Match {
  readonly entries: readonly OwnedEntry[];
  /** Undefined where a framework had split the URL. */
  readonly address?: Address;
}
