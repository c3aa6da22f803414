import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  Link,
  RouterProvider,
  useRouterState,
} from "@tanstack/react-router";
import { createElement } from "react";
import * as z from "zod";

function createRoutes({ history, component, loadPosts, loadFile }) {
  const root = createRootRoute();
  const getParentRoute = () => root;
  const posts = createRoute({
    getParentRoute,
    path: "/users/$id/posts",
    params: { parse: z.object({ id: z.coerce.number().int() }).parse },
    validateSearch: z.object({ q: z.string().optional(), page: z.int().optional() }),
    component,
    loaderDeps: ({ search }) => search,
    loader: loadPosts,
  });
  const file = createRoute({ getParentRoute, path: "/files/$name/edit", loader: loadFile, component: () => "file" });
  return { posts, router: createRouter({ routeTree: root.addChildren([posts, file]), history, isServer: false }) };
}

export default {
  title: "TanStack Router",
  async read({ pathname, search }) {
    const { router, posts } = createRoutes({ history: createMemoryHistory({ initialEntries: [pathname + search] }) });
    await router.load();
    const match = router.state.matches.find(({ routeId }) => routeId === posts.id);
    return match?.status === "success" && { ...match.params, ...match.search };
  },
  linkToFile: (name) =>
    createRoutes({ history: createMemoryHistory() }).router.buildLocation({ to: "/files/$name/edit", params: { name } })
      .href,
  types: {
    setup: `
      import { createRootRoute, createRoute, createRouter } from "@tanstack/react-router";
      import * as z from "zod";
      const root = createRootRoute();
      const posts = createRoute({
        getParentRoute: () => root,
        path: "/users/$id/posts",
        params: { parse: ({ id }) => ({ id: z.coerce.number().int().parse(id) }) },
        validateSearch: z.object({ page: z.int().optional() }),
      });
      const router = createRouter({ routeTree: root.addChildren([posts]) });
      declare module "@tanstack/react-router" {
        interface Register { router: typeof router }
      }`,
    right: 'router.navigate({ to: "/users/$id/posts", params: { id: 7 }, search: { page: 2 } });',
    withoutId: 'router.navigate({ to: "/users/$id/posts", params: {}, search: { page: 2 } });',
    withTextPage: 'router.navigate({ to: "/users/$id/posts", params: { id: 7 }, search: { page: "two" } });',
  },
  render(report) {
    const { router, posts } = createRoutes({
      component: function Pager() {
        const navigate = posts.useNavigate();
        report(posts.useSearch().page, (page) => navigate({ search: { page } }));
      },
    });
    return createElement(RouterProvider, { router });
  },
  // It has no option to debounce.
  createRoutedApp({ report, loadPosts, loadFile }) {
    const { router, posts } = createRoutes({
      loadPosts,
      loadFile,
      component: function Search() {
        const [navigate, params] = [posts.useNavigate(), posts.useParams()];
        report({
          q: posts.useSearch().q,
          isPending: useRouterState({ select: ({ isLoading }) => isLoading }),
          type: (q) => navigate({ params, search: (search) => ({ ...search, q }), replace: true }),
          clear: () => navigate({ search: {}, replace: true }),
        });
        return createElement(Link, { to: "/files/$name/edit", params: { name: "a" } });
      },
    });
    return { element: createElement(RouterProvider, { router }), dispose: () => router.history.destroy() };
  },
  bundles: {
    "": 'export { createRootRoute, createRoute, createRouter, Link, RouterProvider } from "@tanstack/react-router";',
  },
};
