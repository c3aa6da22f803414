"use client";
import type { AnyRoute, ParsedParams } from "hrefine";
import type { UseRouteOptions } from "../react/options.js";
import type { SetValues } from "../react/set-values.js";
import { useBoundRoute } from "../react/use-bound-route.js";
import { usePagesBinding } from "./binding.js";

/**
 * A route's values in the Pages Router's URL, and a function that changes them. A bad query value counts as absent.
 * A static page renders its defaults until the router is ready. One with a dynamic path and no `getStaticProps`
 * lacks the variables of its path until then, as `router.query` does.
 *
 * @example
 * ```tsx
 * const products = route("/products{?q}", { q: z.string().default("") });
 *
 * function Search() {
 *   // `shallow: false` reruns `getServerSideProps`.
 *   const [{ q }, set] = useRoute(products, { shallow: false, debounce: 300 });
 *   return <input value={q} onChange={(event) => set({ q: event.target.value })} />;
 * }
 * ```
 * @public
 */
export function useRoute<R extends AnyRoute>(
  route: R,
  options?: UseRouteOptions,
): [values: ParsedParams<R>, set: SetValues<R>] {
  return useBoundRoute(usePagesBinding, route, options);
}
