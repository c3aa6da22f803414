// Makes docs/images/data-grid.png: the Next example's data grid, under its address.
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { installExample, pack, run, serveNext } from "../test/browser/support/apps.js";

const TARGET = "docs/images/data-grid.png";
const PAGE = "/orders?kind=black&status=paid&status=shipped&from=2025-03-01&to=2025-10-31&sort=total";
const WIDTH = 960;

// These two need the packages of the browser tests.
run("test/browser", ["npm", "ci", "--no-audit", "--no-fund"]);
const { launchChromium } = await import("../test/browser/support/puppeteer.js");
const { tabOf } = await import("../test/browser/support/tab.js");

/** A headless browser has no address bar, so this draws one above the page. */
function drawAddressBar() {
  const bar = document.createElement("div");
  bar.style.cssText = "position: absolute; inset: 0 0 auto; padding: 10px 32px; background: #26312a";
  const field = bar.appendChild(document.createElement("div"));
  field.style.cssText = "padding: 5px 16px; border-radius: 20px; background: #3d4a42; color: white";
  field.textContent = `localhost:3000${location.pathname}${location.search}`;
  document.body.append(bar);
  document.body.style.paddingTop = `${bar.offsetHeight}px`;
}

async function photograph(origin) {
  const browser = await launchChromium();
  const tab = tabOf(await browser.openTab());
  await tab.page.setViewport({ width: WIDTH, height: 600, deviceScaleFactor: 1.5 });
  await tab.goto(origin + PAGE);
  await tab.evaluate(drawAddressBar);
  const image = await tab.page.screenshot({ fullPage: true });
  await browser.close();
  return image;
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "hrefine-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, maxRetries: 3 }));
const folder = installExample("next", scratch, pack(scratch));
run(folder, ["npm", "run", "build"]);
const { origin, stop } = await serveNext(folder);
const image = await photograph(origin);
await stop();

// Next brings sharp. A palette makes the file a third of the size.
const sharp = createRequire(path.join(folder, "package.json"))("sharp");
fs.mkdirSync(path.dirname(TARGET), { recursive: true });
const { size } = await sharp(image).png({ palette: true, colours: 128, dither: 0 }).toFile(TARGET);
console.log(`${TARGET}: ${size} bytes`);
