// What `build` is given, made ready for zod.
import { isRecord, setAt } from "../escape/scalar.js";
import { isPlainObject } from "../values/data.js";
import type { Schema } from "./definition.js";
import {
  emptyRecordFor,
  isListSchema,
  isRecordSchema,
  itemSchemaAt,
  leavesOf,
  memberSchemaAt,
  takesNull,
  typeOf,
} from "./inspect.js";

const isRemoved = (value: unknown, schemas: readonly Schema[]): boolean =>
  value === undefined || (value === null && !schemas.some(takesNull));

/** `schemas` are all that the value may meet: one for each member of the unions around it. */
function within(schemas: readonly Schema[], given: unknown): unknown {
  if (typeof given !== "object" || !given) return given;
  const leaves = schemas.length === 1 ? leavesOf(schemas[0]!) : [...new Set(schemas.flatMap(leavesOf))];
  if (Array.isArray(given)) {
    const lists = leaves.filter(isListSchema);
    const isTuple = lists.some((list) => typeOf(list) === "tuple");
    if (!lists.length) return given;
    return given.map((item: unknown, index) => {
      const itemSchemas = typeof item === "object" ? lists.flatMap((list) => itemSchemaAt(list, index) ?? []) : [];
      return isTuple && isRemoved(item, itemSchemas) ? undefined : within(itemSchemas, item);
    });
  }
  const records = leaves.filter(isRecordSchema);
  if (!records.length || !isPlainObject(given)) return given;
  const input = emptyRecordFor(records);
  for (const key of Object.keys(given)) {
    const member = given[key];
    const memberSchemas =
      typeof member === "object" ? records.flatMap((record) => memberSchemaAt(record, key) ?? []) : [];
    if (!isRemoved(member, memberSchemas)) setAt(input, key, within(memberSchemas, member));
  }
  return input;
}

/** Null removes a key of an object or a member of a tuple, as it does a variable, wherever its schema takes no null. */
export function withoutNulls(schema: Schema, given: unknown): unknown {
  // `z.record` refuses an instance of a class.
  const isInstance = isRecord(given) && !isPlainObject(given) && leavesOf(schema).every(isRecordSchema);
  return within([schema], isInstance ? { ...(given as object) } : given);
}
