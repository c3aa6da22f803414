import type { AnyRoute } from "hrefine";
import type { Layout } from "../compiled/layout.js";
import { pathTreeOf } from "../compiled/path-tree.js";
import { fail } from "../errors.js";
import { COMPILED, isCompiled } from "../route/compiled-mark.js";
import { planOf } from "../route/plan-of.js";
import { ofDialect, type Dialect } from "./dialect.js";
import { writePath } from "./write-path.js";
import { WRITERS } from "./writers.js";

/**
 * Writes a route's path, with that of its base, in another router's syntax. What the dialect cannot
 * say, or would read differently, is a `template` error. OpenAPI keeps constraints outside the path,
 * so they are left out for it.
 *
 * @example
 * ```ts
 * toPattern(route("/users/{id}{/tab}{?q}"), "express"); // => "/users/:id{/:tab}"
 * toPattern(route("/users/{id}{/tab}{?q}"), "react-router"); // => "/users/:id/:tab?"
 * ```
 * @public
 */
export function toPattern(route: AnyRoute, dialect: Dialect): string {
  const tree = isCompiled(route) ? pathTreeOf(route[COMPILED] as Layout) : planOf(route).tree;
  return writePath(
    tree,
    ofDialect(WRITERS, dialect),
    (position) => (what) => fail("template", `${dialect} cannot say ${what}`, tree.template, position),
  );
}
