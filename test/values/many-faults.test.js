import { route } from "hrefine";
import { json } from "hrefine/formats";
import { expect, test } from "vitest";
import * as z from "zod";

const issuesOf = (f, query, options) => route("/{?f}", { f }, options).safeParse(`/?f=${query}`).error?.issues;
const many = (item, count = 5000) => Array(count).fill(item).join();

test("an error keeps the first 100 issues of a variable, and reading stops there", () => {
  let calls = 0;
  const issues = issuesOf(z.array(z.int().refine(() => !++calls)), many(1));
  expect(issues.map(({ path }) => path[1])).toEqual([...Array(100).keys()]);
  expect(calls).toBe(100);
});

test("each variable has its own hundred", () => {
  const ints = z.array(z.int());
  const { error } = route("/{?a,b}", { a: ints, b: ints }).safeParse(`/?a=${many("x")}&b=${many("x")}`);
  expect(error.issues).toHaveLength(200);
});

test("a list's own refinement does not see the items that were left unread", () => {
  const seen = [];
  const list = z.array(z.int().min(5)).refine((items) => seen.push(items));
  expect(issuesOf(list, many(1))).toHaveLength(100);
  expect(seen).toEqual([]);
});

test("faults that a union or a catch gets over do not count", () => {
  const read = (f, query) => route("/{?f}", { f }, { format: json }).parse(`/?f=${query}`).f;
  const words = JSON.parse(`[${many('"x"', 300)}]`);
  expect(read(z.union([z.array(z.int()), z.array(z.string())]), JSON.stringify(words))).toEqual(words);
  expect(read(z.array(z.int().catch(0)), JSON.stringify(words))).toEqual(words.map(() => 0));
});
