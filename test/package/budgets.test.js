import { expect, test } from "vitest";
import { bundleOf } from "../../bench/size.js";

const outside = (modules, folders) =>
  modules.filter((name) => !folders.some((folder) => name.startsWith(`dist/${folder}`)));

const ENGINE = ["errors", "escape/", "template/", "values/", "options/", "schema/", "parts/", "route/"];

/** All that mini may hold. Any other module of the engine is a feature, which only the full entry hands to the planner. */
const CORE = `
  mini errors escape/ options/base.js options/core
  template/names template/outline template/parse template/scan template/sentences template/slot template/tree
  values/data values/entry values/field values/format values/list-keys values/scalars/ values/spelling
  values/unreadable values/variable values/write.js
  schema/definition schema/guard schema/plain-field schema/text-type schema/validate
  parts/address parts/part parts/origin/plain parts/path/pattern parts/path/plain parts/query/plain parts/fragment/plain
  route/input route/lenient-twin route/params route/plan.js route/plan-of route/planners/core route/route route/values
  route/verbs`
  .trim()
  .split(/\s+/);

// Each ceiling lies just above the size that docs/performance.md gives, so that growth is a decision.
test("mini's route does not grow, and brings in no feature and nothing of zod", () => {
  const { bytes, modules } = bundleOf("route", "hrefine/mini");
  expect(bytes).toBeLessThanOrEqual(15_700);
  expect(outside(modules, CORE)).toEqual([]);
});

test("route does not grow, and brings in no table or adapter and nothing of zod", () => {
  const { bytes, modules } = bundleOf("route");
  expect(bytes).toBeLessThanOrEqual(36_700);
  expect(outside(modules, [...ENGINE, "full"])).toEqual([]);
});

test("url does not grow, and brings in neither zod nor the matcher", () => {
  const { bytes, modules } = bundleOf("url");
  expect(bytes).toBeLessThanOrEqual(8100);
  expect(modules).toContain("dist/one-off/write.js");
  expect(modules.filter((name) => /zod|schema|field|splitting|pattern|address/.test(name))).toEqual([]);
});
