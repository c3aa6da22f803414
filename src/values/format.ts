import type { $ZodType } from "zod/v4/core";
import type { Placeholder, Slot } from "../template/tree.js";
import type { Field } from "./field.js";
import type { OwnerOf, Spelling } from "./spelling.js";

/**
 * A spelling of a query variable, from `hrefine/formats`.
 *
 * @example
 * ```ts
 * const format: Format = delimited("|");
 * route("/items{?ids}", { ids: z.array(z.int()) }, { format }).build({ ids: [1, 2] }); // => "/items?ids=1%7C2"
 * ```
 * @public
 */
export interface Format {
  /** Marks a format. What it holds is private to the library. */
  readonly "~format": object;
}

/** A format brings its own field, so that `hrefine/mini` reads objects only in a bundle that holds a format. */
export interface Formatted {
  readonly field: Field;
  readonly spell: (slot: Slot, ownerOf: OwnerOf) => Spelling;
}

/** What a `Format` holds. It gives undefined for a variable that it leaves alone, unless that one was named for it. */
export interface FormatPlanner {
  (place: Placeholder, schema: $ZodType | undefined, isNamed: boolean): Formatted | undefined;
  /** What `delimited` was given, for the plugin to write out. */
  separator?: string | undefined;
}

export const plannerOf = (format: unknown): FormatPlanner | undefined =>
  (format as Format | undefined)?.["~format"] as FormatPlanner | undefined;
