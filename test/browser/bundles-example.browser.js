import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { ROOT } from "../support/consumer.js";
import { ORIGINS, useTab } from "./support/tab.js";

/** Text that survives minifying. */
const MARKS = { zod: "ZodError", planner: "a brace has no partner" };
const marksIn = (script) => Object.keys(MARKS).filter((name) => script.includes(MARKS[name]));

const EXAMPLES = {
  Next: {
    routes: "examples/next/app/routes.ts",
    pages: ["/teas", "/teas/Sencha", "/orders?order=1001"].map((path) => ORIGINS.next + path),
  },
  "React Router": {
    routes: "examples/react-router/src/routes.ts",
    pages: ["/", "/spices/Cumin", "/inspect"].map((path) => ORIGINS.reactRouter + path),
  },
};

for (const [name, { routes, pages }] of Object.entries(EXAMPLES)) {
  describe(`the ${name} example's scripts`, () => {
    const tab = useTab();

    test("would hold zod and the planner without the plugin", () => {
      const options = { absWorkingDir: ROOT, alias: { "hrefine/mini": "./dist/mini.js" }, tsconfigRaw: {} };
      const { outputFiles } = buildSync({
        ...options,
        entryPoints: [routes],
        bundle: true,
        minify: true,
        write: false,
      });
      assert.deepEqual(marksIn(outputFiles[0].text), ["zod", "planner"]);
    });

    test("hold the routes, and neither zod nor the planner", async () => {
      const urls = new Set();
      tab.page.on("request", (request) => request.resourceType() === "script" && urls.add(request.url()));
      for (const page of pages) await tab.goto(page);
      const scripts = (await Promise.all([...urls].map(async (url) => (await fetch(url)).text()))).join("\n");
      assert.ok(scripts.includes("{?grams}"));
      assert.deepEqual(marksIn(scripts), []);
    });
  });
}
