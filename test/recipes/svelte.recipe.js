// @vitest-environment node
import { load } from "cheerio";
import path from "node:path";
import { expect, test } from "vitest";
import { PROJECT, runTool } from "./project.js";

test("SvelteKit's page compiles, and links to the next one", async () => {
  await runTool("vite", "build", "--config", "vite.svelte.config.js");
  await runTool("svelte-check", "--tsconfig", "tsconfig.svelte.json", "--fail-on-warnings");

  const built = (name) => import(path.join(PROJECT, ".svelte-kit/output/server", name));
  const [{ Server }, { manifest }] = await Promise.all([built("index.js"), built("manifest.js")]);
  const server = new Server(manifest);
  await server.init({ env: {} });
  async function linkAt(url) {
    const response = await server.respond(new Request(url), { getClientAddress: () => "127.0.0.1" });
    return load(await response.text())("a");
  }

  const first = await linkAt("http://127.0.0.1/?q=1.0&page=abc");
  expect([first.text(), first.attr("href")]).toEqual(["Page 1", "http://127.0.0.1/?q=1.0&page=2"]);
  expect((await linkAt(first.attr("href"))).text()).toBe("Page 2");
});
