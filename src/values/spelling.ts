import { refuse } from "../errors.js";
import { checkSegments } from "../escape/path.js";
import { itemsOf } from "../escape/scalar.js";
import { tryUnescape, unescapeText } from "../escape/text.js";
import { ownsPairs, type Slot, type Tree } from "../template/tree.js";
import { keyOf, type Entries, type Entry, type Texts } from "./entry.js";
import type { Field } from "./field.js";
import { inOrder, isBracketed, listClaims, splitAtCommas } from "./list-keys.js";
import { textOf, type Text } from "./unreadable.js";
import { ownPrefix, plainWriter, type Writer } from "./write.js";

/** How a value stands in one slot. `write` and `read` undo each other. */
export interface Spelling {
  /** Undefined where the slot is removed. `texts` holds what the slots before it wrote. */
  readonly write: (value: unknown, texts: Texts) => string | undefined;
  /** The input for the field, undefined where the value is absent, or a `Failure`. */
  readonly read: (entries: readonly Entry[], all: Entries) => unknown;
  /** `read` of one value that is not blank, where that is only a matter of the field's type. */
  readonly readLone?: ((raw: string) => unknown) | undefined;
  /** For `lenient`: the entries of an object without its bad keys. Undefined where the rest would still fail. */
  readonly withoutBadKeys?: ((entries: readonly Entry[]) => Entry[] | undefined) | undefined;
  /** Whether it also reads this key of the query, which the template does not name. */
  readonly claims?: ((key: string) => boolean) | undefined;
}

/** The slot that reads a key of the query. */
export type OwnerOf = (key: string) => Slot | undefined;

/** An entry's escaped text. Undefined where it is blank, as a form leaves a field, and so counts as absent. */
export const presentRaw = ({ raw }: Entry, field: Field): string | undefined =>
  raw || (raw === null && field.flag?.text) || (field.takesEmpty() ? "" : undefined);

const readRaw = (field: Field, raw: string): unknown => field.read(textOf(raw));

/** The first value wins, except that a checkbox wins over the hidden field beside it. */
export function readScalar(entries: readonly Entry[], field: Field): unknown {
  let first: unknown;
  for (let order = 0; order < entries.length; order++) {
    const raw = presentRaw(entries[order]!, field);
    if (raw === undefined) continue;
    const input = readRaw(field, raw);
    if (!field.flag || field.flag.isOn(input)) return input;
    first ??= input;
  }
  return first;
}

/** A value that stands by itself is one item, unless it has a comma that no item can hold. */
const hasStrayComma = (raw: string, field: Field): boolean =>
  !!field.schema && /,|%2c/i.test(raw) && !field.fits(tryUnescape(raw) ?? raw);

/** Only such a list needs a spelling for being empty. */
export function mayHaveDefaultItems({ defaulted, optional, peekDefault, catchesByInput }: Field): boolean {
  const items = defaulted ? peekDefault() : [];
  return items === undefined ? !!catchesByInput && !optional : itemsOf(items).length > 0;
}

/** Whether the entries are what `writeCleared` writes. */
export function isCleared(entries: readonly Entry[], field: Field, key: string): boolean {
  const only = entries.length === 1 ? entries[0] : undefined;
  const isBlank = !!key && !!only && !only.raw && (presentRaw(only, field) === undefined || only.key === `${key}[]`);
  return isBlank && mayHaveDefaultItems(field);
}

/** The items of a list. Undefined where it is absent. `key` is empty outside a query. */
export function readItems(entries: readonly Entry[], field: Field, glue: string, key: string): Text[] | undefined {
  const items: Text[] = [];
  for (const entry of inOrder(entries, key)) {
    const raw = presentRaw(entry, field);
    if (raw === undefined) continue;
    const standsAlone = glue[0] === "&" || isBracketed(entry, key);
    if (standsAlone && !hasStrayComma(raw, field)) items.push(textOf(raw));
    else
      for (const item of standsAlone || glue === "," ? splitAtCommas(raw) : raw.split(glue)) items.push(textOf(item));
  }
  return isCleared(entries, field, key) ? [] : items.length ? items : undefined;
}

const bracketedPrefix = (prefix: string): string => `${prefix.slice(0, -1)}[]=`;

const readsBrackets = (slot: Slot, ownerOf: OwnerOf): boolean => ownerOf(`${keyOf(slot)}[]`) === slot;

const NO_EMPTY_LIST = "an empty list would read back as its default";

/** `key=`, or `key[]=` where the first is one empty text. `prefix` is the escaped key with its "=". */
export function clearedPair(prefix: string, field: Field, mayUseBrackets: boolean): string {
  if (!field.takesEmpty()) return prefix;
  return mayUseBrackets ? bracketedPrefix(prefix) : refuse(NO_EMPTY_LIST);
}

/** What stands for an empty list where nothing at all would bring the default back. */
export function writeCleared(slot: Slot, field: Field, ownerOf: OwnerOf): string | undefined {
  if (!mayHaveDefaultItems(field)) return undefined;
  if (ownsPairs(slot)) return clearedPair(slot.prefix, field, readsBrackets(slot, ownerOf));
  return itemsOf(field.peekDefault(true)).length ? refuse(NO_EMPTY_LIST) : undefined;
}

function listSpelling(slot: Slot, field: Field, ownerOf: OwnerOf, writeItems: Writer, isForHook?: boolean): Spelling {
  const { prefix, glue } = slot;
  const key = keyOf(slot);
  return {
    write(value) {
      const text = writeItems(value);
      if (glue === "," && text?.includes("%2C", ownPrefix(slot).length)) {
        // A framework that decodes the query before it is read cannot tell an item's comma from one between items.
        if (isForHook && key && readsBrackets(slot, ownerOf)) {
          return text.replace(prefix, bracketedPrefix(prefix)).replaceAll(",", `&${bracketedPrefix(prefix)}`);
        }
        if (!text.includes(",")) refuse("a lone item with a comma would read back as several; use {?x*}");
      }
      return text ?? (value == null ? undefined : writeCleared(slot, field, ownerOf));
    },
    read(entries) {
      const items = readItems(entries, field, slot.glue, key);
      return items && field.read(items);
    },
    claims: key ? listClaims(key) : undefined,
  };
}

/** The spelling of a scalar, a list, or a text of several segments. */
export function basicSpelling(
  slot: Slot,
  field: Field,
  ownerOf: OwnerOf,
  write: Writer,
  isForHook?: boolean,
): Spelling {
  if (slot.kind === "list") return listSpelling(slot, field, ownerOf, write, isForHook);
  const readLone = field.schema ? (raw: string) => readRaw(field, raw) : unescapeText;
  if (slot.kind === "scalar") return { write, read: (entries) => readScalar(entries, field), readLone };
  return {
    write,
    read(entries) {
      const raw = entries[0]?.raw;
      if (raw) checkSegments(tryUnescape(raw) ?? raw);
      return readScalar(entries, field);
    },
  };
}

const PLAIN_OPERATORS: Record<string, string | undefined> = { path: "/", query: "?&", fragment: "#" };

/** Undefined for a slot beyond the common grammar. */
export function plainSpelling(
  slot: Slot,
  field: Field,
  ownerOf: OwnerOf,
  _: Tree,
  options: object,
): Spelling | undefined {
  const { part, operator, constraint, positional, kind } = slot;
  const isPlain =
    PLAIN_OPERATORS[part]?.includes(operator) && constraint === undefined && !positional && kind !== "set";
  return isPlain ? basicSpelling(slot, field, ownerOf, plainWriter(slot), "isForHook" in options) : undefined;
}
