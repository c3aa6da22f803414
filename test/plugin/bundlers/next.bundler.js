// Next as it is installed, and the version before. OLDER_NEXT=15.3.0 tries another.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { after, test } from "node:test";
import { npmInstall } from "../../browser/support/apps.js";
import { launchChromium } from "../../browser/support/puppeteer.js";
import { ROOT } from "../../support/consumer.js";
import { createWorkspace } from "../support/workspace.js";
import { assertWarnings, BOTH, NEITHER, SOURCES, SUMMARIES } from "./app.js";
import { checkHotReloading, openPage, serve, start } from "./page.js";

const OLDER = process.env.OLDER_NEXT ?? "15";

const workspace = createWorkspace();
const browser = await launchChromium();
after(() => browser.close().then(workspace.remove));

/** The summary is set in an effect, so it is the browser's own. The note has passed through the app's own loader. */
const pageOf = (name) => `"use client";
  import { useEffect, useState } from "react";
  import note from "../../note.txt";
  import { summary } from "@/${name}";
  export default function Page() {
    const [isMounted, setMounted] = useState(false);
    useEffect(() => setMounted(true), []);
    return <output>{isMounted && note === "noted" && summary}</output>;
  }`;

const FILES = {
  ...SOURCES,
  "next.config.ts": `
    import { compileRoutes } from "hrefine/plugin";
    const loader = process.cwd() + "/text-loader.cjs";
    export default compileRoutes.next(async () => ({
      typescript: { ignoreBuildErrors: true },
      outputFileTracingRoot: ${JSON.stringify(path.resolve(ROOT))},
      turbopack: { rules: { "*.txt": { loaders: [loader], as: "*.js" } } },
      webpack(config) {
        config.module.rules.push({ test: /\\.txt$/, loader });
        return config;
      },
    }));`,
  "text-loader.cjs": 'module.exports = (text) => "export default " + JSON.stringify(text);',
  "note.txt": "noted",
  "app/layout.js": "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
  "app/compiled/page.tsx": pageOf("compiled"),
  "app/server/page.tsx": `
    import { order } from "@/legacy";
    export default function Page() { return <output>{order.safeBuild({ id: 1.5 }).error.issues[0].expected}</output>; }`,
};

const WITH_LEFT = { ...FILES, "app/left/page.tsx": pageOf("left") };

const nextIn = (root) => createRequire(path.join(root, "package.json")).resolve("next/dist/bin/next");
const HOST = ["--hostname", "127.0.0.1"];

/** Gives the build's output. */
async function checkBuild(context, root, flags, weightsByPage) {
  const build = start(root, [nextIn(root), "build", ...flags]);
  assert.equal((await build.closed)[0], 0, build.output);
  // zod's own issue says what it expected, and a compiled route's does not.
  assert.match(fs.readFileSync(path.join(root, ".next/server/app/server.html"), "utf8"), /<output>int</);
  const { origin } = await serve(context, root, [nextIn(root), "start", ...HOST]);
  for (const [name, weights] of Object.entries(weightsByPage)) {
    const page = await openPage(browser, `${origin}/${name}`);
    await page.untilShown(SUMMARIES[name]);
    assert.deepEqual([await page.weights(), await page.takeFaults()], [weights, []]);
  }
  return build.output;
}

async function checkDevelopment(context, root, flags) {
  const { origin } = await serve(context, root, [nextIn(root), "dev", ...flags, ...HOST]);
  const page = await openPage(browser, `${origin}/compiled`);
  await checkHotReloading(page, root);
  assert.match(await page.evaluate(readScripts), /hrefine[/_]dist[/_]compiled/);
  await (await openPage(browser, `${origin}/left`)).untilShown(SUMMARIES.left);
}

const readScripts = async () =>
  (await Promise.all([...document.scripts].map(async ({ src }) => src && (await fetch(src)).text()))).join("\n");

test("next build", async (context) => {
  assertWarnings(await checkBuild(context, workspace.createApp(WITH_LEFT), [], { compiled: NEITHER, left: BOTH }));
});

// webpack keeps an export in every page once one page uses it, and the other page uses the routes' schema.
test("next build --webpack", (context) =>
  checkBuild(context, workspace.createApp(FILES), ["--webpack"], { compiled: NEITHER }));

test("next dev compiles, and follows edits", (context) =>
  checkDevelopment(context, workspace.createApp(WITH_LEFT), []));

test(`next dev --turbopack compiles, and follows edits, in Next ${OLDER}`, (context) => {
  const root = workspace.createApp(WITH_LEFT);
  npmInstall(root, `next@${OLDER}`, "react@19", "react-dom@19");
  return checkDevelopment(context, root, ["--turbopack"]);
});
