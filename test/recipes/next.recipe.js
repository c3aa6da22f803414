// @vitest-environment node
import { load } from "cheerio";
import { spawn } from "node:child_process";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/consumer.js";
import { PROJECT, runTool } from "./project.js";

const NEXT = path.join(ROOT, "node_modules/next/dist/bin/next");
const ADDRESS = /http:\/\/127\.0\.0\.1:\d+/;

let server, origin;

beforeAll(async () => {
  // The build also compiles every TypeScript file of the project, against the link types that it generates.
  await runTool("next", "build");
  const env = { ...process.env, NODE_ENV: "production" };
  server = spawn(process.execPath, [NEXT, "start", "--hostname", "127.0.0.1", "--port", "0"], { cwd: PROJECT, env });
  origin = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => ADDRESS.test(text) && resolve(ADDRESS.exec(text)[0]));
    server.on("exit", () => reject(new Error("next start ended")));
  });
});

afterAll(() => server?.kill());

const open = async (url) => load(await (await fetch(origin + url)).text());
const linkOf = ($, label) => $("a").filter((_, link) => $(link).text() === label);

test("a typed link leads to a page that reads its value, also for the title", async () => {
  const $ = await open(linkOf(await open("/"), "Maté").attr("href"));
  expect([$("h1").text(), $("title").text()]).toEqual(["maté", "maté"]);
});

test("the active link is marked on its own page alone", async () => {
  expect(linkOf(await open("/teas?page=2"), "Teas").attr("aria-current")).toBe("page");
  expect(linkOf(await open("/teas/sencha"), "Teas").attr("aria-current")).toBe("false");
});

test("a link keeps the currency and nothing else", async () => {
  expect(linkOf(await open("/teas?currency=eur&q=a"), "Earl Grey").attr("href")).toBe("/teas/earl%20grey?currency=eur");
  expect(linkOf(await open("/teas"), "Earl Grey").attr("href")).toBe("/teas/earl%20grey");
});

test("the pager keeps the search", async () => {
  expect(linkOf(await open("/teas?q=mint&page=2"), "Next").attr("href")).toBe("/teas?q=mint&page=3");
});

test("a deep component gets the values of its own request", async () => {
  const words = ["mint", "rose", "sage"];
  const pages = await Promise.all(words.map((word) => open(`/teas?q=${word}`)));
  expect(pages.map(($) => $("output").text())).toEqual(words);
});

test.each([
  ["/teas?page=2&utm=x", "/teas?page=2"],
  ["/teas/earl%20grey", "/teas/earl%20grey"],
  ["/coffees", "/"],
  ["https://other.example/teas", "/"],
  ["//other.example/teas", "/"],
  ["/\\other.example/teas", "/"],
  ["javascript:alert(1)", "/"],
  ["/teas/%2E%2E", "/"],
])("after login, %s leads to %s", async (next, location) => {
  const response = await fetch(`${origin}/login?${new URLSearchParams({ next })}`, { redirect: "manual" });
  expect(response.headers.get("location")).toBe(location);
});
