import { json } from "hrefine/formats";
import { route } from "hrefine/mini";
import { expect, test } from "vitest";
import * as z from "zod";
import { compile } from "./compile.js";

const list = compile(route("/{?ids}", { ids: z.array(z.int()) }));
const nested = compile(route("/{?f}", { f: z.record(z.string(), z.array(z.int())) }, { format: json }));

test("a URL beyond the default length is refused, in and out", () => {
  const { safeBuild, safeParse } = compile(route("/{?q}"));
  const q = "a".repeat(2_097_152);
  expect([safeBuild({ q }).error.code, safeParse(`/?q=${q}`).error.code]).toEqual(["too_long", "too_long"]);
});

test("a variable has at most 100 issues", () => {
  const bad = Array(50_000).fill("x");
  const errors = [
    list.safeParse(`/?ids=${bad}`).error,
    list.safeBuild({ ids: bad }).error,
    nested.safeParse(`/?f=${JSON.stringify({ a: bad, b: bad })}`).error,
  ];
  expect(errors.map(({ issues }) => issues.length)).toEqual([100, 100, 100]);
});

test("JSON is neither read nor written beyond 32 levels, nor with a key that could reach a prototype", () => {
  const cycle = {};
  cycle.a = cycle;
  const errors = [
    nested.safeParse(`/?f={"a":${"[".repeat(100_000)}`).error,
    nested.safeBuild({ f: cycle }).error,
    nested.safeParse('/?f={"__proto__":[1]}').error,
  ];
  expect(errors.map(({ issues }) => issues[0].message)).toEqual([
    "it is nested beyond 32 levels",
    "it is nested beyond 32 levels",
    "a key cannot be __proto__",
  ]);
});

test("what a getter throws is that variable's issue", () => {
  const values = {
    get ids() {
      throw new Error("not loaded");
    },
  };
  expect(list.safeBuild(values).error.issues).toEqual([{ code: "custom", path: ["ids"], message: "not loaded" }]);
});
