import type { Check } from "../types/type.js";

const withLength = (bound: Check<unknown>, measure: (value: string) => number): Check<string> => ({
  code: bound.code,
  message: bound.message,
  passes: (value) => bound.passes(measure(value)),
});

/** Holds the length of a list, or of text in UTF-16 units, to a bound. */
export const length = (bound: Check<unknown>): Check<string> => withLength(bound, (value) => value.length);

/** Newer versions of zod count text by its code points. */
export const codePoints = (bound: Check<unknown>): Check<string> => withLength(bound, (text) => [...text].length);
