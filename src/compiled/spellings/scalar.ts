import { isList } from "../../escape/scalar.js";
import { presentRaw, readRaw, writeText, type Spelling } from "./spelling.js";

export const scalar: Spelling = {
  // Without a schema, `{?q}` also takes a list, which it gives back as one text.
  write(value, place) {
    const items = place.key && isList(value) ? [...value] : [value];
    return items.length ? place.prefix + items.map((item) => writeText(item, place, true)).join() : undefined;
  },
  // The first value wins, except that a checkbox wins over the hidden field beside it.
  read(entries, place) {
    const inputs = entries.flatMap((entry) => presentRaw(entry, place) ?? []).map((raw) => readRaw(raw, place));
    return (place.type.isFlag && inputs.includes(true)) || inputs[0];
  },
};
