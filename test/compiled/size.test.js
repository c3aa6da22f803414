import { expect, test } from "vitest";
import { BUNDLES, bytesOfFurtherRoute } from "../../bench/compiled-size.js";

/** The engine's modules that hold a rule for escaping or for reading text, and no plan. */
const SHARED =
  /^dist\/(errors|escape\/|values\/(scalars\/|entry|data|list-keys|unreadable)|parts\/address|route\/(compiled-mark|lenient-twin|input)|formats\/(json-text|limits))/;

// Each ceiling lies just above the size that docs/performance.md gives, so that growth is a decision.
test.each([
  ["one route with an integer", 5200],
  ["a filter", 5850],
  ["a grid with json", 7700],
])("%s does not grow, and brings in no planner and nothing of zod", (name, ceiling) => {
  const { bytes, modules } = BUNDLES[name]();
  expect(bytes).toBeLessThanOrEqual(ceiling);
  expect(modules.filter((file) => !/^(dist\/compiled\/|<stdin>)/.test(file) && !SHARED.test(file))).toEqual([]);
});

test.each([
  ["a filter, with the hook", 9500],
  ["a grid with json, with the hook", 11_500],
])("%s stays within its budget", (name, budget) => {
  expect(BUNDLES[name]().bytes).toBeLessThanOrEqual(budget);
});

test("a bundle holds only the types that its routes use", () => {
  const { modules } = BUNDLES["one route with an integer"]();
  expect(modules).toContain("dist/values/scalars/number.js");
  expect(modules.filter((file) => /date|boolean|bigint|array|list|json/.test(file))).toEqual([]);
});

test("a further route costs few bytes", () => {
  expect(bytesOfFurtherRoute()).toBeLessThanOrEqual(50);
});
