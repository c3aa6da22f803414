import assert from "node:assert/strict";
import path from "node:path";
import { after, test } from "node:test";
import { launchChromium } from "../../browser/support/puppeteer.js";
import { ROOT } from "../../support/consumer.js";
import { createWorkspace } from "../support/workspace.js";
import { SOURCES } from "./app.js";
import { checkHotReloading, openPage, serve } from "./page.js";

const workspace = createWorkspace();
const browser = await launchChromium();
after(() => browser.close().then(workspace.remove));

const FILES = {
  ...SOURCES,
  "vite.config.js": `
    import { compileRoutes } from "hrefine/plugin";
    export default { plugins: [compileRoutes.vite({ strict: true })], resolve: { alias: { "@": "/src" } } };`,
  "index.html": '<output></output><script type="module" src="/main.js"></script>',
  "main.js": `
    import { summary } from "./src/compiled";
    document.querySelector("output").textContent = summary;
    import.meta.hot.accept();`,
};

test("Vite's development server compiles, and follows edits", async (context) => {
  const root = workspace.createApp(FILES);
  const { origin } = await serve(context, root, [
    path.join(ROOT, "node_modules/vite/bin/vite.js"),
    "--host",
    "127.0.0.1",
  ]);
  await checkHotReloading(await openPage(browser, origin), root);
  assert.match(await (await fetch(`${origin}/src/routes.ts`)).text(), /hrefine_compiled/);
});
