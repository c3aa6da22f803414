// Writers for the slots beyond the common grammar. Nothing here knows a schema, so `url` writes with them too.
import { excerpt, refuse } from "../errors.js";
import { toHost, toLabel, toPort, toScheme } from "../escape/origin.js";
import { BAD_SEGMENT, checkReservedSegments } from "../escape/path.js";
import { isList, isRecord, isSearchParams, itemsOf, toText } from "../escape/scalar.js";
import { escapeReserved, escapeText, SYNTAX_OF_FRAGMENT, SYNTAX_OF_PATH, SYNTAX_OF_QUERY } from "../escape/text.js";
import { patternOf } from "../template/constraint.js";
import { isSlot, type Origin, type Piece, type Slot } from "../template/tree.js";
import type { Texts } from "./entry.js";
import { ownPrefix, plainWriter, remove, takesList } from "./write.js";

export type SlotWriter = (value: unknown, texts: Texts) => string | undefined;

export const isInOrigin = ({ part }: Slot): boolean => part === "scheme" || part === "host" || part === "port";

export const textOfPiece = (piece: Piece | undefined, texts: Texts): string | undefined =>
  isSlot(piece) ? texts[piece.index] : piece;

/** The text of a scheme, host or port as `URL` spells it. */
export function spellOrigin({ part, whole }: Slot, text: string, scheme?: string): string {
  if (part === "host") return whole ? toHost(text, scheme) : toLabel(text);
  return part === "scheme" ? toScheme(text) : toPort(text);
}

/** `{+x}` keeps reserved characters, but the items of a list do not. */
function writeReserved({ part, kind, glue }: Slot, items: string[], asList: boolean): string {
  if (kind === "segments") checkReservedSegments(items.join(glue));
  if (asList || kind === "list") return items.map(escapeText).join(glue);
  return escapeReserved(
    items[0]!,
    part === "path" ? SYNTAX_OF_PATH : part === "query" ? SYNTAX_OF_QUERY : SYNTAX_OF_FRAGMENT,
  );
}

function writeMatrix({ glue }: Slot, items: string[]): string {
  const text = items.map(escapeText).join(glue);
  return text && `=${text}`;
}

const writeDotted = (_: Slot, items: string[]): string =>
  items.map((item) => (item ? escapeText(item).replaceAll(".", "%2E") : refuse(BAD_SEGMENT))).join(".");

function unconstrainedWriter(slot: Slot, { scheme }: Origin, mayBeList: boolean): SlotWriter {
  const { operator, glue } = slot;
  if (isInOrigin(slot)) {
    return (value, texts) =>
      value == null ? remove(slot) : spellOrigin(slot, toText(value), textOfPiece(scheme, texts));
  }
  const plain = plainWriter(slot, mayBeList);
  const writeItems = operator === "+" ? writeReserved : operator === ";" ? writeMatrix : glue === "." && writeDotted;
  if (!writeItems) return plain;
  return (value) => {
    const asList = mayBeList && isList(value);
    const items = asList || value == null ? itemsOf(value) : [value];
    if (!items.length || (glue === "." && !asList)) return plain(value);
    return ownPrefix(slot) + writeItems(slot, items.map(toText), asList);
  };
}

export function slotWriter(slot: Slot, origin: Origin, mayBeList = takesList(slot)): SlotWriter {
  const write = unconstrainedWriter(slot, origin, mayBeList);
  const pattern = patternOf(slot);
  if (!pattern) return write;
  return (value, texts) => {
    const text = write(value, texts);
    if (text === undefined) return text;
    const items = isInOrigin(slot) ? [text] : itemsOf(value).map(toText);
    const isEach = slot.kind === "list" || slot.glue[0] === "&";
    const unmet = (isEach ? items : [items.join(slot.glue)]).find((item) => !pattern.test(item));
    return unmet === undefined ? text : refuse(`${excerpt(unmet)} does not match its constraint`);
  };
}

export function entriesOfSet(set: unknown): [string, unknown][] {
  if (set == null) return [];
  return isSearchParams(set)
    ? [...set]
    : isRecord(set)
      ? Object.entries(set)
      : refuse("expected the query keys as a record or URLSearchParams");
}

export const writePairs = (key: string, value: unknown): string[] =>
  itemsOf(value).map((item) => `${escapeText(key)}=${escapeText(toText(item))}`);

export const refuseNamedKey = (key: string): never => refuse(`the key ${excerpt(key)} is named in the template`);
