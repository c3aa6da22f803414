import { brackets, delimited, json } from "../../formats/index.js";
import { External, FORMATS_ENTRY } from "../source/packages.js";
import { isPrimitive, refuse, type Site } from "./values.js";

/** A call of `delimited`, which is made with the route so that its errors are the route's. */
class Delimited {
  constructor(readonly separator: unknown) {}
}

const FORMATS = new Map([
  ["json", json],
  ["brackets", brackets],
]);

export function callFormat({ source, name }: External, [separator]: unknown[], site: Site): unknown {
  const isDelimited = source === FORMATS_ENTRY && name === "delimited" && isPrimitive(separator);
  return isDelimited ? new Delimited(separator) : refuse(site);
}

/** The plugin's own copy of a format that the app names. */
export function toFormat(value: unknown): object | undefined {
  if (value instanceof Delimited) return delimited(value.separator as string);
  return value instanceof External && value.source === FORMATS_ENTRY ? FORMATS.get(value.name) : undefined;
}
