import type { Check } from "../types/type.js";

export const changing = <Value>(change: (value: Value) => Value): Check<Value> => ({
  code: "custom",
  message: "",
  passes: () => true,
  change,
});

export type TextChange = "trim" | "toLowerCase" | "toUpperCase" | "normalize";

/** Each of these calls the string's method of the same name. Only `normalize` has a `form`. */
export const changeText = (method: TextChange, form?: string): Check<string> => changing((text) => text[method](form));
