import { readNumber } from "../../values/scalars/number.js";
import { atLeast, atMost } from "../checks/bounds.js";
import { scalarType, type Check, type TypeMaker } from "./type.js";

export const number = /* @__PURE__ */ scalarType("a number", Number.isFinite, readNumber);

export const whole = (message = "expected an integer"): Check<unknown> => ({
  code: "invalid_type",
  message,
  passes: Number.isInteger,
  aborts: true,
});

/** `z.int()`, which most routes have. */
export const integer: TypeMaker = (checks = []) =>
  number([whole(), atLeast(Number.MIN_SAFE_INTEGER), atMost(Number.MAX_SAFE_INTEGER), ...checks]);
