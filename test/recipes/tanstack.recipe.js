import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  RouterProvider,
} from "@tanstack/react-router";
import { act, cleanup, render, waitFor } from "@testing-library/react";
import { createElement } from "react";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { json } from "hrefine/formats";
import { toSchema } from "hrefine/interop";
import { route } from "hrefine/mini";
import { useRoute } from "hrefine/react";
import { Root } from "./.cache/project/tanstack";

const shape = { q: z.string().default(""), tags: z.array(z.string()).default([]), page: z.int().default(1) };
const search = route("/search{?q,tags,page}", shape, { format: json });

const VALUES = [
  { q: "1.0", tags: [], page: 1 },
  { q: "true", tags: ["a,b", "1.0", "c d"], page: 2 },
  { q: '"tea" & 100%+', tags: ["7"], page: 3 },
];

const PATIENT = { timeout: 60_000 };

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
vi.stubGlobal("scrollTo", () => {});
afterEach(cleanup);

describe.each([
  { base: "", isValidated: false },
  { base: "/shop", isValidated: false },
  { base: "/shop", isValidated: true },
])("with the basepath $base, and validateSearch $isValidated", ({ base, isValidated }) => {
  async function open(url) {
    const hook = {};
    const root = createRootRoute({ component: Root });
    const page = createRoute({
      getParentRoute: () => root,
      path: "/search",
      validateSearch: isValidated ? toSchema(search, { part: "query" }) : undefined,
      component: function Search() {
        [hook.values, hook.set] = useRoute(search);
      },
    });
    const history = createMemoryHistory({ initialEntries: [base + url] });
    const router = createRouter({ routeTree: root.addChildren([page]), history, basepath: base || "/" });
    render(createElement(RouterProvider, { router }));
    await waitFor(() => expect(hook.values).toBeDefined(), PATIENT);
    return { hook, router, stored: () => search.parse(history.location.href.slice(base.length)) };
  }

  test.each(VALUES)("a link to $q keeps its values", async (values) => {
    const { hook, router, stored } = await open(search.href(values));
    await act(() => router.load());
    expect([hook.values, stored()]).toEqual([values, values]);
  });

  test.each(VALUES)("set writes $q under the basepath, and Back undoes it", async (values) => {
    const { hook, router, stored } = await open("/search?q=old");
    act(() => hook.set(values, { history: "push" }));
    await waitFor(() => expect(router.state.resolvedLocation.search).toMatchObject({ q: values.q }), PATIENT);
    expect([hook.values, stored(), router.history.location.pathname]).toEqual([values, values, `${base}/search`]);

    act(() => router.history.back());
    await waitFor(() => expect(hook.values.q).toBe("old"), PATIENT);
  });

  test.each(VALUES)("the hook reads $q from the router's own link", async (values) => {
    const { hook, router } = await open("/search");
    await act(() => router.navigate({ to: "/search", search: values }));
    expect(hook.values).toEqual(values);
  });
});
