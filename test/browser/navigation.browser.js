// Writes among navigations, and their status, on each router that loads data from a server.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { controlsOf } from "./support/fixture-page.js";
import { FRAMEWORK_MODE_BUILDS, NEXT_BUILDS } from "./support/origins.js";
import { useTab } from "./support/tab.js";

/** Longer than any test, so only a link or `flush` can make the write. */
const FOREVER = { debounce: 600_000 };
/** Longer than the throttle, after which a write that was going to undo a navigation has done so. */
const AFTERMATH_MS = 500;

const appsOf = (builds, suffix, list, slow) =>
  Object.entries(builds).map(([name, root]) => ({ name: name + suffix, root, list: root + list, slow }));

const APPS = [
  ...appsOf(NEXT_BUILDS, ": App Router", "/list/a", "/slow"),
  ...appsOf(NEXT_BUILDS, ": Pages Router", "/pages/server/a", "/pages/slow"),
  ...appsOf(FRAMEWORK_MODE_BUILDS, "", "/list/a", "/slow"),
];

for (const { name, root, list, slow } of APPS) {
  describe(name, () => {
    const tab = useTab();
    const { open, set } = controlsOf(tab);

    async function arrives() {
      await tab.shows("h1", "Slow");
      await sleep(AFTERMATH_MS);
      assert.equal(await tab.evaluate(() => location.href), root + slow);
    }

    test("a link that sets in its own click arrives, and Back shows the change", async () => {
      await open(`${list}?tag=new`);
      await tab.click(".close");
      await arrives();
      await tab.back();
      await tab.isAt(list);
      await tab.shows(".tags, .server-tags", "[]", "[]");
    });

    test("a write that waits when a link is clicked is there on Back, with its data", async () => {
      await open(list);
      await set({ q: "tea" }, { ...FOREVER, history: "push" });
      await tab.click(".away");
      await arrives();
      await tab.back();
      await tab.isAt(`${list}?q=tea`);
      await tab.shows("input, .status, .server", "tea", "idle", "a:tea");
      await tab.back();
      await tab.isAt(list);
    });

    test("so is one that is still loading", async () => {
      await open(list);
      await tab.evaluate(() => (window.set({ q: "slow" }), void window.flush()));
      await tab.shows(".status", "pending");
      await tab.click(".away");
      await arrives();
      await tab.back();
      await tab.isAt(`${list}?q=slow`);
    });

    for (const shallow of [true, false]) {
      test(`a navigation by code arrives after a set with shallow: ${shallow}`, async () => {
        await open(list);
        await tab.evaluate(
          (to, shallow) => (window.set({ q: "x" }, { shallow }), void window.navigate(to)),
          slow,
          shallow,
        );
        await arrives();
      });
    }

    for (const way of ["link", "code"]) {
      test(`a navigation by ${way} arrives though set is called while it loads`, async () => {
        await open(list);
        await tab.evaluate(
          (to, way) => {
            if (way === "link") document.querySelector(".away").click();
            else window.navigate(to);
            setTimeout(window.set, 100, { q: "late" }, { shallow: true });
          },
          slow,
          way,
        );
        await arrives();
      });
    }

    test("isPending lasts from set until the data shows, and flush resolves then", async () => {
      await open(list);
      await set({ q: "tea" }, FOREVER);
      await tab.shows("input, .status, .server", "tea", "pending", "a:");
      const server = await tab.evaluate(() => window.flush().then(() => document.querySelector(".server").textContent));
      assert.equal(server, "a:tea");
      await tab.shows(".status", "idle");
      await set({ q: "shallow" }, { ...FOREVER, shallow: true });
      await tab.shows("input, .status", "shallow", "idle");
      assert.equal(await tab.evaluate(() => window.flush().then(() => location.search)), "?q=shallow");
    });

    test("flush resolves inside an Action, where React commits no transition", async () => {
      await open(list);
      await tab.evaluate(() =>
        window.startTransition(async () => {
          window.set({ q: "tea" }, { shallow: true });
          await window.flush();
        }),
      );
      await tab.shows("input, .params", "tea", "q=tea");
    });

    test("set in a transition keeps the old content of a component that suspends", async () => {
      await open(`${list}?q=old`);
      await tab.evaluate(() => window.startTransition(() => window.set({ q: "held" }, { shallow: true })));
      await sleep(AFTERMATH_MS);
      await tab.shows("input, .result", "old", "old");
      await tab.evaluate(() => window.release());
      await tab.shows("input, .result", "held", "held");
      await tab.isAt(`${list}?q=held`);
    });

    test("the server reads a list whose item holds a comma, and set(null) clears it", async () => {
      const tag = ["Acme, Inc.", "Bolt"];
      await open(`${list}?q=x`);
      await set({ tag });
      await tab.shows(".tags, .server-tags", JSON.stringify(tag), JSON.stringify(tag));
      await set(null);
      await tab.shows(".server, .server-tags", "a:", "[]");
      await tab.isAt(list);
    });
  });
}
