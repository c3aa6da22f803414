import type { RouteOptions } from "../options/core.js";
import type { Schema } from "../schema/definition.js";
import type { Placeholder, Tree } from "../template/tree.js";
import type { Field } from "../values/field.js";
import type { OwnerOf, Spelling } from "../values/spelling.js";

/** All that a route is made from. Composition changes one of these and plans again. */
export interface Recipe {
  readonly tree: Tree<Placeholder>;
  readonly schemas: ReadonlyMap<string, Schema>;
  readonly options: RouteOptions;
  /** What the object schemas ask of the values together. Only a feature reads it. */
  readonly rules?: unknown;
}

/** What the parts are planned from: each slot with its field and spelling, by the slot's index. */
export interface Layout {
  readonly tree: Tree;
  /** The origin stands in the template, so a relative URL does not match. */
  readonly needsOrigin: boolean;
  readonly ownerOf: OwnerOf;
  readonly recipe: Recipe;
  readonly fields: readonly Field[];
  readonly spellings: readonly Spelling[];
}
