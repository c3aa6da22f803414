import { relativeAddress, toAddress, type Address, type UrlInput } from "../parts/address.js";
import { afterPath, NO_BAD_SEGMENT, PATH_CHAR } from "../parts/path/pattern.js";

// Both are sticky: they match only at `lastIndex`, and leave it at their end. So REST goes on where PATH stopped.
const PATH = /* @__PURE__ */ new RegExp(`${NO_BAD_SEGMENT}/${PATH_CHAR}*`, "y");
const REST = /* @__PURE__ */ new RegExp(/* @__PURE__ */ afterPath(), "y");

function splitCanonical(text: string): Address | undefined {
  PATH.lastIndex = 0;
  if (!PATH.test(text)) return undefined;
  const end = (REST.lastIndex = PATH.lastIndex);
  if (end === text.length) return relativeAddress(text, text);
  const rest = REST.exec(text);
  return rest ? relativeAddress(text, text.slice(0, end), rest[1], rest[2]) : undefined;
}

/** As for a route: text that is canonical already is split where it stands, and only the rest goes through `URL`. */
export const toTableAddress = (input: UrlInput, maxLength: number): Address =>
  (typeof input === "string" && input.length <= maxLength ? splitCanonical(input) : undefined) ??
  toAddress(input, maxLength);
