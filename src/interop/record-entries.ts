// From a record of text or typed values, as a router leaves its search, to the entries that a URL would hold.
import { refuse, safely } from "../errors.js";
import { isList, isRecord, itemsOf, MISSING, toText, valueAt } from "../escape/scalar.js";
import { escapeReserved, escapeText, SYNTAX_OF_QUERY } from "../escape/text.js";
import { isSetSpelling } from "../parts/query/set.js";
import type { Plan } from "../route/plan.js";
import { leavesOf, memberOf, typeOf } from "../schema/inspect.js";
import { fieldOf } from "../schema/rich-field.js";
import type { Slot } from "../template/tree.js";
import { isPlainObject } from "../values/data.js";
import { keyOf, splitQuery, type Entry } from "../values/entry.js";
import type { Field } from "../values/field.js";
import { entriesOf } from "../values/slot-entries.js";
import { writeCleared } from "../values/spelling.js";
import { isInOrigin, spellOrigin } from "../values/write-full.js";

/** Stands for a list or an object that has JSON's types already, and so has no text of its own. */
export interface DataEntry extends Entry {
  readonly data?: unknown;
}

const isBranch = (value: unknown): value is object => isRecord(value) || isList(value);

/** Whether it holds a value that no router makes of text, such as a `Date`. */
const hasInstance = (value: unknown): boolean =>
  isPlainObject(value) || Array.isArray(value)
    ? Object.values(value).some(hasInstance)
    : typeof value === "object" && !!value;

/** A typed value goes through its codec. */
function encoded(field: Field | undefined, value: unknown): unknown {
  const isTyped = hasInstance(value) || itemsOf(value).some((item) => typeof item !== "string" && !isBranch(item));
  return (isTyped && field?.toWire ? safely(() => field.toWire!(value)).data : undefined) ?? value;
}

const toEntry = (key: string, raw: string): Entry => ({ key, raw, text: raw });

/** In one text the separators still stand, as they do for `parseParams`. */
const textEntry = (key: string, text: string): Entry => toEntry(key, escapeReserved(text, SYNTAX_OF_QUERY));

const textsOf = (value: unknown): string[] => itemsOf(value).map((item) => toText(item ?? ""));

/** A list is the key repeated. */
const keyEntries = (key: string, value: unknown): Entry[] =>
  textsOf(value).map((text) => (isList(value) ? toEntry(key, escapeText(text)) : textEntry(key, text)));

const FITS_IN_BRACKETS = /^[^[\]]+$/;

/** The pairs that qs made a value from. Undefined where it has more than text in it, and so came another way. */
function bracketEntries(key: string, value: unknown): Entry[] | undefined {
  if (typeof value === "string") return [textEntry(key, value)];
  const members = isBranch(value) ? Object.entries(value) : [];
  const pairs = members.map(([name, item]) => FITS_IN_BRACKETS.test(name) && bracketEntries(`${key}[${name}]`, item));
  return pairs.length && pairs.every((entries) => !!entries) ? pairs.flat() : undefined;
}

/** A list is split already, which a key with brackets says. Outside the query its items are escaped down to their dots. */
function listEntries(slot: Slot, field: Field, texts: string[]): Entry[] {
  const key = keyOf(slot);
  if (key && !texts.length) return splitQuery(safely(() => writeCleared(slot, field, () => slot)).data ?? "");
  if (key) return texts.map((text, index) => toEntry(`${key}[${index}]`, escapeText(text)));
  const items = texts.map((text) => escapeText(text).replaceAll(".", "%2E"));
  return items.length ? [toEntry(key, items.join(slot.kind === "segments" ? "/" : slot.glue))] : [];
}

/** The entries for the value under a slot's own name. */
function ownEntries({ fields, spellings, ownerOf }: Plan, slot: Slot, given: unknown): DataEntry[] {
  const field = fields[slot.index]!;
  const { schema, holds } = field;
  const key = keyOf(slot);
  const value = encoded(field, given);
  const hasFormat = !!key && slot.kind === "scalar" && !slot.lead;
  const pairs = hasFormat && isBranch(value) && ownerOf(`${key}[key]`) === slot && bracketEntries(key, value);
  if (pairs) return pairs;
  const isData = isRecord(value) || (isList(value) && ((hasFormat && holds !== "scalar") || [...value].some(isBranch)));
  if (schema && isData) return [{ ...toEntry(key, ""), data: value }];

  // A string for a variable that takes text is the value itself, so a format must not take its quotes off.
  const takesText = hasFormat && holds === "scalar" && leavesOf(schema!).some((leaf) => typeOf(leaf) === "string");
  // An empty list has a spelling of its own in a format.
  const isSpelled = typeof value === "string" ? takesText : hasFormat && isList(value) && !itemsOf(value).length;
  const written = isSpelled && safely(() => spellings[slot.index]!.write(value, [])).data;
  if (written) return entriesOf(slot, written)!;

  const texts = textsOf(value).map((text) => (isInOrigin(slot) ? spellOrigin(slot, text) : text));
  if (!schema && !slot.removable && !texts[0] && !(slot.operator === "+" && texts.length)) refuse(MISSING);
  return isList(value) ? listEntries(slot, field, texts) : [textEntry(key, texts[0]!)];
}

export const isVariableName = ({ variables }: Plan, key: string): boolean => variables.some(({ name }) => name === key);

/** The keys of the record are variables' names, or those of a query: `tag[]`, `where[min]`, a query set's. */
export function entriesInRecord(plan: Plan, slot: Slot, record: object): DataEntry[] {
  const key = keyOf(slot);
  const { schema } = plan.fields[slot.index]!;
  const isClaimed = (other: string): boolean =>
    (!key || other !== key) && plan.ownerOf(other) === slot && !isVariableName(plan, other);
  const claimed = Object.entries(record as Record<string, unknown>).filter(([other]) => isClaimed(other));
  const named = valueAt(record, slot.name);
  if (isSetSpelling(plan.spellings[slot.index]!)) {
    const set = isRecord(named) && !isPlainObject(named) ? encoded(plan.fields[slot.index], named) : named;
    const members = [...claimed, ...(isRecord(set) ? Object.entries(set) : [[slot.name, set] as const])];
    return members.flatMap(([name, value]) => {
      const member = schema && memberOf(schema, name);
      return keyEntries(name, encoded(member && fieldOf(member), value));
    });
  }
  // In ?key={name} a router sees the key.
  const own = named ?? (key ? valueAt(record, key) : undefined);
  // A router keeps the keys that it read beside the value that it got for them, and may hand both over again.
  const others = isBranch(own) ? [] : claimed.flatMap(([other, value]) => keyEntries(other, value));
  return own == null ? others : [...others, ...ownEntries(plan, slot, own)];
}
