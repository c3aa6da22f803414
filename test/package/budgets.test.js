import { expect, test } from "vitest";
import { bundleOf } from "../../bench/size.js";

const outside = (modules, folders) =>
  modules.filter((name) => !folders.some((folder) => name.startsWith(`dist/${folder}`)));

const CORE = ["errors", "escape/", "template/", "values/", "parts/", "route"];

// Each ceiling lies just above the size that docs/performance.md gives, so that growth is a decision.
test("mini's route does not grow, and brings in no feature and nothing of zod", () => {
  const { bytes, modules } = bundleOf("route", "hrefine/mini");
  expect(bytes).toBeLessThanOrEqual(15_300);
  expect(outside(modules, [...CORE, "mini"])).toEqual([]);
});

test("route does not grow, and brings in no table or adapter and nothing of zod", () => {
  const { bytes, modules } = bundleOf("route");
  expect(bytes).toBeLessThanOrEqual(32_200);
  expect(outside(modules, [...CORE, "features/"])).toEqual([]);
});

test("url does not grow, and brings in neither zod nor the matcher", () => {
  const { bytes, modules } = bundleOf("url");
  expect(bytes).toBeLessThanOrEqual(8100);
  expect(modules).toContain("dist/one-off/write.js");
  expect(modules.filter((name) => /zod|schema|field|splitting|pattern|address/.test(name))).toEqual([]);
});
