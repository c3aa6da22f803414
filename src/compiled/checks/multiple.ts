// Versions of zod allow for the error of a fraction in two ways, and the plugin picks the one that the app's has.
import type { Check } from "../types/type.js";

const multiple =
  <Step extends number | bigint>(divides: (value: Step, step: Step) => boolean) =>
  (step: Step, message = `expected a multiple of ${step}`): Check<Step> => ({
    code: "not_multiple_of",
    message,
    passes: (value) => divides(value, step),
  });

/** The quotient is whole, but for four units in its last place. */
export const nearMultipleOf = /* @__PURE__ */ multiple<number>((value, step) => {
  const quotient = value / step;
  return Math.abs(quotient - Math.round(quotient)) < 4 * Number.EPSILON * Math.max(1, Math.abs(quotient));
});

const decimalsOf = (number: number): number => `${number}`.split(".")[1]?.length ?? 0;

/** Both are made whole by dropping their decimal points. */
export const decimalMultipleOf = /* @__PURE__ */ multiple<number>((value, step) => {
  const decimals = Math.max(decimalsOf(value), decimalsOf(step));
  const scale = (number: number): number => parseInt(number.toFixed(decimals).replace(".", ""));
  return scale(value) % scale(step) === 0;
});

export const bigMultipleOf = /* @__PURE__ */ multiple<bigint>((value, step) => !(value % step));
