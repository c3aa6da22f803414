import { refuse } from "../../errors.js";
import { MISSING } from "../../escape/scalar.js";
import { NOT_UTF8 } from "../../escape/text.js";
import { asText, UNREADABLE, type Type } from "./type.js";

/** A variable without a schema. Its spelling refuses what cannot be written. */
export const untyped: Type = {
  read: asText,
  check: (value) => (value == null ? refuse(MISSING) : [value].flat().includes(UNREADABLE) ? refuse(NOT_UTF8) : value),
};
