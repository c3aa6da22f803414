import { asText, scalarType } from "./type.js";

export const string = /* @__PURE__ */ scalarType("text", (value) => typeof value === "string", asText);
