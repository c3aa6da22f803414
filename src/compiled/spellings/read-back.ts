import { issue, refuse, UrlError } from "../../errors.js";
import { pathOfChange, READS_DIFFERENTLY } from "../../values/change.js";
import { splitQuery } from "../../values/entry.js";
import { validate } from "../types/type.js";
import type { Spelling } from "./spelling.js";

/** Some values pass their type and still would not return from their text, so this reads what it wrote. */
export const readingBack = (spelling: Spelling): Spelling => ({
  ...spelling,
  write(value, place) {
    const text = spelling.write(value, place);
    if (!text) return text;
    const input = spelling.read(splitQuery(text), place);
    if (input === undefined) refuse(READS_DIFFERENTLY);
    const path = pathOfChange(value, validate(place.type, input));
    if (path) throw new UrlError("invalid", [issue(READS_DIFFERENTLY, ...path)]);
    return text;
  },
});
