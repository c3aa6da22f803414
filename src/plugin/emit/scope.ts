import type { Schema } from "../../schema/definition.js";
import type { Code } from "./source.js";

/** Where a schema stands. */
export interface Scope {
  /** Under the format `json`. */
  readonly inJson: boolean;
  /** The variable is more than a scalar or a list of one type. */
  readonly isNested?: boolean | undefined;
  /** It may be read from plain text in a query: as the variable, or as an item of it. */
  readonly isQueryText: boolean;
  /** Emits a schema inside this one. Handing it in keeps the imports free of cycles. */
  readonly emit: TypeEmitter;
}

export type TypeEmitter = (schema: Schema, scope: Scope) => Code;
