import { attempt } from "../../errors.js";
import { setAt } from "../../escape/scalar.js";
import { absentInput } from "../../values/field.js";
import { findUnreadable, Unreadable } from "../../values/unreadable.js";
import { asWritten } from "../copies.js";
import { definitionOf, type Schema } from "../definition.js";
import { emptyRecordFor, memberSchemaAt, takesNull } from "../inspect.js";
import { passes, run, type Payload } from "../validate.js";
import type { Walk } from "./walk-state.js";

type Input = Record<string, unknown>;

/** Whether `parse` would take it. A user's function that throws refuses it. */
export const isGood = (schema: Schema | undefined, input: unknown, { copies }: Walk): boolean =>
  !findUnreadable(input) && (!schema || attempt((value) => passes(copies.forParse(schema), value), input) === true);

/** zod tries a key of a record as a number too. */
function takesKey(record: Schema, key: string): boolean {
  const { keyType } = definitionOf(record);
  return !keyType || [key, ...(key && isFinite(+key) ? [+key] : [])].some((form) => passes(asWritten(keyType), form));
}

/** The keys that the record's own refinements blame. */
function blamedKeys(record: Schema, input: Input, { copies }: Walk): string[] {
  if (!definitionOf(record).checks?.length) return [];
  const { issues } = attempt((value) => run(copies.forParse(record), value), input) as Payload;
  return issues.flatMap(({ path = [] }) => path.slice(0, 1).map(String));
}

/** An absent key is null, or an empty list or record, where its schema has no other way to be without a value. */
function fillIn(record: Schema, input: Input, keys: readonly string[], walk: Walk): void {
  const { shape = {} } = definitionOf(record);
  for (const key of keys) {
    const isAbsent = !Object.hasOwn(input, key) && Object.hasOwn(shape, key);
    const filler = isAbsent ? absentInput(walk.fieldOf(shape[key]!)) : undefined;
    if (filler !== undefined) setAt(input, key, filler);
  }
}

/** The input for an object or a record. */
export function readRecord(record: Schema, map: Input, walk: Walk): unknown {
  const { shape = {}, mode } = definitionOf(record);
  const input = emptyRecordFor([record]);
  const keys = Object.keys(map);
  const bad: string[] = [];
  let blanks = 0;
  for (const key of keys) {
    if (map[key] instanceof Unreadable) return map[key];
    // `z.looseRecord` hands on the keys that it does not know. Other schemas strip them.
    const isHandedOn = mode === "loose" && !takesKey(record, key);
    const schema = isHandedOn ? undefined : memberSchemaAt(record, key);
    if (!schema && !isHandedOn) continue;
    const isRemoved = map[key] === null && !walk.isExact && !!schema && !takesNull(schema);
    const member = isRemoved ? undefined : walk.read(schema, map[key], walk);
    if (member === undefined) blanks++;
    else if (walk.dropsBadKeys && !(isGood(schema, member, walk) && (isHandedOn || takesKey(record, key))))
      bad.push(key);
    else if (isHandedOn && findUnreadable(member)) return findUnreadable(member);
    else setAt(input, key, member);
  }
  const isJson = !!walk.json;
  const isBlank = !isJson && blanks > 0 && blanks === keys.length;
  if (isBlank || (bad.length && map === walk.root && !Object.keys(input).length)) return undefined;
  fillIn(record, input, isJson ? bad : Object.keys(shape), walk);
  if (!walk.dropsBadKeys) return input;
  const blamed = blamedKeys(record, input, walk);
  for (const key of blamed) delete input[key];
  fillIn(record, input, blamed, walk);
  return input;
}
