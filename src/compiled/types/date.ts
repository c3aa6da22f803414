import { isDate } from "../../escape/scalar.js";
import { readDate } from "../../values/scalars/date.js";
import { scalarType } from "./type.js";

export const date = /* @__PURE__ */ scalarType("a date", (value) => isDate(value) && !isNaN(+value), readDate);
