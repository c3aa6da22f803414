import { itemsOf } from "../../escape/scalar.js";
import { readRaw, writeText, type Spelling } from "./spelling.js";

/** `{/parts*}`: one segment for each item. */
export const segmentList: Spelling = {
  glue: "/",
  write: (value, place) =>
    itemsOf(value)
      .map((item) => `/${writeText(item, place)}`)
      .join(""),
  read: ([entry], place) => entry?.raw!.split("/").map((item) => readRaw(item, place)),
};
