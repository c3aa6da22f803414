// For a variable whose default is an object, which `===` cannot tell.
import { isList, itemsOf } from "../../escape/scalar.js";
import { isSame } from "../../values/data.js";
import type { Type } from "./type.js";

export const comparedDeeply = (type: Type): Type => ({ ...type, isSame });

/** The usual default of a list, which needs less code. */
export const emptyByDefault = (type: Type): Type => ({
  ...type,
  isSame: (value) => isList(value) && !itemsOf(value).length,
});
