import { itemsOf } from "../../escape/scalar.js";
import type { Type } from "../types/type.js";
import { listSpelling, splitAtStrayCommas } from "./list.js";
import { readRaw, writeText, type Place, type Spelling } from "./spelling.js";

export const writePairs = (value: unknown, place: Place, prefix = place.prefix): string =>
  itemsOf(value)
    .map((item) => prefix + writeText(item, place))
    .join("&");

/** `{?tag*}`: one pair for each item. */
export const repeated = (bareItem?: Type): Spelling =>
  listSpelling(
    (value, place) => writePairs(value, place),
    (raw, place) => splitAtStrayCommas(raw, bareItem).map((item) => readRaw(item, place)),
  );
