import { expect, test } from "vitest";
import { INSTANTIATIONS, instantiationsPerRoute } from "../../bench/instantiations.js";

test.each(Object.keys(INSTANTIATIONS))("type instantiations a route: %s", (name) => {
  expect(instantiationsPerRoute(INSTANTIATIONS[name])).toBeLessThanOrEqual(INSTANTIATIONS[name].budget);
});
