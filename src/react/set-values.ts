import type { AnyRoute, BuildParams, ParsedParams, Patch } from "hrefine";
import type { UseRouteOptions } from "./options.js";

/**
 * The `set` of `useRoute`. It takes a patch as a route's `update` does, or a function from the latest values to
 * one, and throws a `UrlError` at once for a bad value. `null` in place of a patch removes every query and fragment
 * variable that may be absent. `""` and `NaN`, as cleared controls give them, count as null where the schema refuses them.
 *
 * @example
 * ```ts
 * const products = route("/products{?page}", { page: z.int().min(1).default(1) });
 * const turnPage = (set: SetValues<typeof products>) => set(({ page }) => ({ page: page + 1 }), { history: "push" });
 * ```
 * @public
 */
export type SetValues<R extends AnyRoute> = Setter<R, Patch<BuildParams<R>>, ParsedParams<R>>;

/**
 * Where `R` is a type parameter, no literal is a `Patch<BuildParams<R>>`. The compiler calls a condition on `R` as if
 * `R` were its constraint, as it does `update`, so `set({ page: 2 })` compiles for `R extends Route<{ page: number }>`.
 */
type Setter<R, Exact, Values> = R extends AnyRoute
  ? (
      patch: Change<Exact | Patch<BuildParams<R>> | Clearable<Patch<BuildParams<R>>>, Values>,
      options?: UseRouteOptions,
    ) => void
  : never;

type Change<Patched, Values> = Patched | null | ((values: Values) => Patched | null);

/** What takes null also takes the text of a cleared control. */
type Clearable<Patched> = { [Key in keyof Patched]: Patched[Key] | (null extends Patched[Key] ? "" : never) };
