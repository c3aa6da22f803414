// What `build` is given, made ready for zod: without the nulls that remove a key, and in this realm's classes.
import { isDate, isList, isPolluted, isRecord, itemsOf, setAt } from "../escape/scalar.js";
import { copyFlat, isPlainObject } from "../values/data.js";
import { forBuild } from "./copies.js";
import type { Schema } from "./definition.js";
import {
  emptyRecordFor,
  isListSchema,
  isRecordSchema,
  itemSchemaAt,
  leavesOf,
  memberSchemaAt,
  takesNull,
  traitsOf,
  typeOf,
} from "./inspect.js";

const isRemoved = (value: unknown, schemas: readonly Schema[]): boolean =>
  value === undefined || (value === null && !schemas.some(takesNull));

/** zod tells a Date and a Set by `instanceof`, which one from another realm fails. */
const isForeign = (value: object): boolean =>
  !(value instanceof Date || value instanceof Set) && (isDate(value) || isList(value));

/** Data that is deeper may be a cycle, which only a walk that the schema guides can leave. */
const DEEPEST_LOOK = 8;

/** Whether zod can take it as it is. */
function isReady(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || !value) return value != null;
  const isMap = isPlainObject(value);
  if (!isMap && !Array.isArray(value) && isForeign(value)) return false;
  const inside = Array.isArray(value) ? value : isMap ? Object.values(value) : isList(value) ? itemsOf(value) : [];
  return depth < DEEPEST_LOOK && inside.every((item) => isReady(item, depth + 1));
}

function preparedList(lists: readonly Schema[], given: Iterable<unknown>): unknown {
  const isTuple = lists.some((list) => typeOf(list) === "tuple");
  const items = itemsOf(given).map((item, index) => {
    const schemas = lists.flatMap((list) => itemSchemaAt(list, index) ?? []);
    return isTuple && isRemoved(item, schemas) ? undefined : prepared(schemas, item);
  });
  return Array.isArray(given) ? items : new Set(items);
}

function preparedRecord(records: readonly Schema[], given: Record<string, unknown>): unknown {
  const input = emptyRecordFor(records);
  for (const [key, member] of Object.entries(given)) {
    const schemas = records.flatMap((record) => memberSchemaAt(record, key) ?? []);
    if (!isRemoved(member, schemas)) setAt(input, key, prepared(schemas, member));
  }
  return input;
}

/** `schemas` are all that the value may meet: one for each member of the unions around it. */
function prepared(schemas: readonly Schema[], given: unknown): unknown {
  if (typeof given !== "object" || !given) return given;
  if (isDate(given)) return copyFlat(given);
  const leaves = [...new Set(schemas.flatMap(leavesOf))].filter(isList(given) ? isListSchema : isRecordSchema);
  if (!leaves.length) return given;
  return isList(given) ? preparedList(leaves, given) : isPlainObject(given) ? preparedRecord(leaves, given) : given;
}

/** Null removes a key of an object or a member of a tuple, as it does a variable, wherever its schema takes no null. */
export function prepareGiven(schema: Schema, given: unknown): unknown {
  const output = forBuild(schema);
  // `z.record` refuses an instance of a class.
  const isInstance = !isPlainObject(given) && isRecord(given) && leavesOf(output).every(isRecordSchema);
  if (isInstance) return prepared([output], { ...(given as object) });
  return isReady(given) && !traitsOf(schema).has("inheritedKey") && !isPolluted() ? given : prepared([output], given);
}
