import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/consumer.js";
import { ENTRIES } from "../support/examples.js";
import { PAGES, readFile } from "../support/manual.js";

test.each(ENTRIES)("every export of $specifier has an example", ({ exports }) => {
  expect(exports).not.toEqual([]);
  expect(exports.filter(({ examples }) => !examples.length)).toEqual([]);
});

const HEADING = /^#+ (.*)/gm;
const NOT_IN_ANCHOR = /[^\w -]/g;
const LOCAL_LINK = /]\((?!https:)([^)#]*)#?([^)]*)\)/g;

const anchorsOf = (page) =>
  Array.from(readFile(page).matchAll(HEADING), ([, title]) =>
    title.toLowerCase().replace(NOT_IN_ANCHOR, "").replaceAll(" ", "-"),
  );

test.each(PAGES)("every link of %s has a target", (page) => {
  const broken = [...readFile(page).matchAll(LOCAL_LINK)].filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    return !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  expect(PAGES.slice(1).filter((page) => !readFile("README.md").includes(`](${page})`))).toEqual([]);
});

const WORD = /\S+/g;

test("the manual has at most 20 pages and 15,000 words", () => {
  expect(PAGES.length).toBeLessThanOrEqual(20);
  expect(PAGES.flatMap((page) => readFile(page).match(WORD)).length).toBeLessThanOrEqual(15_000);
});
