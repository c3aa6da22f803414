import { KITS, ROUTER_KITS } from "./kit.js";
import { createProbe, openPage } from "./page.js";

/** Each gives its hooks, a component to stand in, and a way to navigate that is not the hook's. */
const ROUTERS = {
  "the History API": ({ React, useHistoryRoute, useHistoryStatus }) => ({
    useRoute: useHistoryRoute,
    useUrlStatus: useHistoryStatus,
    Router: React.Fragment,
    visit: (href) => window.history.pushState(null, "", href),
  }),
  BrowserRouter({ React, ReactRouter, useRouterRoute, useRouterStatus }) {
    let navigate;
    const Capture = () => void (navigate = ReactRouter.useNavigate());
    return {
      useRoute: useRouterRoute,
      useUrlStatus: useRouterStatus,
      Router: ({ children }) =>
        React.createElement(ReactRouter.BrowserRouter, null, React.createElement(Capture), children),
      visit: (href) => navigate(href),
    };
  },
  "a data router"({ React, ReactRouter, useRouterRoute, useRouterStatus }) {
    const Content = React.createContext();
    const router = ReactRouter.createBrowserRouter([{ path: "*", Component: () => React.useContext(Content) }]);
    const provider = React.createElement(ReactRouter.RouterProvider, { router });
    return {
      useRoute: useRouterRoute,
      useUrlStatus: useRouterStatus,
      Router: ({ children }) => React.createElement(Content.Provider, { value: children }, provider),
      visit: (href) => router.navigate(href),
    };
  },
};

/** Rows for `describe.each`. */
export const CASES = ROUTER_KITS.flatMap(([version, kit]) =>
  Object.keys(ROUTERS)
    .filter((name) => name !== "the History API" || KITS.some((row) => row[1] === kit))
    .map((name) => [version, name, kit]),
);

/** A page with one hook, on the router of that name. */
export async function openHook(kit, name, href, { route, options, beside = [] }) {
  const page = openPage(kit, href);
  const { Router, visit, ...hooks } = ROUTERS[name](kit);
  const hook = createProbe(kit, hooks.useRoute, route, options);
  const show = (...children) => page.render(kit.React.createElement(Router, null, ...children));
  await show(hook.element, ...beside);
  const set = (...call) => page.act(() => hook.set(...call));
  return { page, hook, set, show, ...hooks, visit: (to) => page.act(() => visit(to)) };
}
