import type { Check } from "../types/type.js";

export const textFormat = (passes: (text: string) => boolean, message = "expected another format"): Check<string> => ({
  code: "invalid_format",
  message,
  passes,
});

/** Unlike `test`, `search` keeps no place between calls under the flags `g` and `y`. */
export const matches = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

export const matching = (pattern: RegExp, message?: string): Check<string> =>
  textFormat((text) => matches(text, pattern), message);
