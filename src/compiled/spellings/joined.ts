import { itemsOf } from "../../escape/scalar.js";
import { scalar } from "./scalar.js";
import { writeText, type Spelling } from "./spelling.js";

/** Without a schema, `{?q}` also takes a list, which it gives back as one text. */
export const joined = (): Spelling => ({
  ...scalar,
  write(value, place) {
    const texts = itemsOf(value).map((item) => writeText(item, place));
    return texts.length ? place.prefix + texts.join() : "";
  },
});
