// When a change renders, and which hooks.
import { describe, expect, test } from "vitest";
import { createProbe, createStatusProbe } from "./page.js";
import { CASES, openHook } from "./routers.js";

describe.each(CASES)("React %s on %s", (_, name, kit) => {
  const { Activity, createElement, Profiler, startTransition, Suspense, useState } = kit.React;
  const list = kit.route("/list{?q,page}");
  const open = (href) => openHook(kit, name, href, { route: list });

  test("set does not render a hook whose values it leaves alone", async () => {
    const { page, hook, set, show, useRoute } = await open("/list");
    const other = createProbe(kit, useRoute, kit.route("{?sort}"));
    await show(hook.element, other.element);
    const before = other.commits.length;
    await set({ q: "x" });
    // React Router's own context renders it once the URL is written.
    if (name === "the History API") await page.wait();
    expect([hook.values, other.commits.length]).toEqual([{ q: "x" }, before]);
  });

  test("flush writes at once, keeps its identity, and resolves with nothing to write", async () => {
    const { page, hook, set, show, useUrlStatus } = await open("/list");
    const status = createStatusProbe(kit, useUrlStatus);
    await show(hook.element, status.element);
    for (const shallow of [true, false]) {
      await set({ q: String(shallow) }, { shallow, debounce: 500 });
      expect(status.isPending).toBe(!shallow);
      const flush = await status.startFlush(page);
      expect([flush.isDone, status.isPending, page.href()]).toEqual([true, false, `/list?q=${shallow}`]);
    }
    expect([await status.startFlush(page), status.flushes.size]).toEqual([{ isDone: true }, 1]);
    await page.wait();
    expect(page.writes()).toHaveLength(2);
  });

  test.runIf(Activity).each(["before", "after"])("a hidden hook %s a visible one is not in its way", async (order) => {
    const { page, hook, set, show, useRoute } = await open("/list");
    const hidden = createProbe(kit, useRoute, list);
    const showWith = (mode) => {
      const activity = createElement(Activity, { mode }, hidden.element);
      return order === "before" ? show(activity, hook.element) : show(hook.element, activity);
    };
    await showWith("hidden");
    for (const q of ["x", "y"]) {
      await set({ q });
      await page.wait();
      expect(page.href()).toBe(`/list?q=${q}`);
    }
    await showWith("visible");
    expect(hidden.values).toEqual({ q: "y" });
  });

  describe("in a transition", () => {
    /** Beside the first hook is one that suspends on page 2, and a place for a third. `screens` has each commit's text. */
    async function openSuspending() {
      const { page, hook, show, useRoute } = await open("/list?page=1");
      let isLoaded = false;
      const loading = new Promise((resolve) => setTimeout(resolve, 5000)).then(() => (isLoaded = true));
      function Rows() {
        const [values] = useRoute(list);
        if (values.page === "2" && !isLoaded) throw loading;
        return `rows ${values.page}`;
      }
      let mount;
      function Place() {
        const [element, setElement] = useState();
        mount = setElement;
        return element;
      }
      const screens = [];
      const onRender = () => screens.push(page.container.textContent);
      const rows = createElement(Suspense, { fallback: "fallback" }, createElement(Rows));
      await show(createElement(Profiler, { id: "all", onRender }, hook.element, rows, createElement(Place)));
      const turnPage = () => startTransition(() => hook.set({ page: "2" }));
      return { page, hook, screens, turnPage, useRoute, mount: (element) => page.act(() => mount(element)) };
    }

    test("a component that suspends keeps its old content, and so do the others, though the URL is written", async () => {
      const { page, screens, turnPage } = await openSuspending();
      await page.act(turnPage);
      await page.wait(1000);
      expect([page.href(), page.container.textContent]).toEqual(["/list?page=2", '{"page":"1"}rows 1']);
      await page.wait();
      expect([...new Set(screens)]).toEqual(['{"page":"1"}rows 1', '{"page":"2"}rows 2']);
    });

    test("an urgent call before it in the same tick shows at once", async () => {
      const { page, hook, turnPage } = await openSuspending();
      await page.act(() => (hook.set({ q: "x" }), turnPage()));
      expect(hook.values.q).toBe("x");
      await page.wait();
      expect(page.href()).toBe("/list?q=x&page=2");
    });

    test("a hook that mounts meanwhile ends it, so that no two hooks differ", async () => {
      const { page, turnPage, mount, useRoute } = await openSuspending();
      await page.act(turnPage);
      await mount(createProbe(kit, useRoute, list).element);
      expect(page.container.textContent).toBe('{"page":"2"}fallback{"page":"2"}');
    });

    test("Back wins over it", async () => {
      const { page, hook, turnPage } = await openSuspending();
      await page.act(() => hook.set({ page: "3" }, { history: "push" }));
      await page.wait(1000);
      await page.act(turnPage);
      await page.go(-1);
      await page.wait();
      expect(page.container.textContent).toBe('{"page":"1"}rows 1');
    });

    test.each([
      ["the hook loses no key", (q) => ({ value: q }), "fallback"],
      ["the browser does not end it", () => ({}), "old"],
    ])("an input controlled by %s", async (_, propsOf, shown) => {
      const { page, show, useRoute } = await open("/list?q=old");
      const never = new Promise(() => {});
      function Result() {
        const [{ q }] = useRoute(list);
        if (q !== "old") throw never;
        return q;
      }
      function Search() {
        const [{ q }, set] = useRoute(list);
        const onChange = (event) => startTransition(() => set({ q: event.target.value }));
        return createElement("input", { ...propsOf(q), onChange });
      }
      await show(createElement(Search), createElement(Suspense, { fallback: "fallback" }, createElement(Result)));
      const input = page.container.querySelector("input");
      // React ignores a value that was set through its own wrapper.
      Object.getOwnPropertyDescriptor(page.window.HTMLInputElement.prototype, "value").set.call(input, "new");
      await page.act(() => input.dispatchEvent(new page.window.Event("input", { bubbles: true })));
      expect([input.value, page.container.textContent]).toEqual(["new", shown]);
    });
  });
});
