import { toText } from "../../escape/scalar.js";
import { escapeReserved, SYNTAX_OF_FRAGMENT } from "../../escape/text.js";
import { scalar } from "./scalar.js";
import type { Spelling } from "./spelling.js";

/** `{#x}`, which keeps the reserved characters. */
export const reserved: Spelling = {
  write: (value, { prefix }) => prefix + escapeReserved(toText(value), SYNTAX_OF_FRAGMENT),
  read: (entries, place) => scalar.read(entries, place),
};
