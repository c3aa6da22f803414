import { presentRaw, readRaw, writeText, type Spelling } from "./spelling.js";

export const scalar: Spelling = {
  write: (value, place) => place.prefix + writeText(value, place),
  // The first value wins, except that a checkbox wins over the hidden field beside it.
  read(entries, place) {
    const inputs = entries.flatMap((entry) => presentRaw(entry, place) ?? []).map((raw) => readRaw(raw, place));
    return (place.type.isFlag && inputs.includes(true)) || inputs[0];
  },
  respellsFirstPair: true,
};
