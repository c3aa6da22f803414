import { checkBigInts, readBigInt } from "../../values/scalars/bigint.js";
import { changing } from "../checks/change.js";
import { scalarType, type TypeMaker } from "./type.js";

const anyBigInt = /* @__PURE__ */ scalarType("a bigint", (value) => typeof value === "bigint", readBigInt);

export const bigint: TypeMaker = (checks = [], message) => anyBigInt([...checks, changing(checkBigInts)], message);
