// Drives the built app in Chromium, under the Content-Security-Policy of vite.config.js.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, afterEach, test } from "node:test";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { preview } from "vite";

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
assert.ok(executablePath, "Chromium is not on the PATH. Install it, or set CHROMIUM to its path.");

buildSync({
  entryPoints: ["../../test/support/round-trip.js"],
  bundle: true,
  format: "esm",
  outfile: "dist/round-trip.js",
  tsconfigRaw: {},
});
fs.writeFileSync("dist/probe.js", 'try { new Function(""); window.canEval = true; } catch { window.canEval = false; }');

const server = await preview({ preview: { host: "127.0.0.1", port: 0 } });
const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
const args = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];
const browser = await chromium.launch({ executablePath, args });
after(() => Promise.all([browser.close(), server.close()]));

const page = await browser.newPage({ viewport: { width: 1000, height: 800 } });
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));
await page.exposeFunction("reportViolation", (directive) => faults.push(directive));
await page.addInitScript(() =>
  addEventListener("securitypolicyviolation", (event) => window.reportViolation(event.violatedDirective)),
);
afterEach(() => assert.deepEqual(faults.splice(0), []));

/** Waits until the page shows these values. */
async function shows(values) {
  const read = () =>
    page
      .locator(".values tr")
      .evaluateAll((rows) =>
        Object.fromEntries(rows.map(({ cells }) => [cells[0].textContent, JSON.parse(cells[2].textContent)])),
      );
  for (let tries = 200; tries && JSON.stringify(await read()) !== JSON.stringify(values); tries--)
    await page.waitForTimeout(25);
  assert.deepEqual(await read(), values);
}

const click = (name) => page.getByRole("link", { name, exact: true }).click();
const shoot = (name) => page.screenshot({ path: `.cache/${name}.png` });
const DEFAULTS = { q: "", tag: [], sort: "name", page: 1 };

test("each spice survives a click, a reload and going back", async () => {
  const seen = [];
  for (const number of [1, 2]) {
    await page.goto(origin);
    await click(`${number}`);
    await shows({ ...DEFAULTS, page: number });
    for (const name of await page.locator(".card h2").allTextContents()) {
      await page.getByRole("heading", { name, exact: true }).click();
      await click("12.5 g");
      await shows({ name, grams: 12.5 });
      await page.reload();
      await shows({ name, grams: 12.5 });
      await page.goBack();
      await shows({ name, grams: 50 });
      await page.goBack();
      await shows({ ...DEFAULTS, page: number });
      seen.push(name);
    }
  }
  assert.equal(seen.length, 11);
});

test("filters add up, and come back after a reload", async () => {
  await page.goto(`${origin}/?page=2`);
  await click("blend");
  await shows({ ...DEFAULTS, tag: ["blend"] });
  await click("Hottest first");
  await shows({ ...DEFAULTS, tag: ["blend"], sort: "heat" });
  await shoot("shelf");
  await click("sweet & warm");
  const values = { q: "", tag: ["sweet & warm", "blend"], sort: "heat", page: 1 };
  await shows(values);
  await page.getByLabel("Search").fill("n + c");
  await page.keyboard.press("Enter");
  await shows({ ...values, q: "n + c" });
  await page.reload();
  await shows({ ...values, q: "n + c" });
  assert.deepEqual(await page.locator(".card h2").allTextContents(), ["Cinnamon + clove"]);
  await page.goBack();
  await shows(values);
});

test("a pasted URL shows its typed values, or the issues", async () => {
  const paste = async (url) => {
    await page.getByLabel("URL").fill(url);
    await page.keyboard.press("Enter");
  };
  await page.goto(`${origin}/inspect`);
  await paste("  HTTPS://Shop.example:443/spices/Quatre épices/?utm=1&grams=1e2 ");
  await shows({ name: "Quatre épices", grams: 100 });
  await paste("/?page=0&tag=cold");
  await page.getByRole("alert").waitFor();
  assert.deepEqual(await page.locator(".issues code").allTextContents(), ["tag.0", "page"]);
  await shoot("inspect");
});

test("the round-trip law holds with the browser's URL", async () => {
  await page.goto(origin);
  const share = await page.evaluate(async () => {
    const { checkRoundTrip } = await import("/round-trip.js");
    return checkRoundTrip({ seed: 6570, numRuns: 20_000, includeErrorInReport: true });
  });
  assert.ok(share > 0.4, `only ${share} of the cases built a URL`);
});

test("the policy does forbid code generation", async () => {
  await page.goto(origin);
  await page.addScriptTag({ url: "/probe.js" }).catch(() => {});
  assert.equal(await page.evaluate(() => window.canEval), false);
  while (!faults.length) await page.waitForTimeout(25);
  assert.deepEqual(faults.splice(0), ["script-src"]);
});
