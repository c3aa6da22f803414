// Planning tells which schemas brackets spell without loss, so that `build` need not read their values back.
import { definitionOf, isOverwrite, type Schema } from "../schema/definition.js";
import { innerOf, isListSchema, isRecordSchema, itemSchemasOf, traitsOf, typeOf } from "../schema/inspect.js";
import { copies, fieldOf } from "../schema/rich-field.js";
import { run } from "../schema/validate.js";
import { isSame } from "../values/data.js";

/** Each value of these has a text of its own. A bigint may be too long to be read. */
const SCALAR_TYPES = ["string", "template_literal", "number", "boolean", "date", "never"];
const CHOICE_TYPES = ["enum", "literal"];
const WRAPPER_TYPES = ["optional", "nonoptional", "nullable", "default", "prefault", "catch", "readonly", "lazy"];

/** `.trim()` and its kin may give a value that they would change again, or refuse. */
const overwrites = (schema: Schema): boolean => !!definitionOf(schema).checks?.some(isOverwrite);

/** `z.literal([1, "1"])` has two values with one text. So may "a b" and "a+b", since a space may be read as a plus. */
function areDistinct(values: ReadonlySet<unknown> | undefined): boolean {
  const all = [...(values ?? [])];
  const types = new Set(all.map((value) => typeof value));
  const texts = new Set(all.map((value) => String(value).replaceAll(" ", "+")));
  return types.size === 1 && !types.has("object") && !types.has("undefined") && texts.size === all.length;
}

/** Its members are listed values, or objects that such a value tells apart. */
function hasDistinctMembers(union: Schema): boolean {
  const { discriminator } = definitionOf(union);
  return areDistinct(discriminator ? union._zod.propValues?.[discriminator] : union._zod.values);
}

/** zod does not validate a default, but it does validate the text that is written for it. */
function takesOwnDefault(schema: Schema): boolean {
  const { defaultValue } = definitionOf(schema);
  const { value, issues } = run(copies.forProbe(schema), defaultValue);
  return !issues.length && isSame(value, defaultValue);
}

/** A missing item is written as a blank, which may also be text. */
const isAlwaysThere = (item: Schema): boolean => !fieldOf(item).optional && !fieldOf(item).nullable;

/** Null removes a key, and an absent key reads as its default. */
const keepsNull = (member: Schema): boolean => !(fieldOf(member).nullable && fieldOf(member).defaulted);

function isFaithful(schema: Schema, seen: Set<Schema>): boolean {
  if (seen.has(schema)) return true;
  if (traitsOf(schema).has("endless")) return false;
  seen.add(schema);
  if (overwrites(schema)) return false;
  const type = typeOf(schema);
  const isFaithfulItem = (item: Schema | undefined): boolean =>
    !item || (isFaithful(item, seen) && isAlwaysThere(item));
  if (WRAPPER_TYPES.includes(type))
    return isFaithful(innerOf(schema)!, seen) && (type !== "default" || takesOwnDefault(schema));
  if (type === "union")
    return hasDistinctMembers(schema) && definitionOf(schema).options!.every((member) => isFaithful(member, seen));
  if (isListSchema(schema)) return itemSchemasOf(schema).every(isFaithfulItem);
  if (!isRecordSchema(schema))
    return SCALAR_TYPES.includes(type) || (CHOICE_TYPES.includes(type) && areDistinct(schema._zod.values));
  const { shape = {}, keyType, valueType, catchall, mode } = definitionOf(schema);
  return (
    mode !== "loose" &&
    [keyType, valueType, catchall].every(isFaithfulItem) &&
    Object.values(shape).every((member) => isFaithful(member, seen) && keepsNull(member))
  );
}

/** Whether each value that the schema gives returns from its brackets as it was. */
export const survivesBrackets = (schema: Schema): boolean => isFaithful(schema, new Set());
