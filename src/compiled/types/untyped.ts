import { refuse } from "../../errors.js";
import { itemsOf, MISSING } from "../../escape/scalar.js";
import { Unreadable } from "../../values/unreadable.js";
import { asText, type Type } from "./type.js";

/** A variable without a schema. Its spelling refuses what cannot be written. */
export const untyped: Type = {
  read: asText,
  check(value) {
    for (const item of itemsOf(value)) if (item instanceof Unreadable) refuse(item.cause);
    return value ?? refuse(MISSING);
  },
};
