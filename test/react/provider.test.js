import { describe, expect, test, vi } from "vitest";
import * as z from "zod";
import { KITS } from "./kit.js";
import { createProbe, createStatusProbe, openPage } from "./page.js";

const CASES = KITS.flatMap(([version, kit]) =>
  ["useHistoryRoute", "useRouterRoute", "useNextRoute", "usePagesRoute"].map((name) => [version, name, kit]),
);

describe.each(CASES)("UrlProvider on React %s, with %s", (_, name, kit) => {
  const { React, UrlProvider, route } = kit;
  const list = route("/shops/{shop}{?q}", { q: z.string().default("") });

  async function open(href, target = list, props = {}) {
    const page = openPage(kit, "/elsewhere");
    const hook = createProbe(kit, kit[name], target);
    const navigate = vi.fn();
    const status = createStatusProbe(kit, kit[name.replace(/Route$/, "Status")]);
    const link = React.createElement("a", { href: "/help", onClick: (event) => event.preventDefault() });
    const report = (href) =>
      page.render(React.createElement(UrlProvider, { href, navigate, ...props }, hook.element, status.element, link));
    await report(href);
    async function write(...call) {
      await page.act(() => hook.set(...call));
      await page.wait();
    }
    return { page, hook, status, navigate, report, write };
  }

  test("stands in for the router, and gets the options", async () => {
    const { page, hook, navigate, write } = await open("/shops/a?q=x");
    expect(hook.values).toEqual({ shop: "a", q: "x" });
    await write({ q: "y" });
    await write({ q: "z" }, { history: "push", scroll: true, shallow: false });
    expect(navigate.mock.calls).toEqual([
      ["/shops/a?q=y", { history: "replace", scroll: false, shallow: true }],
      ["/shops/a?q=z", { history: "push", scroll: true, shallow: false }],
    ]);
    expect([hook.values.q, page.writes()]).toEqual(["z", []]);
  });

  test.each([
    ["/shops/a", list],
    ["/app/?v=1#/shops/a", list.with({ base: "/app/#" })],
  ])("a changed path is never shallow, but the same path is, at %s", async (href, target) => {
    const { navigate, write } = await open(href, target);
    await write({ shop: "a", q: "x" });
    await write({ shop: "b" }, { shallow: true });
    expect(navigate.mock.calls.map(([, { shallow }]) => shallow)).toEqual([true, false]);
  });

  test("an absolute href stays absolute", async () => {
    const { navigate, write } = await open("https://other.test/shops/a");
    await write({ q: "x" });
    expect(navigate.mock.calls[0][0]).toBe("https://other.test/shops/a?q=x");
  });

  test("a slow router's late reports, in its own spelling, lose no key", async () => {
    const { hook, report, write } = await open("/shops/a");
    for (const q of ["a b", "a bc", "a bcd"]) await write({ q });
    for (const query of ["a+b", "a+bc", "a+bcd"]) {
      await report(`/shops/a?q=${query}`);
      expect(hook.values.q).toBe("a bcd");
    }
    await report("/shops/a?q=a+b");
    expect(hook.values.q).toBe("a b");
  });

  test("another href wins over a pending write", async () => {
    const { page, hook, navigate, report } = await open("/shops/a");
    await page.act(() => hook.set({ q: "typed" }, { debounce: 500 }));
    await report("/shops/b");
    await page.wait();
    expect([hook.values, navigate.mock.calls]).toEqual([{ shop: "b", q: "" }, []]);
  });

  test("where navigate throws, the values go back to the URL's", async () => {
    const { page, hook, navigate } = await open("/shops/a");
    navigate.mockImplementation(() => {
      throw new Error("refused");
    });
    await page.act(() => hook.set({ q: "x" }));
    await page.act(() => expect(() => vi.runAllTimers()).toThrow("refused"));
    expect(hook.values.q).toBe("");
  });

  test("throttle={false} writes each tick's calls with no clock, and keeps a debounce", async () => {
    const { page, hook, navigate } = await open("/shops/a", list, { throttle: false });
    for (const q of ["a", "b"]) await page.act(() => (hook.set({ q: "first" }), hook.set({ q })));
    await page.act(() => hook.set({ q: "c" }, { debounce: 50 }));
    expect(navigate.mock.calls.map(([href]) => href)).toEqual(["/shops/a?q=a", "/shops/a?q=b"]);
    await page.wait(50);
    expect(navigate).toHaveBeenCalledTimes(3);
  });

  test("a write that is not shallow is pending until href changes, and a shallow one until it is handed over", async () => {
    const { page, hook, status, report } = await open("/shops/a");
    await page.act(() => hook.set({ q: "x" }, { shallow: false }));
    const flush = await status.startFlush(page);
    expect([status.isPending, flush.isDone]).toEqual([true, false]);
    await report("/shops/a?q=x");
    expect([status.isPending, flush.isDone]).toEqual([false, true]);
    await page.act(() => hook.set({ q: "y" }));
    expect(await status.startFlush(page)).toEqual({ isDone: true });
  });

  test("a promise from navigate keeps it pending after href has changed", async () => {
    const { page, hook, status, navigate, report } = await open("/shops/a");
    navigate.mockImplementation(() => new Promise((resolve) => setTimeout(resolve, 20_000)));
    await page.act(() => hook.set({ q: "x" }, { shallow: false }));
    const flush = await status.startFlush(page);
    await report("/shops/a?q=x");
    await page.wait(19_999);
    expect([status.isPending, flush.isDone]).toEqual([true, false]);
    await page.wait(1);
    expect([status.isPending, flush.isDone]).toEqual([false, true]);
  });

  test("flush resolves where navigate throws, and the error is still reported", async () => {
    const { page, hook, status, navigate } = await open("/shops/a");
    navigate.mockImplementation(() => {
      throw new Error("refused");
    });
    await page.act(() => hook.set({ q: "x" }, { shallow: false }));
    expect([await status.startFlush(page), status.isPending]).toEqual([{ isDone: true }, false]);
    expect(() => vi.runAllTimers()).toThrow("refused");
  });

  test("a write lands before a link, and a later one waits for the link to lead somewhere", async () => {
    const { page, hook, navigate } = await open("/shops/a");
    await page.act(() => hook.set({ q: "before" }, { debounce: 500 }));
    await page.click("a");
    await page.act(() => hook.set({ q: "after" }));
    await page.wait(3000);
    expect(navigate.mock.calls.map(([href]) => href)).toEqual(["/shops/a?q=before"]);
    await page.wait();
    expect(navigate.mock.lastCall[0]).toBe("/shops/a?q=after");
  });

  test("once the link has arrived, a write waits no longer", async () => {
    const { page, hook, navigate, report } = await open("/shops/a");
    await page.click("a");
    await report("/shops/b");
    await page.act(() => hook.set({ q: "x" }));
    await page.wait(0);
    expect(navigate.mock.lastCall[0]).toBe("/shops/b?q=x");
  });

  test("two providers share nothing", async () => {
    const page = openPage(kit, "/");
    const hooks = [1, 2].map(() => createProbe(kit, kit[name], list));
    const props = { href: "/shops/a", navigate() {} };
    await page.render(hooks.map(({ element }, key) => React.createElement(UrlProvider, { ...props, key }, element)));
    await page.act(() => hooks[0].set({ q: "x" }));
    expect(hooks.map(({ values }) => values.q)).toEqual(["x", ""]);
  });

  test("renders on the server, and hydrates without a warning", async () => {
    const page = openPage(kit, "/shops/a?q=x");
    const hook = createProbe(kit, kit[name], list);
    const app = React.createElement(UrlProvider, { href: "/shops/a?q=x", navigate() {} }, hook.element);
    const html = page.renderOnServer(app);
    await page.hydrate(app, html);
    expect(html).toContain("&quot;q&quot;:&quot;x&quot;");
    expect(new Set(hook.commits).size).toBe(1);
  });
});
