import { itemsOf } from "../../escape/scalar.js";
import type { Schema } from "../../schema/definition.js";
import { itemSchemasOf, leavesOf, typeOf } from "../../schema/inspect.js";
import type { Field } from "../../values/field.js";
import { checksOf, emitChecks, isStringFormat } from "./checks.js";
import { call, data, listIfAny, listOf, reference, type Code } from "./source.js";

function emitIfHoldsCommas(leaf: Schema): Code[] {
  if (typeOf(leaf) === "string")
    return [call("string", listIfAny(emitChecks(leaf, checksOf(leaf).filter(isStringFormat))))];
  const values = [...(leaf._zod.values ?? [])].filter((value) => String(value).includes(","));
  return values.length ? [call("oneOf", data(values))] : [];
}

/** The type and format of a list's item. Undefined where no item can hold a comma. */
export function emitBareItem({ schema }: Field): Code | undefined {
  if (!schema) return reference("untyped");
  const types = leavesOf(schema).flatMap(itemSchemasOf).flatMap(leavesOf).flatMap(emitIfHoldsCommas);
  return types.length > 1 ? call("union", listOf(types)) : types[0];
}

/** Wraps a list's spelling where it needs one for being empty. */
export const withEmptyList = (list: Code, field: Field): Code =>
  field.defaulted && itemsOf(field.peekDefault()).length ? call("clearable", list) : list;

/** `glue` is that of a slot. */
export function emitList(glue: string, field: Field): Code {
  const list =
    glue === "/" ? reference("segmentList") : call(glue === "," ? "commaList" : "repeated", emitBareItem(field));
  return withEmptyList(list, field);
}
