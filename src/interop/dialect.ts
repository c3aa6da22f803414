import { excerpt, fail } from "../errors.js";

/**
 * A router whose patterns can be written and read. `express` is Express 5.
 *
 * @example
 * ```ts
 * const dialect: Dialect = "next";
 * toPattern(route("/users/{id}"), dialect); // => "/users/[id]"
 * ```
 * @public
 */
export type Dialect = "express" | "hono" | "react-router" | "next" | "openapi" | "gin";

export const ofDialect = <Value>(values: Record<Dialect, Value>, dialect: Dialect): Value =>
  Object.hasOwn(values, dialect)
    ? values[dialect]
    : fail("template", `${excerpt(String(dialect))} is not a dialect; use one of ${Object.keys(values).join(", ")}`);
