// Builds one variant of the filter page, and measures it in Chromium.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { copy, NEXT, run, serveNext } from "../../test/browser/support/apps.js";
import { countWrites } from "../../test/browser/support/count-writes.js";
import { tabOf } from "../../test/browser/support/tab.js";

const KEYS = "green tea in a teapo";
/** Longer than either library holds a write back. */
const SETTLE_MS = 1500;

const CONFIG = "{ typescript: { ignoreBuildErrors: true } }";
const COMPILING_CONFIG = `
  import { compileRoutes } from "hrefine/plugin";
  export default compileRoutes.next(${CONFIG}, { strict: true });`;

const COUNTING_HOOK = `
  import { useRoute as useUncounted } from "./hook";
  export function useRoute(route, options) {
    globalThis.renders = (globalThis.renders ?? 0) + 1;
    return useUncounted(route, options);
  }`;

/** Each variant is an app of its own, since pages of one app would share what the bundler keeps of zod. */
export function serveVariant(
  folder,
  { routes, hook, isCompiled, provider = 'export { Fragment as Provider } from "react";' },
) {
  const app = path.join(folder, "app");
  for (const made of [app, path.join(folder, ".next")]) fs.rmSync(made, { recursive: true, force: true });
  copy("examples/next/app", app);
  for (const other of ["teas/[slug]", "orders"]) fs.rmSync(path.join(app, other), { recursive: true });

  const write = (name, text) => fs.writeFileSync(path.join(app, name), text);
  function edit(name, from, to) {
    const text = fs.readFileSync(path.join(app, name), "utf8");
    assert.ok(text.includes(from), `the example's ${name} no longer has ${from}`);
    write(name, text.replace(from, to));
  }
  write("../next.config.ts", isCompiled ? COMPILING_CONFIG : `export default ${CONFIG};`);
  write("routes.ts", routes);
  write("hook.ts", hook);
  write("counted.ts", COUNTING_HOOK);
  write("provider.ts", provider);
  for (const name of ["teas/filters.tsx", "teas/results.tsx"]) edit(name, "hrefine/next", "../counted");
  edit("layout.tsx", "{ orderGrid, teaList }", "{ teaList }");
  edit("layout.tsx", "<Link href={orderGrid.href()}>Orders</Link>", "");
  edit("layout.tsx", "{children}</main>", "<Provider>{children}</Provider></main>");
  edit("layout.tsx", "import ", 'import { Provider } from "./provider";\nimport ');
  run(folder, [...NEXT, "build"]);
  return serveNext(folder);
}

/** The scripts that the page's HTML names, each gzipped. */
export async function scriptBytes(origin) {
  const html = await (await fetch(`${origin}/teas`)).text();
  let bytes = 0;
  for (const file of new Set(html.match(/\/_next\/static\/[^"\\]+\.js/g))) {
    bytes += gzipSync(await (await fetch(origin + file)).arrayBuffer(), { level: 9 }).length;
  }
  return bytes;
}

/** The renders of the page's two components, and the calls of the History API, for 20 keys. */
export async function typingCost(browser, origin, delay) {
  const tab = tabOf(await browser.openTab());
  await tab.page.evaluateOnNewDocument(countWrites);
  await tab.goto(`${origin}/teas`);
  await tab.click("input");
  await sleep(SETTLE_MS);
  await tab.evaluate(() => void Object.assign(globalThis, { renders: 0, writes: 0 }));
  await tab.type(KEYS, delay);
  await sleep(SETTLE_MS);
  await tab.becomes(KEYS, () => new URLSearchParams(location.search).get("q"));
  const cost = await tab.evaluate(() => [globalThis.renders, globalThis.writes]);
  await tab.close();
  return cost;
}
