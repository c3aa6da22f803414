// What the hook promises whichever router it stands on. The browser tests do the same for Next's.
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { thrown } from "../support/refusal.js";
import { createProbe } from "./page.js";
import { CASES, openHook } from "./routers.js";

const SHAPE = { q: z.string().default(""), tag: z.array(z.string()).default([]), page: z.int().min(1).default(1) };
const DEFAULTS = { shop: "a", q: "", tag: [], page: 1 };

describe.each(CASES)("React %s on %s", (_, name, kit) => {
  const { createElement, useEffect, useLayoutEffect } = kit.React;
  const list = kit.route("/shops/{shop}{?q,tag*,page}", SHAPE);

  const open = (href, options) => openHook(kit, name, href, { route: list, ...options });

  describe("reading", () => {
    test("gives path and query values, typed", async () => {
      const { hook } = await open("/shops/a%20b?q=x+y&tag=1&tag=2&page=3&utm=1");
      expect(hook.values).toEqual({ shop: "a b", q: "x y", tag: ["1", "2"], page: 3 });
    });

    test("a bad query value falls back, and the URL is left as it is", async () => {
      const { page, hook } = await open("/shops/a?page=abc&q=tea");
      await page.wait();
      expect([hook.values, page.writes()]).toEqual([{ ...DEFAULTS, q: "tea" }, []]);
    });

    test("follows a navigation, Back and Forward", async () => {
      const { page, hook, visit } = await open("/shops/a");
      await visit("/shops/b?page=2");
      expect(hook.values).toEqual({ ...DEFAULTS, shop: "b", page: 2 });
      await page.go(-1);
      expect(hook.values).toEqual(DEFAULTS);
      await page.go(1);
      expect(hook.values.page).toBe(2);
    });

    test("keeps its last values on another page, where set does not pull the user back", async () => {
      const { page, hook, set, visit } = await open("/shops/a?page=2");
      const before = hook.values;
      await visit("/help?page=9");
      await set({ q: "late" });
      await page.wait();
      expect(hook.values).toBe(before);
      expect(page.href()).toBe("/help?page=9");
    });

    test.each([
      ["mini", () => kit.miniRoute("/shops/{shop}{?q,tag*,page}", SHAPE)],
      ["a table", () => kit.routes({ list }).get("list")],
      ["a route with the page's origin", () => kit.route("https://shop.test/shops/{shop}{?q,tag*,page}", SHAPE)],
    ])("takes a route of %s", async (_, create) => {
      const { page, hook, set } = await open("/shops/a?page=x", { route: create() });
      await set({ q: "tea" });
      await page.wait();
      expect(hook.values).toEqual({ ...DEFAULTS, q: "tea" });
      expect(page.writes()).toEqual([expect.stringMatching(/^replace \/shops\/a\?.*q=tea/)]);
    });

    test.each([
      ["a path", "/app"],
      ["the page's origin", "https://shop.test/app"],
      ["another origin", "https://www.shop.test/app"],
    ])("takes a route whose base is %s, and stays on the page's origin", async (_, base) => {
      const { page, hook, set } = await open("/app/shops/a", { route: list.with({ base }) });
      await set({ shop: "b", page: 2 });
      await page.wait();
      expect([hook.values, page.writes()]).toEqual([
        { ...DEFAULTS, shop: "b", page: 2 },
        ["replace /app/shops/b?page=2"],
      ]);
    });

    test("takes a bound route", async () => {
      const { page, hook, set } = await open("/shops/a%20b?page=x", { route: list.bind({ shop: "a b" }) });
      await set({ q: "tea" });
      await page.wait();
      expect([hook.values, page.href()]).toEqual([{ q: "tea", tag: [], page: 1 }, "/shops/a%20b?q=tea"]);
    });

    test.each(["json", "brackets"])("takes a route in the format %s", async (format) => {
      const shape = { range: z.object({ from: z.date() }).optional() };
      const route = kit.miniRoute("/log{?range,q}", shape, { format: kit[format] });
      const { page, hook, set } = await open("/log?range=oops", { route });
      expect(hook.values).toEqual({});
      await set({ range: { from: new Date(0) } });
      const { range } = hook.values;
      await set({ q: "x" });
      await page.wait();
      expect(route.parse(page.href())).toEqual({ range: { from: new Date(0) }, q: "x" });
      expect(hook.values.range).toBe(range);
    });

    test("a query-only route works on every page", async () => {
      const { page, hook, set, visit } = await open("/a", { route: kit.route("{?dialog}") });
      await visit("/b?x=1");
      await set({ dialog: "login" });
      await page.wait();
      expect([hook.values, page.window.location.pathname]).toEqual([{ dialog: "login" }, "/b"]);
      await set({ dialog: null });
      await page.wait();
      expect([hook.values, page.href()]).toEqual([{}, "/b?x=1"]);
    });

    test("reads and writes the fragment", async () => {
      const { page, hook, set } = await open("/doc?x=1#one", { route: kit.route("/doc{#part}") });
      expect(hook.values).toEqual({ part: "one" });
      await set({ part: "two" });
      await page.wait();
      expect([hook.values, page.href()]).toEqual([{ part: "two" }, "/doc?x=1#two"]);
    });
  });

  describe("set", () => {
    test("shows at once, and keeps what the patch does not name", async () => {
      const { page, hook, set } = await open("/shops/a?page=2&utm=a+b#top");
      await set({ q: "a&b", page: null });
      expect([hook.values, page.writes()]).toEqual([{ ...DEFAULTS, q: "a&b" }, []]);
      await page.wait(0);
      expect(page.writes()).toEqual([
        `replace ${list.update("/shops/a?page=2&utm=a+b#top", { q: "a&b", page: null })}`,
      ]);
    });

    test("calls in one tick see each other, and make one write", async () => {
      const { page, hook } = await open("/shops/a");
      await page.act(() => {
        hook.set(({ page }) => ({ page: page + 1 }), { history: "push" });
        hook.set(({ page }) => ({ page: page + 1 }));
        hook.set({ q: "x" });
      });
      await page.wait();
      expect(page.writes()).toEqual(["push /shops/a?q=x&page=3"]);
    });

    test("throws at once on a bad value or option, and changes nothing", async () => {
      const { page, hook } = await open("/shops/a");
      expect(thrown(() => hook.set({ q: "x", page: 0 }))).toMatchObject({ name: "UrlError", code: "invalid" });
      expect(() => hook.set({ page: 2 }, { history: "add" })).toThrow('history must be "replace" or "push"');
      expect(() => hook.set({ page: 2 }, { debounce: -1 })).toThrow("debounce must be a number");
      await page.wait();
      expect([hook.values, page.writes()]).toEqual([DEFAULTS, []]);
    });

    test("refuses a function that returns no patch", async () => {
      const { hook } = await open("/shops/a");
      expect(() => hook.set(() => {})).toThrow("expected an object of values");
    });

    test("a patch that changes nothing adds no entry", async () => {
      const { page, set } = await open("/shops/a?page=2", { options: { history: "push" } });
      await set({ page: 2 });
      await page.wait();
      expect(page.writes()).toEqual([]);
    });

    test("changes a path variable", async () => {
      const { page, hook, set } = await open("/shops/a?page=2");
      await set({ shop: "b/c" });
      await page.wait();
      expect([hook.values.shop, page.href()]).toEqual(["b/c", "/shops/b%2Fc?page=2"]);
    });

    test("a call's options win over the hook's", async () => {
      const { page, set } = await open("/shops/a", { options: { history: "push", scroll: true } });
      await set({ page: 2 }, { history: "replace", scroll: false });
      await page.wait();
      expect(page.window.scrollTo).not.toHaveBeenCalled();
      await set({ page: 3 });
      await page.wait();
      expect(page.writes()).toEqual(["replace /shops/a?page=2", "push /shops/a?page=3"]);
      expect(page.window.scrollTo).toHaveBeenCalledExactlyOnceWith(0, 0);
    });

    test.each([
      ["an effect", useEffect],
      ["a layout effect", useLayoutEffect],
    ])("works from %s of the first render", async (_, useSomeEffect) => {
      const { page, show, useRoute } = await open("/shops/a");
      function Eager() {
        const [{ page }, set] = useRoute(list);
        useSomeEffect(() => set({ page: 5 }), [set]);
        return page;
      }
      await show(createElement(Eager));
      await page.wait();
      expect([page.container.textContent, page.writes()]).toEqual(["5", ["replace /shops/a?page=5"]]);
    });

    test("lands after its component has gone", async () => {
      const { page, hook, set, show } = await open("/shops/a");
      await set({ q: "tea" }, { debounce: 500 });
      await show();
      await page.wait();
      await show(hook.element);
      expect([hook.values.q, page.href()]).toEqual(["tea", "/shops/a?q=tea"]);
    });
  });

  describe("many hooks", () => {
    test("see a change in the same render, also through another route, and never an older one", async () => {
      const { page, hook, show, useRoute } = await open("/shops/a");
      const other = createProbe(kit, useRoute, kit.route("{?q,sort}"));
      const screens = new Set();
      const onRender = () => screens.add(page.container.textContent.match(/"q":"\w+"/g)?.join());
      await show(createElement(kit.React.Profiler, { id: "both", onRender }, hook.element, other.element));
      for (const q of ["a", "ab", "abc"]) {
        await page.act(() => other.set({ q }));
        await page.wait(200);
      }
      await page.wait();
      expect([...screens]).toEqual([undefined, '"q":"a","q":"a"', '"q":"ab","q":"ab"', '"q":"abc","q":"abc"']);
      const lengths = other.commits.map(({ q = "" }) => q.length);
      expect(lengths).toEqual(lengths.toSorted());
    });

    test("one that mounts during a debounce sees the pending values, and adds to them", async () => {
      const { page, hook, set, show, useRoute } = await open("/shops/a");
      await set({ q: "tea" }, { debounce: 500 });
      const late = createProbe(kit, useRoute, list);
      await show(hook.element, late.element);
      expect(late.commits[0].q).toBe("tea");
      await page.act(() => late.set({ page: 2 }));
      await page.wait();
      expect(page.writes()).toEqual(["replace /shops/a?q=tea&page=2"]);
    });
  });

  describe("pace", () => {
    test("a few quick pushes each get an entry", async () => {
      const { page, set } = await open("/shops/a", { options: { history: "push" } });
      for (const number of [2, 3, 4]) {
        await set({ page: number });
        await page.wait(20);
      }
      expect(page.writes()).toHaveLength(3);
    });

    test("a debounce starts again with each call, and a call without one ends it", async () => {
      const { page, set } = await open("/shops/a", { options: { debounce: 500 } });
      await set({ q: "a" });
      await page.wait(499);
      await set({ q: "ab" });
      await page.wait(499);
      expect(page.writes()).toEqual([]);
      await page.wait(1);
      expect(page.writes()).toEqual(["replace /shops/a?q=ab"]);
      await page.wait();
      await set({ q: "abc" });
      await set({ page: 2 }, { debounce: 0 });
      await page.wait(0);
      expect(page.href()).toBe("/shops/a?q=abc&page=2");
    });
  });

  describe("a pending write", () => {
    const options = { debounce: 500 };

    test("loses to Back", async () => {
      const { page, hook, set, visit } = await open("/shops/a?q=first", { options });
      await visit("/shops/a?q=second");
      await set({ q: "typed" });
      await page.go(-1);
      await page.wait();
      expect([hook.values.q, page.href()]).toEqual(["first", "/shops/a?q=first"]);
    });

    test.each(["/shops/a?page=7", "/shops/a", "/help"])("loses to a navigation to %s", async (to) => {
      const { page, set, visit } = await open("/shops/a", { options });
      await set({ q: "typed" });
      await visit(to);
      await page.wait();
      expect(page.href()).toBe(to);
    });

    test.each(["Back", "a navigation"])("loses to %s after its component has gone, and stays lost", async (way) => {
      const { page, hook, set, show, visit } = await open("/help", { options, route: kit.route("{?q}") });
      await visit("/shops/a");
      await set({ q: "typed" });
      await show();
      await (way === "Back" ? page.go(-1) : visit("/help"));
      await page.wait();
      expect(page.href()).toBe("/help");
      await visit("/shops/a");
      await show(hook.element);
      expect(hook.values).toEqual({});
    });

    const stalledLink = createElement("a", { href: "/help", onClick: (event) => event.preventDefault() });

    test("lands when a link is clicked, even one that leads nowhere", async () => {
      const { page, set } = await open("/shops/a", { options, beside: [stalledLink] });
      await set({ q: "typed" });
      await page.click("a");
      expect(page.href()).toBe("/shops/a?q=typed");
      await page.wait();
      expect(page.href()).toBe("/shops/a?q=typed");
    });

    test("keeps its time at a link that opens in another tab", async () => {
      const { page, set } = await open("/shops/a", { options, beside: [stalledLink] });
      await set({ q: "typed" });
      await page.click("a", { ctrlKey: true });
      expect(page.writes()).toEqual([]);
      await page.wait(500);
      expect(page.href()).toBe("/shops/a?q=typed");
    });
  });

  describe("identity", () => {
    class Money {
      #cents;
      constructor(text) {
        this.#cents = Number(text) * 100;
      }
      get cents() {
        return this.#cents;
      }
    }
    const rich = kit.route("/r{?q,tag*,day,ids,price}", {
      q: z.string().default(""),
      tag: z.array(z.string()).default([]),
      day: z.date(),
      ids: z.set(z.int()),
      price: z.string().transform((text) => new Money(text)),
    });
    const href = "/r?tag=a&day=2024-01-02&ids=1,2&price=3";

    test("set, and each value that did not change, stay the same objects", async () => {
      const { page, hook, set } = await open(href, { route: rich });
      const before = { ...hook };
      await set({ q: "x" });
      await page.wait();
      expect(hook.set).toBe(before.set);
      for (const key of ["tag", "day", "ids", "price"]) expect(hook.values[key], key).toBe(before.values[key]);
    });

    test("a value that did change is new, even where its state is hidden", async () => {
      const { hook, set } = await open(href, { route: rich });
      await set({ tag: ["b"], day: new Date(0), ids: new Set([1, 3]), price: "4" });
      const { tag, day, ids, price } = hook.values;
      expect([tag, day, ids, price.cents]).toEqual([["b"], new Date(0), new Set([1, 3]), 400]);
    });

    test("a value that holds itself is compared too", async () => {
      function treeOf(name) {
        const root = { name };
        return Object.assign(root, { children: [{ parent: root }], toJSON: String });
      }
      const route = kit.route("/r{?q,tree}", { tree: z.string().transform(treeOf) });
      const { hook, set } = await open("/r?tree=oak", { route });
      const { tree } = hook.values;
      await set({ q: "x" });
      expect(hook.values.tree).toBe(tree);
      await set({ tree: "elm" });
      expect(hook.values.tree.name).toBe("elm");
    });

    test("the whole stays the same where only a key of someone else's changed", async () => {
      const { hook, visit } = await open("/shops/a?tag=x");
      const before = hook.values;
      await visit("/shops/a?tag=x&utm=1");
      expect(hook.values).toBe(before);
    });
  });
});
