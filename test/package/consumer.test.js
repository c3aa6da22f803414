import { expect, test } from "vitest";
import { inConsumer, node } from "../support/consumer.js";

test("require loads it, with code generation switched off", () => {
  const main = 'console.log(require("hrefine").routes({ u: "/u/{id}" }).parse("/u/7").params.id)';
  const run = (folder) => node(folder, "--disallow-code-generation-from-strings", "--no-warnings", "main.cjs");
  expect(inConsumer({ "main.cjs": main }, run, ["zod"]).output).toBe("7\n");
});

test("without cheerio, only a call of fetchHtml fails, and it says what to install", () => {
  const main = `
    import { route } from "hrefine";
    import { fetchHtml } from "hrefine/html";
    for (const entry of ["server", "client", "regexp", "interop"]) await import("hrefine/" + entry);
    await fetchHtml(route("https://x.test"), {}, { fetch: () => new Response("") }).catch((error) => console.log(error.message));`;
  expect(inConsumer({ "main.js": main }, (folder) => node(folder, "main.js")).output).toMatch(
    /^hrefine\/html needs cheerio.*npm install cheerio\n$/,
  );
});
