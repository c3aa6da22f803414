// The one walk that types a URL's data by a schema. It gives the input for zod, or undefined where all is blank.
// What has the wrong shape or cannot be read is left as it is, for zod to report and for `.catch` to cover.
import { isList, itemsOf } from "../../escape/scalar.js";
import { isPlainObject } from "../../values/data.js";
import type { Field } from "../../values/field.js";
import { readScalar } from "../../values/spelling.js";
import { definitionOf, type Schema } from "../definition.js";
import { innerOf, isListSchema, isLooseSchema, isRecordSchema, textTypeAt, traitsOf } from "../inspect.js";
import { readList } from "./read-list.js";
import { readRecord } from "./read-record.js";
import { mergeSides, readUnion } from "./read-union.js";
import { TextOrItems, toTextOrItems } from "./text-or-items.js";
import { KeyValues, untyped } from "./url-data.js";
import type { Walk } from "./walk-state.js";

function readAsList(list: Schema, data: unknown, walk: Walk): unknown {
  if (data instanceof TextOrItems) return data.items && readList(list, data.items, walk);
  if (isList(data)) return readList(list, Array.isArray(data) ? data : itemsOf(data), walk);
  const items = isPlainObject(data) && walk.brackets?.itemsOfMap(data);
  if (items) return readList(list, items, walk);
  if (typeof data !== "string" || walk.json) return untyped(data, walk);
  // A text is a list of one. A list that holds its own kind would wrap it without end.
  if (!traitsOf(list).has("recursive")) return readList(list, [data], walk);
  return walk.hasWrappedText ? data : readList(list, [data], { ...walk, hasWrappedText: true });
}

function readLeaf(leaf: Schema, given: unknown, walk: Walk): unknown {
  if (isListSchema(leaf)) return readAsList(leaf, given, walk);
  const isLoose = isLooseSchema(leaf);
  const data = given instanceof TextOrItems ? (isLoose && given.isMany ? given.items : given.text) : given;
  if (isRecordSchema(leaf)) {
    // Text has one spelling for an empty list and an empty map.
    const map = Array.isArray(data) && !data.length && !walk.json ? {} : data;
    return isPlainObject(map) ? readRecord(leaf, map, walk) : untyped(data, walk);
  }
  if (isLoose || typeof data === "object" || data === undefined) return untyped(data, walk);
  return walk.json
    ? walk.json.readScalar(leaf, data, walk.isExact)
    : textTypeAt(leaf, walk.inQuery).read(data as string);
}

export function readKeyValues(field: Field, values: KeyValues, walk: Walk): unknown {
  if (field.holds === "scalar") return readScalar(values.entries, field);
  return read(field.schema, toTextOrItems(field, values, walk), walk);
}

export function read(schema: Schema | undefined, data: unknown, walk: Walk): unknown {
  if (data == null || !schema) return untyped(data, walk);
  if (data instanceof KeyValues) return readKeyValues(walk.fieldOf(schema), data, walk);
  const inner = innerOf(schema);
  if (inner) return read(inner, data, walk);
  const { left, right, options } = definitionOf(schema);
  if (left) return mergeSides(read(left, data, walk), read(right, data, walk));
  return options ? readUnion(schema, data, walk) : readLeaf(schema, data, walk);
}
