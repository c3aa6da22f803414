// A page of the app in a browser, and the servers that serve it.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { freePort, untilServing } from "../../browser/support/ports.js";
import { until } from "../../browser/support/until.js";
import { SUMMARIES, weightsIn } from "./app.js";

/** Runs a script of Node's. `output` has all that it has printed so far. */
export function start(cwd, args) {
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" },
    stdio: ["ignore", "pipe", "pipe"],
    // Next starts processes of its own, which have to stop with it.
    detached: true,
  });
  const closed = once(child, "close");
  const kill = () => process.kill(-child.pid, "SIGKILL");
  process.on("exit", kill);
  child.on("exit", () => process.off("exit", kill));
  const job = { output: "", closed, stop: () => (child.exitCode === null && kill(), closed) };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (job.output += chunk));
  return job;
}

/** The server stops with the test. */
export async function serve(context, cwd, args) {
  const port = await freePort();
  const job = start(cwd, [...args, "--port", port]);
  context.after(job.stop);
  const origin = `http://127.0.0.1:${port}`;
  await untilServing(`${origin}/favicon.ico`);
  return { origin, job };
}

export async function openPage(browser, url) {
  const tab = await browser.openTab();
  await tab.page.setCacheEnabled(false);
  const scripts = [];
  tab.page.on("response", (response) => {
    if (response.request().resourceType() === "script") scripts.push(response.text().catch(() => ""));
  });
  await tab.page.goto(url, { timeout: 0 });
  return {
    ...tab,
    untilShown: (text) =>
      until(async () => assert.equal(await tab.evaluate(() => document.querySelector("output")?.textContent), text)),
    weights: async () => weightsIn((await Promise.all(scripts)).join("\n")),
  };
}

/** An edit is lost if it is made before the page has subscribed to changes, which it does some time after it shows. */
async function untilListening({ page }, root) {
  let saves = 0;
  await until(() => {
    fs.writeFileSync(path.join(root, "src/saves.js"), `globalThis.saves = ${++saves}; export {};`);
    return page.waitForFunction(() => globalThis.saves > 0, { timeout: 5000 });
  });
}

/** Edits a route, and then a constant that routes import. The page follows without a reload. */
export async function checkHotReloading(page, root) {
  function edit(name, from, to) {
    const file = path.join(root, name);
    fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(from, to));
  }
  await page.untilShown(SUMMARIES.compiled);
  await untilListening(page, root);
  await page.evaluate(() => (window.isSamePage = true));

  edit("src/routes.ts", "/teas{?...}", "/teas{?kind,...}");
  const edited = SUMMARIES.compiled.replace("&kind=", ",");
  await page.untilShown(edited);

  edit("src/lib/constants.ts", '"/shop"', '"/store"');
  await page.untilShown(edited.replaceAll("/shop", "/store"));
  assert.equal(await page.evaluate(() => window.isSamePage), true);
}
