import { createLoader, debounce, parseAsInteger, parseAsString, useQueryStates } from "nuqs";
import { NuqsAdapter } from "nuqs/adapters/react";
import { NuqsAdapter as RouterAdapter } from "nuqs/adapters/react-router/v7";
import { createElement, useTransition } from "react";
import { reactRouterApp } from "../react-router-app.js";

const parsers = { q: parseAsString, page: parseAsInteger };

export default {
  title: "nuqs",
  read: createLoader(parsers),
  types: {
    setup: `
      import { createSerializer, parseAsInteger } from "nuqs";
      const serialize = createSerializer({ page: parseAsInteger });`,
    right: 'serialize("/users/7/posts", { page: 2 });',
    withTextPage: 'serialize("/users/7/posts", { page: "two" });',
  },
  render(report) {
    function Pager() {
      const [{ page }, set] = useQueryStates(parsers);
      report(page, (page) => set({ page }));
    }
    return createElement(NuqsAdapter, null, createElement(Pager));
  },
  createRoutedApp(setup) {
    function useSearch(ms) {
      const [isPending, startTransition] = useTransition();
      const limitUrlUpdates = ms ? debounce(ms) : undefined;
      const [{ q }, set] = useQueryStates(parsers, { shallow: false, startTransition, limitUrlUpdates });
      return { q, isPending, type: (q) => set({ q }), clear: () => set(null) };
    }
    return reactRouterApp(setup, useSearch, RouterAdapter);
  },
  bundles: {
    "": `
      export { createLoader, createSerializer, parseAsInteger, parseAsString, useQueryStates } from "nuqs";
      export { NuqsAdapter } from "nuqs/adapters/react";`,
  },
};
