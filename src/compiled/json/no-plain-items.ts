import { splitAtCommas } from "../../values/list-keys.js";
import { claimsItems } from "../spellings/list.js";
import type { PlainReading } from "./nested.js";

/** What is no JSON in a list of objects. Each item fails as it stands, so it need not be unescaped. */
export const noPlainItems: PlainReading = {
  read(entries) {
    const items = entries.flatMap(({ raw }) => (raw ? splitAtCommas(raw) : []));
    return items.length ? items : undefined;
  },
  claims: claimsItems,
};
