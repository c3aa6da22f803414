import { escapeText } from "../escape/text.js";
import { scalar } from "./spellings/scalar.js";
import type { Place, Spelling } from "./spellings/spelling.js";
import type { Type } from "./types/type.js";

export interface Variable extends Place {
  readonly name: string;
  readonly spelling: Spelling;
  /** Null takes it out of the URL. */
  readonly removable: boolean;
}

const variableIn =
  (part: Place["part"], prefix: string, removable: boolean) =>
  (name: string, type: Type, spelling = scalar): Variable => ({
    name,
    part,
    key: "",
    prefix,
    removable,
    type,
    spelling,
  });

export const segment = /* @__PURE__ */ variableIn("path", "/", false);
export const optionalSegment = /* @__PURE__ */ variableIn("path", "/", true);
export const fragment = /* @__PURE__ */ variableIn("fragment", "#", true);

export const pair = (
  name: string,
  type: Type,
  spelling = scalar,
  key = name,
  prefix = `${escapeText(key)}=`,
): Variable => ({
  ...variableIn("query", prefix, true)(name, type, spelling),
  key,
});
