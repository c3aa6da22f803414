// Prints what the hook costs in bytes, renders and history writes, beside nuqs.
// It needs Chromium, and builds the page ten times.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { installExample, npmInstall, pack, run } from "../../test/browser/support/apps.js";
import { ROOT } from "../../test/support/consumer.js";
import { median, printTable } from "../measure.js";
import { bundleBesideReact, hookBundle } from "./size.js";
import { compiled, compiledWithJson, hrefine, nuqs, plain, zodAlone } from "./variants.js";

// These two need the packages of the browser tests.
run(path.join(ROOT, "test/browser"), ["npm", "ci", "--no-audit", "--no-fund"]);
const { launchChromium } = await import("../../test/browser/support/puppeteer.js");
const { scriptBytes, serveVariant, typingCost } = await import("./page.js");

const KEY_DELAYS_MS = [30, 120];
const ROUNDS = 5;
const whole = (number) => number.toLocaleString("en");

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "hrefine-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, maxRetries: 3 }));
const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, "node_modules/nuqs/package.json"), "utf8"));
const folder = installExample("next", scratch, pack(scratch));
npmInstall(folder, `nuqs@${version}`);

const browser = await launchChromium();
const typingRows = [];

/** Gives the page's bytes. A variant with a name is also typed into. */
async function measure(variant, name) {
  const { origin, stop } = await serveVariant(folder, variant);
  const bytes = await scriptBytes(origin);
  for (const delay of name ? KEY_DELAYS_MS : []) {
    const costs = [];
    while (costs.length < ROUNDS) costs.push(await typingCost(browser, origin, delay));
    typingRows.push([name, delay, ...[0, 1].map((column) => median(costs.map((cost) => cost[column])))]);
  }
  await stop();
  return bytes;
}

const baseline = await measure(plain);
const pageRows = [
  ["compiled", whole((await measure(compiled, "hrefine")) - baseline), ""],
  ["compiled, with a list of objects and a record in json", whole((await measure(compiledWithJson)) - baseline), ""],
];
for (const zod of ["zod/mini", "zod"]) {
  const withZod = await measure(zodAlone(zod));
  for (const entry of ["hrefine/mini", "hrefine"]) {
    const bytes = await measure(hrefine(entry, zod));
    pageRows.push([`${entry} with ${zod}`, whole(bytes - baseline), whole(bytes - withZod)]);
  }
}
pageRows.push([`nuqs ${version}`, whole((await measure(nuqs, "nuqs")) - baseline), ""]);
await browser.close();

const nuqsHook = 'export { useQueryStates } from "nuqs"; export { NuqsAdapter } from "nuqs/adapters/next/app";';
const hookRows = [
  ...["next", "next-pages", "react-router", "react"].map((entry) => [
    `useRoute of hrefine/${entry}`,
    whole(hookBundle(entry).bytes),
  ]),
  ["useQueryStates of nuqs, with its Next adapter", whole(bundleBesideReact(nuqsHook).bytes)],
];

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);
printTable("Bytes of the hook, minified and gzipped", ["hook", "bytes"], hookRows);
printTable("Bytes that the filter page gains", ["page", "in all", "zod aside"], pageRows);
printTable(`20 keys, median of ${ROUNDS}`, ["library", "ms between keys", "renders", "History API calls"], typingRows);
