// The hook on the Pages Router, in the app of fixtures/next. A hydration that differs fails its test.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { controlsOf } from "./support/fixture-page.js";
import { NEXT_BUILDS } from "./support/origins.js";
import { useTab } from "./support/tab.js";

for (const [name, root] of Object.entries(NEXT_BUILDS)) {
  describe(`${name}: Pages Router`, () => {
    const tab = useTab();
    const { open, set } = controlsOf(tab);

    for (const [page, path] of [
      ["static", {}],
      ["dynamic/7", { id: 7 }],
    ]) {
      const url = `${root}/pages/${page}`;

      test(`${page} is prerendered with the defaults, and then follows the URL`, async () => {
        assert.match(await (await fetch(`${url}?q=x`)).text(), /<input value=""\/>.*<p class="path">\{\}</);
        await open(`${url}?q=x`);
        await tab.shows("input, .path", "x", JSON.stringify(path));
        await set({ q: "y" }, { history: "push" });
        await tab.isAt(`${url}?q=y`);
        await tab.shows(".params", "q=y");
        await tab.back();
        await tab.shows("input", "x");
      });

      test(`${page} keeps the URL's query under a set from its first effect`, async () => {
        await open(`${url}?q=x#eager`);
        await tab.isAt(`${url}?q=x&tag=eager#eager`);
      });
    }

    test("getServerSideProps runs for shallow: false and a changed path alone", async () => {
      await open(`${root}/pages/server/a?q=x#part`);
      await set({ q: "y" }, { shallow: true });
      await tab.shows("input, .params, .server", "y", "q=y", "a:x");
      await set({ q: "z" });
      await tab.shows(".server", "a:z");
      await set({ shop: "b c" }, { shallow: true });
      await tab.shows(".server", "b c:z");
      await tab.isAt(`${root}/pages/server/b%20c?q=z#part`);
    });

    test("a redirect wins, even back to where the write began", async () => {
      await open(`${root}/pages/server/a`);
      await set({ q: "forbidden" });
      await tab.shows("input, .status", "", "idle");
    });

    test("under a rewrite the query is written on the path that the visitor sees", async () => {
      await open(`${root}/de/pages/server/a?q=x`);
      await set({ q: "y" }, { shallow: true });
      await tab.shows("input, .params, .path, .server", "y", "q=y", '{"shop":"a"}', "a:x");
      await set({ q: "z" }, { history: "push" });
      await tab.shows(".server", "a:z");
      await tab.isAt(`${root}/de/pages/server/a?q=z`);
      await tab.back();
      await tab.shows("input, .server", "y", "a:y");
    });
  });
}
