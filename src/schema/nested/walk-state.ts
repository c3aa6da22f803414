import type { Field } from "../../values/field.js";
import type { ReadingCopies } from "../reading-copies.js";
import type { Schema } from "../definition.js";
import type { Notation } from "./url-data.js";

/** One walk over a URL's data. */
export interface Walk extends Notation {
  // A field and a pipe read by walking, and a walk asks them in turn. Handing these in keeps the imports free of cycles.
  readonly read: (schema: Schema | undefined, data: unknown, walk: Walk) => unknown;
  readonly fieldOf: (schema: Schema) => Field;
  readonly copies: ReadingCopies;

  /** All of the data. */
  readonly root: unknown;
  /** In JSON: "5" is no number, 5 is no text, and null is a value. */
  readonly isExact?: boolean;
  /** The walk that a union tries first: one that keeps bad keys, or an exact one. */
  readonly stricter?: Walk | undefined;
  /** A recursive list has taken the text at hand as its one item. */
  readonly hasWrappedText?: boolean;
  /** What each union made of each list and map. Under a recursive one, reading them again would double the work at each level. */
  unionInputs?: Map<Schema, Map<unknown, unknown>>;
}
