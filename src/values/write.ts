// From a value to the text of its slot. Nothing here knows a schema, so `url` writes with it too.
import { refuse } from "../errors.js";
import { BAD_SEGMENT, checkSegments } from "../escape/path.js";
import { isList, isRecord, itemsOf, MISSING, toText } from "../escape/scalar.js";
import { escapeReserved, escapeText, SYNTAX_OF_FRAGMENT, type Part } from "../escape/text.js";
import type { Slot } from "../template/tree.js";

/** Undefined where the slot is removed. */
export type Writer = (value: unknown) => string | undefined;

export const remove = ({ removable }: Slot): undefined => (removable ? undefined : refuse(MISSING));

/** A list may stand where one text is read back: `{?q}` joins it with commas, and `{path*}` with slashes. */
export const takesList = ({ kind, explode, part, positional }: Slot): boolean =>
  kind === "list" || !!explode || (part === "query" && !positional);

export const NEEDS_FORMAT =
  "an object needs a schema and json or brackets from hrefine/formats; to spread its keys, use ?{set}, or {?x*} with a record schema";

const toQueryText = (value: unknown): string => (isRecord(value) ? refuse(NEEDS_FORMAT) : toText(value));

const isEmptyOrDots = (text: string): boolean => text.length < 3 && "..".includes(text);

/** What shares its segment may be dots. The whole path is checked for that. */
function toPathText(value: unknown, isSegment: boolean): string {
  const text = toText(value);
  return (isSegment ? isEmptyOrDots(text) : !text) ? refuse(BAD_SEGMENT) : text;
}

/** The part of its prefix that a slot writes itself. */
export const ownPrefix = ({ prefix, lead }: Slot): string => (lead ? "" : prefix);

function writeText(part: Part, isSegment: boolean, value: unknown): string {
  if (Number.isSafeInteger(value)) return `${value as number}`;
  return escapeText(part === "path" ? toPathText(value, isSegment) : toQueryText(value));
}

function writeList(slot: Slot, value: unknown): string | undefined {
  const { part, glue, whole, kind } = slot;
  const given = Array.isArray(value) ? (value as unknown[]) : itemsOf(value);
  if (!given.length) return remove(slot);
  if (kind === "segments") checkSegments(given.map(toText).join("/"));
  const items = kind === "segments" && !isList(value) ? toText(value).split("/") : given;
  const isSegment = whole && (glue === "/" || items.length < 2);
  let text = ownPrefix(slot);
  for (let index = 0; index < items.length; index++) {
    if (index) text += glue;
    text += writeText(part, isSegment, items[index]);
  }
  return text;
}

export function plainWriter(slot: Slot, mayBeList = takesList(slot)): Writer {
  const { kind, part, whole, operator } = slot;
  if (kind !== "scalar") return (value) => writeList(slot, value);
  const keepsReserved = operator === "#";
  return (value) => {
    if (value == null) return remove(slot);
    if (mayBeList && isList(value)) return writeList(slot, value);
    return keepsReserved ? escapeReserved(toText(value), SYNTAX_OF_FRAGMENT) : writeText(part, whole, value);
  };
}
