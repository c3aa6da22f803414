// A value under `json` may be JSON or plain text. The schema says which of the two it has a use for.
import { itemsOf, toText } from "../escape/scalar.js";
import type { Schema } from "../schema/definition.js";
import { isListSchema, isLooseSchema, isRecordSchema, leavesOf, textTypeAt, typeOf } from "../schema/inspect.js";
import { KeyValues } from "../schema/nested/url-data.js";
import { copies, IN_QUERY, readData, readOwnValues } from "../schema/rich-field.js";
import { passes } from "../schema/validate.js";
import type { Slot } from "../template/tree.js";
import { keyOf, type Entry } from "../values/entry.js";
import type { Field } from "../values/field.js";
import { presentRaw, readItems, readScalar } from "../values/spelling.js";
import { textOf, Unreadable } from "../values/unreadable.js";
import { holdsList } from "./define.js";
import { jsonNotation } from "./json-notation.js";
import { keptDigitsIn, losesDigits, NOT_JSON, opensList, opensNested, parseNested, tryJson } from "./json-text.js";

export type EntryReader = (entries: readonly Entry[]) => unknown;

/** Stands for text that is read as if there were no format, so that older links keep working. */
const PLAIN = /* @__PURE__ */ Symbol();

const isNestedSchema = (leaf: Schema): boolean => isListSchema(leaf) || isRecordSchema(leaf);

function plainReader(slot: Slot, field: Field): EntryReader {
  if (!holdsList(field, slot)) return (entries) => readScalar(entries, field);
  const key = keyOf(slot);
  // A list in `{?...}` has no `*`, and still repeats its key.
  const glue = slot.explode === false ? "," : "&";
  if (field.holds === "list") return (entries) => readOwnValues(field, new KeyValues(entries, glue, key), IN_QUERY);
  return (entries) => {
    const items = readItems(entries, field, glue, key);
    return items && field.read(items);
  };
}

/** Types the data that was parsed from `text`. */
type ReadJson = (data: unknown, text: string) => unknown;

/** Reads text that opens with a bracket or a brace. */
function nestedReader(schema: Schema, readJson: ReadJson): (text: string) => unknown {
  const leaves = leavesOf(schema);
  const needsJson = leaves.every(isNestedSchema);
  const takesJson = leaves.some((leaf) => isNestedSchema(leaf) || isLooseSchema(leaf));
  const takes = (data: unknown): boolean =>
    leaves.some(Array.isArray(data) ? isListSchema : isRecordSchema) || leaves.some(isLooseSchema);
  return (text) => {
    const data = takesJson ? parseNested(text) : undefined;
    if (data instanceof Unreadable) return data;
    if (data === undefined) return needsJson ? new Unreadable(text, NOT_JSON) : PLAIN;
    return needsJson || takes(data) ? readJson(data, text) : PLAIN;
  };
}

/** Reads all other text: a quoted string, null, a number, a boolean, or no JSON at all. */
function scalarReader(schema: Schema, field: Field, readJson: ReadJson): (text: string) => unknown {
  const leaves = leavesOf(schema);
  const needsList = leaves.every(isListSchema);
  const needsRecord = leaves.every(isRecordSchema);
  // `z.preprocess` expects text. And for a schema of one type, `5` and `true` mean the same as JSON and as text.
  const expectsText = leaves.some((leaf) => typeOf(leaf) === "transform");
  const picksByType = !expectsText && (leaves.length > 1 || leaves.some(isLooseSchema));

  function readNull(): unknown {
    if (field.nullable || (picksByType && leaves.some(isLooseSchema))) return null;
    const isText = expectsText || leaves.some((leaf) => !isNestedSchema(leaf) && textTypeAt(leaf).fits("null"));
    return isText ? PLAIN : undefined;
  }
  return (text) => {
    const data = tryJson(text);
    if (data === null) return readNull();
    if (typeof data === "string") return readJson(needsList ? [data] : data, text);
    if (data === undefined) return needsRecord ? new Unreadable(text, NOT_JSON) : PLAIN;
    const isIntact = typeof data !== "number" || !losesDigits(text);
    return picksByType && isIntact && passes(copies.forProbe(schema), data) ? data : PLAIN;
  };
}

/** A repeated key is one list, whether each of its values is a list or an object. */
function readRepeated(texts: readonly string[], readJson: ReadJson): unknown {
  if (!texts.every(opensNested)) return PLAIN;
  const parts = texts.map((text) => parseNested(text) ?? new Unreadable(text, NOT_JSON));
  return parts.find((part) => part instanceof Unreadable) ?? readJson(parts.flat(), texts.join());
}

export function typedReader(slot: Slot, field: Field, schema: Schema, dropsBadKeys: boolean): EntryReader {
  const readJson: ReadJson = (data, text) => readData(schema, data, jsonNotation(keptDigitsIn(text), dropsBadKeys));
  const key = keyOf(slot);
  const readPlain = plainReader(slot, field);
  const readNested = nestedReader(schema, readJson);
  const readOther = scalarReader(schema, field, readJson);

  function readEntries(entries: readonly Entry[]): unknown {
    const present = entries.filter((entry) => presentRaw(entry, field) !== undefined);
    if (!present[0]?.raw || present.some((entry) => entry.key !== key)) return PLAIN;
    const texts = (field.holds === "list" ? present : [present[0]]).map(({ raw }) => textOf(raw ?? ""));
    if (!texts.every((text) => typeof text === "string")) return PLAIN;
    if (texts.length > 1) return readRepeated(texts, readJson);
    // A checkbox wins over the hidden field before it.
    if (present.length > 1 && field.flag) return PLAIN;
    return opensNested(texts[0]!) ? readNested(texts[0]!) : readOther(texts[0]!);
  }
  return (entries) => {
    const input = readEntries(entries);
    return input === PLAIN ? readPlain(entries) : input;
  };
}

/** Without a schema all is text, in the shape that the template gives. */
export function untypedReader(slot: Slot, field: Field): EntryReader {
  const readPlain = plainReader(slot, field);
  if (!holdsList(field, slot)) {
    return (entries) => {
      const text = readPlain(entries) as string | undefined;
      const data = text && !opensNested(text) ? tryJson(text) : undefined;
      return typeof data === "string" ? data : text;
    };
  }
  return (entries) => {
    const text = entries.length === 1 ? (readScalar(entries, field) as string) : "";
    const data = opensList(text) ? parseNested(text) : undefined;
    if (data === undefined) return readPlain(entries);
    return field.read(data instanceof Unreadable ? data : itemsOf(data).map(toText));
  };
}
