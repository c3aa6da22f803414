import { definitionOf, type Schema } from "../definition.js";
import { itemSchemaAt, takesNull, typeOf } from "../inspect.js";
import type { Walk } from "./walk-state.js";

/** A blank item is null where it may be. Else it is left out. */
function readItems(list: Schema, items: readonly unknown[], walk: Walk): unknown[] {
  const schema = itemSchemaAt(list, 0)!;
  const inputs = (walk.brackets?.withRepeats(items, walk.fieldOf(schema)) ?? items).map((item) => {
    const input = walk.read(schema, item, walk);
    return input === undefined && item && walk.fieldOf(schema).nullable ? null : input;
  });
  return walk.json ? inputs : inputs.filter((input) => input !== undefined);
}

/** Text writes an absent member as a blank, and JSON as null. */
function isAbsentMember(schema: Schema | undefined, item: unknown, { json, isExact, fieldOf }: Walk): boolean {
  if (json) return item === null && !isExact && !!schema && !takesNull(schema);
  return item === "" && !(schema && fieldOf(schema).takesEmpty());
}

/** A blank keeps its place. Where all are blank and some member is required, it is the tuple that is absent. */
function readMembers(tuple: Schema, items: readonly unknown[], walk: Walk): unknown[] {
  const fields = definitionOf(tuple).items!.map(walk.fieldOf);
  const inputs = items.map((item, index) => {
    const schema = itemSchemaAt(tuple, index);
    return isAbsentMember(schema, item, walk) ? undefined : walk.read(schema, item, walk);
  });
  if (walk.json) return inputs;
  const isBlank = inputs.every((input) => input === undefined);
  if (isBlank && !fields.every(({ optional, nullable, defaulted }) => optional || nullable || defaulted)) return [];
  return inputs
    .filter((input, index) => input !== undefined || index < fields.length)
    .map((input, index) => (input === undefined && fields[index]!.nullable ? null : input));
}

/** The input for an array, a set or a tuple. */
export function readList(list: Schema, items: readonly unknown[], walk: Walk): unknown {
  const inputs = (typeOf(list) === "tuple" ? readMembers : readItems)(list, items, walk);
  if (items.length && !inputs.length) return undefined;
  return typeOf(list) === "set" ? new Set(inputs) : inputs;
}
