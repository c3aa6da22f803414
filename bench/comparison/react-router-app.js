import { createElement, Fragment } from "react";
import { createBrowserRouter, Link, Outlet, RouterProvider } from "react-router";

/** The app of a package that has a hook and no router. `useSearch` gives what the page reports. */
export function reactRouterApp({ report, debounce, loadPosts, loadFile }, useSearch, Adapter = Fragment) {
  function Search() {
    report(useSearch(debounce));
    return createElement(Link, { to: "/files/a/edit" });
  }
  const router = createBrowserRouter([
    {
      element: createElement(Adapter, null, createElement(Outlet)),
      HydrateFallback: () => null,
      children: [
        { path: "/users/:id/posts", loader: loadPosts, Component: Search },
        { path: "/files/:name/edit", loader: loadFile, element: "file" },
      ],
    },
  ]);
  return { element: createElement(RouterProvider, { router }), dispose: () => router.dispose() };
}
