// The app runs under the Content-Security-Policy of its vite.config.js, and Chromium logs a violation as an error.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { screenshot } from "./support/screenshot.js";
import { ORIGINS, useTab } from "./support/tab.js";
import { until } from "./support/until.js";

const origin = ORIGINS.reactRouter;
const DEFAULTS = { q: "", tag: [], sort: "name", page: 1 };

describe("the React Router example", () => {
  const tab = useTab();

  /** Waits until the page shows these values. */
  const hasValues = (values) =>
    tab.becomes(values, () =>
      Object.fromEntries(
        [...document.querySelectorAll(".values tr")].map(({ cells }) => [
          cells[0].textContent,
          JSON.parse(cells[2].textContent),
        ]),
      ),
    );

  /** The page shows a change at once, and the URL follows. */
  const hasQuery = (query) => tab.becomes(query, () => location.search);

  const fill = (text) => tab.page.locator("input").fill(text);

  test("each spice survives a click, a reload and going back", async () => {
    const seen = [];
    for (const number of [1, 2]) {
      await tab.goto(origin);
      await tab.click(`[aria-label=Pages] a:nth-child(${number})`);
      await hasValues({ ...DEFAULTS, page: number });
      const names = await tab.page.$$eval(".card h2", (headings) => headings.map(({ textContent }) => textContent));
      for (const [index, name] of names.entries()) {
        await tab.click(`a.card:nth-child(${index + 1})`);
        await tab.click('[value="12.5"]');
        await hasValues({ name, grams: 12.5 });
        await hasQuery("?grams=12.5");
        await tab.reload();
        await hasValues({ name, grams: 12.5 });
        await tab.shows("h1", name);
        await tab.back();
        await hasValues({ name, grams: 50 });
        await tab.back();
        await hasValues({ ...DEFAULTS, page: number });
        seen.push(name);
      }
    }
    assert.equal(seen.length, 11);
  });

  test("filters add up, and come back after a reload", async () => {
    await tab.goto(`${origin}/?page=2`);
    await tab.click("[value=blend]");
    await hasValues({ ...DEFAULTS, tag: ["blend"] });
    await tab.click("[value=heat]");
    const sorted = { ...DEFAULTS, tag: ["blend"], sort: "heat" };
    await hasValues(sorted);
    await hasQuery("?tag=blend&sort=heat");
    await screenshot(tab, "react-router-shelf");
    await tab.click('[value="sweet & warm"]');
    const values = { q: "", tag: ["sweet & warm", "blend"], sort: "heat", page: 1 };
    await hasValues(values);
    await hasQuery("?tag=sweet%20%26%20warm&tag=blend&sort=heat");
    await fill("n + c");
    await hasValues({ ...values, q: "n + c" });
    await tab.becomes("n + c", () => new URLSearchParams(location.search).get("q"));
    await tab.reload();
    await hasValues({ ...values, q: "n + c" });
    await tab.shows(".card h2", "Cinnamon + clove");
    await tab.back();
    await hasValues(sorted);
  });

  test("a bad query value falls back, and a bad path is not found", async () => {
    await tab.goto(`${origin}/?page=abc&q=cumin`);
    await tab.shows(".card h2", "Cumin");
    for (const path of ["/spices/Sugar", "/sugar"]) {
      await tab.goto(origin + path);
      await tab.shows("h1", "Not found");
    }
  });

  test("a pasted URL shows its typed values, or the issues", async () => {
    await tab.goto(`${origin}/inspect`);
    await fill("  HTTPS://Shop.example:443/spices/Quatre épices/?utm=1&grams=1e2 ");
    await hasValues({ name: "Quatre épices", grams: 100 });
    await fill("/?page=0&tag=cold");
    await tab.shows(".issues code", "tag.0", "page");
    await screenshot(tab, "react-router-inspect");
  });

  test("the round-trip law holds with the browser's URL", async () => {
    await tab.goto(origin);
    const share = await tab.evaluate(async () => {
      const { checkRoundTrip } = await import("/round-trip.js");
      return checkRoundTrip({ seed: 6570, numRuns: 20_000, includeErrorInReport: true });
    });
    assert.ok(share > 0.4, `only ${share} of the cases built a URL`);
  });

  test("the policy does forbid code generation", async () => {
    await tab.goto(origin);
    await tab.evaluate(() => {
      window.violations = [];
      addEventListener("securitypolicyviolation", (event) => window.violations.push(event.violatedDirective));
    });
    await tab.page.addScriptTag({ url: "/probe.js" });
    assert.equal(await tab.evaluate(() => window.canEval), false);
    await tab.becomes(["script-src"], () => window.violations);
    // So a violation would fail any other test here.
    await until(async () => assert.match((await tab.takeFaults()).join(), /script-src/));
  });
});
