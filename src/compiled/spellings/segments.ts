import { checkSegments } from "../../escape/path.js";
import { isList, itemsOf, toText } from "../../escape/scalar.js";
import { escapeText, tryUnescape } from "../../escape/text.js";
import { scalar } from "./scalar.js";
import type { Spelling } from "./spelling.js";

/** `{path*}`, as one text with slashes in it. */
export const segments: Spelling = {
  glue: "/",
  write(value, { prefix }) {
    const texts = itemsOf(value).map(toText);
    if (!texts.length) return "";
    const path = checkSegments(texts.join("/"));
    return prefix + (isList(value) ? texts : path.split("/")).map(escapeText).join("/");
  },
  read(entries, place) {
    for (const { raw } of entries) checkSegments(tryUnescape(raw!) ?? raw!);
    return scalar.read(entries, place);
  },
};
