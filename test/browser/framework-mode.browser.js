// `parseLoader` and forms on React Router's own server, in the app of fixtures/react-router.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { controlsOf } from "./support/fixture-page.js";
import { FRAMEWORK_MODE_BUILDS } from "./support/origins.js";
import { useTab } from "./support/tab.js";

for (const [name, root] of Object.entries(FRAMEWORK_MODE_BUILDS)) {
  describe(name, () => {
    const tab = useTab();
    const { open } = controlsOf(tab);

    test("a loader reads the same in a request for the page and in one for its data", async () => {
      await tab.goto(`${root}/7?utm=1`);
      await tab.shows("h1", '{"id":7,"rest":{"utm":"1"}}');
      assert.match(await (await fetch(`${root}/7.data?utm=1&_routes=order`)).text(), /"id",7,"rest",\{[^,]*\},"utm"/);
      await tab.click("a");
      await tab.shows("h1", '{"rest":{}}');
    });

    test("a path value that fails is a 404", async () => {
      const statusOf = async (path) => (await fetch(root + path)).status;
      assert.deepEqual(await Promise.all(["/7", "/seven", "/seven.data"].map(statusOf)), [200, 404, 404]);
    });

    test("an action's redirect arrives though the form calls set", async () => {
      await open(`${root}/list/a?tag=new`);
      await tab.click(".send");
      await tab.shows("h1", "Slow");
      await tab.isAt(`${root}/slow?from=a`);
    });
  });
}
