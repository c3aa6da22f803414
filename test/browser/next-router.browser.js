// The hook and the page readers against Next's router, in the app of fixtures/next.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { countWrites } from "./support/count-writes.js";
import { controlsOf } from "./support/fixture-page.js";
import { NEXT_BUILDS } from "./support/origins.js";
import { ORIGINS, useTab } from "./support/tab.js";

const DEBOUNCE_MS = 1000;

for (const [name, root] of Object.entries(NEXT_BUILDS)) {
  describe(name, () => {
    const tab = useTab();
    const list = `${root}/list/a`;
    const { open, set } = controlsOf(tab);

    test("a shallow write reaches useSearchParams, and leaves the server alone", async () => {
      await open(list);
      await set({ q: "x" }, { shallow: true });
      await tab.isAt(`${list}?q=x`);
      await tab.shows("input, .params, .server", "x", "q=x", "a:");
    });

    test("shallow: false and a changed path rerun the server component", async () => {
      await open(list);
      await set({ q: "x" }, { shallow: false });
      await tab.shows(".server", "a:x");
      await set({ shop: "b c" }, { shallow: true });
      await tab.shows(".server", "b c:x");
      await tab.isAt(`${root}/list/b%20c?q=x`);
    });

    for (const [shallow, calls] of [
      [true, 2],
      [false, 1],
    ]) {
      test(`with shallow: ${shallow}, Next calls the History API as often as the throttle expects`, async () => {
        await tab.page.evaluateOnNewDocument(countWrites);
        await open(list);
        const before = await tab.evaluate(() => window.writes);
        await set({ q: "x" }, { shallow });
        await tab.shows(".params, .server", "q=x", shallow ? "a:" : "a:x");
        assert.equal((await tab.evaluate(() => window.writes)) - before, calls);
      });
    }

    test("a shallow write that overtakes a load takes it over", async () => {
      await open(list);
      await tab.evaluate(async () => {
        window.set({ q: "slow" }, { shallow: false });
        await new Promise((resolve) => setTimeout(resolve, 50));
        window.set({ q: "last" }, { shallow: true });
      });
      await tab.shows("input, .server", "last", "a:last");
    });

    test("a redirect wins, even back to where the write began", async () => {
      await open(list);
      await set({ q: "forbidden" }, { shallow: false });
      await tab.shows("input", "");
      await tab.isAt(list);
    });

    test("Back wins over a debounce", async () => {
      await open(`${list}?q=first`);
      await set({ q: "second" }, { history: "push" });
      await tab.isAt(`${list}?q=second`);
      await tab.evaluate((debounce) => (window.set({ q: "typed" }, { debounce }), history.back()), DEBOUNCE_MS);
      await sleep(2 * DEBOUNCE_MS);
      await tab.isAt(`${list}?q=first`);
      await tab.shows("input", "first");
    });

    test("a link to a page that loads slowly arrives, and Back shows the write that was waiting", async () => {
      await open(list);
      await tab.evaluate(
        () => (window.set({ q: "typed" }, { debounce: 100 }), document.querySelector(".slow").click()),
      );
      await tab.shows("h1", "Slow");
      await tab.isAt(`${root}/slow`);
      await tab.back();
      await tab.shows("input, .server", "typed", "a:typed");
    });

    test("a page that is visited again shows its new URL, not its last values", async () => {
      await open(list);
      await set({ q: "old" }, { shallow: true });
      await tab.isAt(`${list}?q=old`);
      await tab.click(".slow");
      await tab.shows("h1", "Slow");
      await tab.click(".again");
      await tab.shows("input", "again");
    });

    test("the fragment follows set, a plain link and Next's", async () => {
      await open(list);
      await set({ part: "one" }, { shallow: true });
      await tab.isAt(`${list}#one`);
      await tab.click(".plain");
      await tab.shows(".part", "plain");
      await tab.click(".next");
      await tab.shows(".part", "next");
    });

    test("a list keeps an escaped comma, which useSearchParams loses", async () => {
      await open(`${list}?tag=a%2Cb,c`);
      await set({ q: "x" }, { shallow: true });
      await tab.isAt(`${list}?q=x&tag=a%2Cb,c`);
      await tab.shows(".tags", '["a,b","c"]');
    });

    test("a prerendered page reads the URL under its Suspense", async () => {
      assert.match(await (await fetch(`${root}/static?q=x`)).text(), /<p>Loading<\/p>/);
      await open(`${root}/static?q=x`);
      await tab.shows("input", "x");
      await set({ q: "y" }, { shallow: true });
      await tab.isAt(`${root}/static?q=y`);
    });

    test("a write from the first layout effect reaches Next", async () => {
      await tab.goto(`${root}/eager`);
      await tab.isAt(`${root}/eager?q=eager`);
      await tab.shows("input, .params", "eager", "q=eager");
    });

    test("a catch-all arrives right in the layout, the page and the metadata", async () => {
      const parts = ["a b", "100%", "c/é", "%20"];
      await tab.goto(`${root}/docs/${parts.map(encodeURIComponent).join("/")}`);
      await tab.shows("h1, h2", JSON.stringify(parts), JSON.stringify(parts));
      await tab.becomes(JSON.stringify(parts), () => document.title);
    });

    for (const [rewrite, path, values, server] of [
      ["adds a locale", "/items/7", '{"locale":"en","id":7}', "en:7:z"],
      ["takes a locale away", "/de/list/a%20b", '{"shop":"a b"}', "a b:z"],
    ]) {
      test(`under a rewrite that ${rewrite}, the path's values are Next's and the path stays`, async () => {
        await open(`${root}${path}?q=x`);
        await tab.shows("input, .path", "x", values);
        await set({ q: "y" }, { shallow: true });
        await tab.isAt(`${root}${path}?q=y`);
        await set({ q: "z" }, { shallow: false });
        await tab.shows("input, .path, .server", "z", values, server);
        await tab.isAt(`${root}${path}?q=z`);
      });
    }

    test("a query that other code hid from Next does not stop a write", async () => {
      await open(`${list}?utm=1`);
      await tab.evaluate(() => history.replaceState(history.state, "", location.pathname));
      await set({ q: "x" });
      await tab.shows(".server", "a:x");
    });

    test("the entry loads in a route handler, an image route and middleware", async () => {
      const paths = ["/orders/7/json", "/orders/7/opengraph-image", "/from-proxy"];
      const [json, image, proxied] = await Promise.all(paths.map(async (path) => (await fetch(root + path)).text()));
      assert.deepEqual([json, proxied], ['{"id":7}', '{"id":7}']);
      assert.match(image, /<text>7</);
      assert.equal((await fetch(`${root}/orders/seven/json`)).status, 404);
    });

    test("a path value that fails is not found", async () => {
      await tab.goto(`${root}/orders/7`);
      await tab.shows("h1", "Order 7");
      await tab.goto(`${root}/orders/seven`);
      await tab.shows("h1", "404");
    });
  });
}

test("parsePage answers a bad path with the status 404", async () => {
  const statusOf = async (id) => (await fetch(`${ORIGINS.nextFixture}/orders/${id}`)).status;
  assert.deepEqual([await statusOf("7"), await statusOf("seven")], [200, 404]);
});
