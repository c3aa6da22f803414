import type { Check } from "../types/type.js";

type Ordered = number | bigint | Date;

const bounding =
  (code: string, relation: string, holds: (value: Ordered, bound: Ordered) => boolean) =>
  (bound: Ordered, message = `expected ${relation} ${String(bound)}`): Check<unknown> => ({
    code,
    message,
    passes: (value) => holds(value as Ordered, bound),
  });

export const atLeast = /* @__PURE__ */ bounding("too_small", "at least", (value, bound) => value >= bound);
export const above = /* @__PURE__ */ bounding("too_small", "more than", (value, bound) => value > bound);
export const atMost = /* @__PURE__ */ bounding("too_big", "at most", (value, bound) => value <= bound);
export const below = /* @__PURE__ */ bounding("too_big", "less than", (value, bound) => value < bound);
