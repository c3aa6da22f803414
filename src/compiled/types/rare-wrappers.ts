import { MISSING } from "../../escape/scalar.js";
import { report, type Type } from "./type.js";

export const readonly = (type: Type): Type => ({
  ...type,
  check: (value, validation) => Object.freeze(type.check(value, validation)),
});

/** `.nonoptional()` around an optional type. */
export const required = (type: Type, message = MISSING): Type => ({
  ...type,
  optional: false,
  check: (value, validation) =>
    value === undefined ? report(validation, "invalid_type", message) : type.check(value, validation),
});
