// Loads the built hooks with one version of React. They are bundled, since Node would give them the checkout's.
import { buildSync } from "esbuild";
import { JSDOM } from "jsdom";
import { createRequire } from "node:module";
import path from "node:path";
import { compileFunction } from "node:vm";
import { ROOT } from "../support/consumer.js";

const FOLDERS = { 18: "test/react/react-18/node_modules", 19: "node_modules" };

const EXPORTS = `
  export * as React from "react";
  export { createRoot, hydrateRoot } from "react-dom/client";
  export { renderToString } from "react-dom/server";
  export * as ReactRouter from "react-router";
  export { route, routes } from "hrefine";
  export { route as miniRoute } from "hrefine/mini";
  export { brackets, json } from "hrefine/formats";
  export { UrlProvider, useRoute as useHistoryRoute, useUrlStatus as useHistoryStatus } from "hrefine/react";
  export { parseLoader, useRoute as useRouterRoute, useUrlStatus as useRouterStatus } from "hrefine/react-router";
  export { useRoute as useNextRoute, useUrlStatus as useNextStatus } from "hrefine/next";
  export { useRoute as usePagesRoute, useUrlStatus as usePagesStatus } from "hrefine/next-pages";`;

function load(version, router = "react-router") {
  const folderOf = (name) => path.join(ROOT, FOLDERS[version], name);
  const { outputFiles } = buildSync({
    stdin: { contents: EXPORTS, resolveDir: ROOT },
    bundle: true,
    format: "cjs",
    platform: "node",
    alias: {
      react: folderOf("react"),
      "react-dom": folderOf("react-dom"),
      "react-router": router,
    },
    external: ["zod"],
    tsconfigRaw: {},
    logLevel: "error",
    write: false,
  });
  const module = {};
  // React looks for a DOM once, as it loads.
  const { window } = new JSDOM();
  const globals = { window, document: window.document, navigator: window.navigator };
  const added = Object.keys(globals).filter((name) => !(name in globalThis));
  for (const name of added) globalThis[name] = globals[name];
  compileFunction(outputFiles[0].text, ["module", "require"])(module, createRequire(import.meta.url));
  for (const name of added) delete globalThis[name];

  if (!module.exports.React.version.startsWith(`${version}.`)) throw new Error(`React ${version} is not installed`);
  return module.exports;
}

/** Rows for `describe.each`. */
export const KITS = Object.keys(FOLDERS).map((version) => [version, load(version)]);

/** The same, and the newest React Router, which needs React 19. */
export const ROUTER_KITS = [...KITS, ["19 with React Router 8", load(19, "react-router-8")]];
