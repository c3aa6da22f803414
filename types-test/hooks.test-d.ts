import { expectAssignable, expectError, expectType } from "tsd";
import * as z from "zod";
import {
  route,
  routes,
  type AnyRoute,
  type BuildParams,
  type MiniRoute,
  type ParsedParams,
  type Patch,
  type Route,
} from "hrefine";
import { route as miniRoute } from "hrefine/mini";
import { parseMetadata, parsePage, useRoute as useNextRoute, useUrlStatus as useNextStatus } from "hrefine/next";
import { useRoute as usePagesRoute, useUrlStatus as usePagesStatus } from "hrefine/next-pages";
import { UrlProvider, useRoute, useUrlStatus, type SetValues, type UrlStatus } from "hrefine/react";
import { parseLoader, useRoute as useRouterRoute, useUrlStatus as useRouterStatus } from "hrefine/react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import type { LoaderFunctionArgs as NewerLoaderArgs } from "react-router-8";

const shape = { id: z.int(), page: z.int().default(1) };
const list = route("/shops/{id}{?q,page}", shape);
type Values = ParsedParams<typeof list>;

// Values, from each entry and each kind of route
const [values, set] = useRoute(list);
expectType<Values>(values);
expectType<number>(values.page);
expectType<Values>(useRouterRoute(list)[0]);
expectType<Values>(useNextRoute(list)[0]);
expectType<Values>(usePagesRoute(list)[0]);
expectType<Values>(useRoute(miniRoute("/shops/{id}{?q,page}", shape))[0]);
expectType<Values>(useRoute(routes({ list }).get("list"))[0]);
expectError(useRoute("/shops/{id}"));
expectError(useRoute(routes({ list })));

// set
set({});
set({ id: 2, q: "tea", page: null });
set((now) => ({ page: now.page + 1 }), { history: "push", debounce: 300, scroll: true, shallow: false });
expectError(set({ page: "2" }));
expectError(set({ id: null }));
expectError(set({ pgae: 2 }));
expectError(set(() => ({ page: "2" })));
expectError(set({}, { history: "add" }));
expectError(useRoute(list, { debounce: "300" }));
expectAssignable<SetValues<typeof list>>(useNextRoute(list)[1]);

// Clearing
expectType<void>(set(null));
set(({ page }) => (page > 1 ? null : { q: "tea" }));
set({ page: "" });
set({ page: Number.NaN });
expectError(set({ id: "" }));
expectError(set(undefined));
expectError(set(() => {}));

// useUrlStatus
expectType<boolean>(useUrlStatus().isPending);
expectType<Promise<void>>(useUrlStatus().flush());
expectAssignable<(() => UrlStatus)[]>([useRouterStatus, useNextStatus, usePagesStatus]);

// A hook of one's own, generic over routes
const usePushing = <R extends AnyRoute>(target: R) => useRoute(target, { history: "push" });
expectType<Values>(usePushing(list)[0]);
expectError(usePushing(list)[1]({ page: "2" }));

// A pager, generic over routes
function usePager<R extends MiniRoute<unknown, { page: number }>>(target: R, patch: Patch<BuildParams<R>>) {
  const [{ page }, turn] = useRoute(target);
  turn({ page: page + 1 });
  turn((now) => ({ page: now.page + 1 }));
  turn(patch);
  return turn;
}
expectType<SetValues<typeof list>>(usePager(list, {}));

function useCheckedPager<R extends Route<{ page?: number }, { page: number }>>(
  target: R,
  patch: Patch<BuildParams<R>>,
) {
  const [{ page }, turn] = useNextRoute(target);
  turn({ page: page + 1 });
  turn((now: ParsedParams<R>) => ({ page: now.page + 1 }));
  turn(patch);
  expectError(turn({ page: "2" }));
  expectError(turn({ pgae: 2 }));
}
useCheckedPager(route("/news{?page}", { page: shape.page }), {});

const useReset = <R extends AnyRoute>(target: R, patch: Patch<BuildParams<R>>) => useRouterRoute(target)[1](patch);
useReset(list, { page: null });

// UrlProvider
UrlProvider({
  href: "/",
  navigate(href, options) {
    expectType<string>(href);
    expectType<"replace" | "push">(options.history);
    expectType<boolean>(options.shallow);
  },
});
expectError(UrlProvider({ href: "/" }));
UrlProvider({ href: "/", navigate: () => Promise.resolve(), throttle: false });
expectError(UrlProvider({ href: "/", navigate() {}, throttle: 100 }));

// Loaders and actions
declare const loaderArgs: LoaderFunctionArgs | ActionFunctionArgs | NewerLoaderArgs;
expectType<Values>(parseLoader(list, loaderArgs));
expectError(parseLoader(list, loaderArgs.request));

// Pages and layouts
declare const layoutProps: { params: Promise<{ id: string }>; children: unknown };
declare const pageProps: {
  params: Promise<{ id: string }>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
};
expectType<Promise<Values>>(parsePage(list, pageProps));
expectType<Promise<Values>>(parsePage(list, layoutProps));
expectType<Promise<Values>>(parseMetadata(list, pageProps));
expectError(parsePage(list, pageProps.params));
