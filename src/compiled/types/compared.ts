import { isSame } from "../../values/data.js";
import type { Type } from "./type.js";

/** For a variable whose default is a date, a list or an object. */
export const comparedDeeply = (type: Type): Type => ({ ...type, isSame });
