import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { ROUTER_KITS } from "./kit.js";
import { createProbe, createStatusProbe, openPage } from "./page.js";

const LOAD_MS = 2000;
const slowly = () => new Promise((resolve) => setTimeout(resolve, LOAD_MS, null));

describe.each(ROUTER_KITS)("hrefine/react-router on React %s", (_, kit) => {
  const { ReactRouter, route, useRouterRoute } = kit;
  const { createElement, Fragment } = kit.React;
  const list = route("/shops/{shop}{?q}", { q: z.string().default("") });

  /** `loads` has the URL of each call of the page's loader after the first. */
  async function open(href, { create = "createBrowserRouter", target = list, load, action, beside, ...init } = {}) {
    const page = openPage(kit, href);
    const hook = createProbe(kit, useRouterRoute, target);
    const loads = [];
    function loader({ request }) {
      const { pathname, search } = new URL(request.url);
      loads.push(pathname + search);
      return load?.(search) ?? null;
    }
    const element = createElement(Fragment, null, hook.element, beside);
    const routes = [
      { id: "shop", path: "/shops/:shop", element, loader, action },
      { path: "/help", element: "help", loader: slowly },
    ];
    const router = ReactRouter[create](routes, { ...init, hydrationData: { loaderData: { shop: null } } });
    await page.render(createElement(ReactRouter.RouterProvider, { router }));
    const set = (...call) => page.act(() => hook.set(...call));
    return { page, hook, set, router, loads };
  }

  test("a shallow write reaches the router's location and runs no loader", async () => {
    const { page, set, router, loads } = await open("/shops/a");
    await set({ q: "x" });
    await page.wait();
    expect([router.state.location.search, loads]).toEqual(["?q=x", []]);
  });

  test("shallow: false and a changed path run the loader", async () => {
    const { page, set, loads } = await open("/shops/a");
    await set({ q: "x" }, { shallow: false });
    await page.wait();
    await set({ shop: "b" });
    await page.wait();
    expect(loads).toEqual(["/shops/a?q=x", "/shops/b?q=x"]);
  });

  test("typing over a slow loader never shows an older value", async () => {
    const { page, hook, set } = await open("/shops/a", { load: slowly });
    for (const [q, pause] of [
      ["a", 500],
      ["ab", LOAD_MS - 100],
      ["abc", LOAD_MS + 400],
      ["abcd", 0],
    ]) {
      await set({ q }, { shallow: false, debounce: 300 });
      await page.wait(pause);
      expect(hook.values.q).toBe(q);
    }
    await page.wait();
    const lengths = hook.commits.map(({ q }) => q.length);
    expect([lengths, page.href()]).toEqual([lengths.toSorted(), "/shops/a?q=abcd"]);
  });

  test("a shallow write that aborts a load takes it over, with its history entry", async () => {
    const { page, set, loads } = await open("/shops/a", { load: slowly });
    await set({ q: "x" }, { shallow: false, history: "push" });
    await page.wait(500);
    await set({ q: "y" });
    await page.wait();
    expect([loads, page.writes()]).toEqual([["/shops/a?q=x", "/shops/a?q=y"], ["push /shops/a?q=y"]]);
  });

  test("a write waits for an action and the reload after it", async () => {
    const { page, set, router, loads } = await open("/shops/a", { action: slowly });
    await page.act(() => void router.navigate("/shops/a", { formMethod: "post", formData: new FormData() }));
    await set({ q: "x" });
    await page.wait();
    expect([loads, page.href()]).toEqual([["/shops/a"], "/shops/a?q=x"]);
  });

  test("a pending write does not abort a navigation that is loading", async () => {
    const { page, set, router } = await open("/shops/a");
    await set({ q: "x" }, { debounce: 500 });
    await page.act(() => void router.navigate("/help"));
    await page.wait();
    expect(page.writes()).toEqual(["push /help"]);
  });

  test("a loader's redirect wins, even back to where the write began", async () => {
    const load = (search) => (search === "?q=bad" ? ReactRouter.redirect("/shops/a") : null);
    const { page, hook, set } = await open("/shops/a", { load });
    await set({ q: "bad" }, { shallow: false });
    await page.wait();
    expect([hook.values.q, page.href()]).toEqual(["", "/shops/a"]);
  });

  describe("a link to a slow page", () => {
    const link = (onClick) => createElement(ReactRouter.Link, { to: "/help", onClick });

    test("arrives though set is called while it loads, and the values show until then", async () => {
      const { page, hook, set } = await open("/shops/a", { beside: link() });
      await page.click("a");
      await page.wait(100);
      await set({ q: "x" });
      await page.wait(LOAD_MS / 2);
      expect(hook.values.q).toBe("x");
      await page.wait();
      expect(page.writes()).toEqual(["push /help"]);
    });

    test("arrives though its own click calls set, which Back shows", async () => {
      const { page, hook } = await open("/shops/a?q=x", { beside: link(() => hook.set({ q: null })) });
      await page.click("a");
      await page.wait();
      expect(page.href()).toBe("/help");
      await page.go(-1);
      expect([hook.values.q, page.href()]).toEqual(["", "/shops/a"]);
    });

    test.each([
      ["waits", "replace", 0],
      ["waits", "push", 0],
      ["loads", "replace", 600],
      ["loads", "push", 600],
    ])("leaves a write that %s on the entry, by %s", async (_, history, ms) => {
      const { page, hook, set } = await open("/shops/a", { beside: link(), load: slowly });
      await set({ q: "tea" }, { shallow: false, debounce: 500, history });
      await page.wait(ms);
      await page.click("a");
      await page.wait();
      expect(page.writes()).toEqual([`${history} /shops/a?q=tea`, "push /help"]);
      await page.go(-1);
      await page.wait();
      expect(hook.values.q).toBe("tea");
    });

    test("leaves the browser alone under a memory router", async () => {
      const init = { create: "createMemoryRouter", initialEntries: ["/shops/a"], beside: link() };
      const { page, set, router } = await open("/", init);
      await set({ q: "tea" }, { debounce: 500 });
      await page.click("a");
      await page.wait();
      await page.act(() => router.navigate(-1));
      expect([router.state.location.search, page.writes()]).toEqual(["?q=tea", []]);
    });
  });

  test("a push before a link that leads nowhere makes one entry, and loads its data", async () => {
    const beside = createElement("a", { href: "/help", onClick: (event) => event.preventDefault() });
    const { page, set, loads } = await open("/shops/a", { beside, load: slowly });
    await set({ q: "x" }, { shallow: false, debounce: 500, history: "push" });
    await page.click("a");
    await page.wait();
    await page.go(-1);
    expect([loads[0], page.href()]).toEqual(["/shops/a?q=x", "/shops/a"]);
  });

  test("an action's redirect arrives though set is called while it runs", async () => {
    const action = () => slowly().then(() => ReactRouter.redirect("/help"));
    const { page, set, router } = await open("/shops/a", { action });
    await page.act(() => void router.navigate("/shops/a", { formMethod: "post", formData: new FormData() }));
    await set({ q: "x" });
    await page.wait();
    expect(page.writes()).toEqual(["push /help"]);
  });

  test("the location's mask stays", async () => {
    const { page, set, router } = await open("/shops/a");
    await page.act(() => router.navigate("/shops/b", { mask: "/pretty" }));
    await set({ q: "x" });
    await page.wait();
    expect([router.state.location.search, page.href()]).toEqual(["?q=x", "/pretty"]);
  });

  test.each([
    ["the loader has answered", () => {}, "/shops/a?q=x"],
    ["a navigation has replaced the write", (router) => void router.navigate("/shops/b"), "/shops/b"],
  ])("isPending and flush last until %s", async (_, interrupt, href) => {
    const status = createStatusProbe(kit, kit.useRouterStatus);
    const { page, set, router } = await open("/shops/a", { beside: status.element, load: slowly });
    await set({ q: "x" }, { shallow: false, debounce: 60_000 });
    expect(status.isPending).toBe(true);
    const flush = await status.startFlush(page);
    await page.act(() => interrupt(router));
    await page.wait(LOAD_MS / 4);
    expect([status.isPending, flush.isDone]).toEqual([true, false]);
    await page.wait(LOAD_MS - LOAD_MS / 4);
    expect([status.isPending, flush.isDone, page.href()]).toEqual([false, true, href]);
  });

  test("flush resolves where the next page has no hook", async () => {
    const status = createStatusProbe(kit, kit.useRouterStatus);
    const { page, set, router } = await open("/shops/a", { beside: status.element });
    await page.act(() => void router.navigate("/help"));
    await set({ q: "x" }, { shallow: false });
    const flush = await status.startFlush(page);
    await page.wait(LOAD_MS);
    expect([flush.isDone, page.href()]).toEqual([true, "/help"]);
  });

  test("a blocked write is taken back", async () => {
    const Blocker = () => void ReactRouter.useBlocker(true);
    const { page, hook, set } = await open("/shops/a", { beside: createElement(Blocker) });
    await set({ q: "x" });
    await page.wait();
    expect([hook.values.q, page.href()]).toEqual(["", "/shops/a"]);
  });

  test("the location's state stays", async () => {
    const { page, set, router } = await open("/shops/a");
    await page.act(() => router.navigate("/shops/a", { state: { from: "mail" } }));
    await set({ q: "x" });
    await page.wait();
    expect(router.state.location).toMatchObject({ search: "?q=x", state: { from: "mail" } });
  });

  test.each([
    ["a basename", "/app/shops/a", { basename: "/app" }],
    ["a basename that the route repeats", "/app/shops/a", { basename: "/app", target: list.with({ base: "/app" }) }],
    ["a hash router", "/app/#/shops/a", { create: "createHashRouter" }],
    [
      "a hash router and a hash base",
      "/app/#/shops/a",
      { create: "createHashRouter", target: list.with({ base: "/app/#" }) },
    ],
  ])("works under %s", async (_, href, options) => {
    const { page, hook, set } = await open(`${href}?q=x`, options);
    await set(({ q }) => ({ q: `${q}y` }), { history: "push" });
    await page.wait();
    expect([hook.values, page.href()]).toEqual([{ shop: "a", q: "xy" }, `${href}?q=xy`]);
    await page.go(-1);
    expect(hook.values.q).toBe("x");
  });

  test("two memory routers share nothing, and leave the browser alone", async () => {
    const page = openPage(kit, "/");
    const hooks = [1, 2].map(() => createProbe(kit, useRouterRoute, list));
    const inRouter = ({ element }, key) =>
      createElement(ReactRouter.MemoryRouter, { key, initialEntries: ["/shops/a"] }, element);
    await page.render(hooks.map(inRouter));
    await page.act(() => hooks[0].set({ q: "x" }));
    expect(hooks.map(({ values }) => values.q)).toEqual(["x", ""]);
    await page.wait();
    expect([hooks.map(({ values }) => values.q), page.writes()]).toEqual([["x", ""], []]);
  });

  test.each(["before", "after"])("a page behind a modal, %s it in the tree, does not disturb it", async (order) => {
    const page = openPage(kit, "/shops/b");
    const [behind, front] = [1, 2].map(() => createProbe(kit, useRouterRoute, list));
    const { BrowserRouter, Routes, Route } = ReactRouter;
    const background = createElement(
      Routes,
      { location: "/shops/a" },
      createElement(Route, { path: "*", element: behind.element }),
    );
    const children = order === "before" ? [background, front.element] : [front.element, background];
    await page.render(createElement(BrowserRouter, null, ...children));
    await page.act(() => front.set({ q: "x" }));
    // The second call comes before React has rendered the first one's write.
    await page.act(() => {
      vi.advanceTimersByTime(0);
      front.set(({ q }) => ({ q: `${q}y` }));
    });
    await page.wait();
    expect([behind.values, page.href()]).toEqual([{ shop: "a", q: "" }, "/shops/b?q=xy"]);
  });

  test("renders on the server, and hydrates without a warning", async () => {
    const page = openPage(kit, "/shops/a?q=x");
    const hook = createProbe(kit, useRouterRoute, list);
    // React Router's own useNavigate picks its kind of effect as it loads, which here was beside a DOM.
    const html = page.renderOnServer(createElement(ReactRouter.StaticRouter, { location: page.href() }, hook.element));
    page.errors.mockClear();
    await page.hydrate(createElement(ReactRouter.BrowserRouter, null, hook.element), html);
    expect(html).toContain("&quot;q&quot;:&quot;x&quot;");
    expect(new Set(hook.commits).size).toBe(1);
  });
});
