import { readBoolean } from "../../values/scalars/boolean.js";
import { scalarType, type TypeMaker } from "./type.js";

export const boolean: TypeMaker = (checks, message) => ({
  ...scalarType("true or false", (value) => typeof value === "boolean", readBoolean)(checks, message),
  isFlag: true,
});
