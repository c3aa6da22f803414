import type { MiniRoute, Route, RouteOf } from "hrefine";
import type { NoSchema } from "../schema.js";

/**
 * What mini's `route` returns for a template, a schema and a literal base.
 *
 * @example
 * ```ts
 * type User = MiniRouteOf<"/users/{id}", { id: z.ZodInt }>;
 * const params: BuildParams<User> = { id: 7 };
 * ```
 * @public
 */
export type MiniRouteOf<Template extends string, Schema = NoSchema, Base = undefined> =
  RouteOf<Template, Schema, Base> extends Route<infer Input, infer Output, infer Templates, infer Path, infer Own>
    ? MiniRoute<Input, Output, Templates, Path, Own>
    : never;
