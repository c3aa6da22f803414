import { valueAt } from "../../escape/scalar.js";
import { escapeText, isUnreadableKey } from "../../escape/text.js";
import { json } from "../../formats/json.js";
import type { Plan } from "../../route/plan.js";
import { itemSchemasOf, typeOf } from "../../schema/inspect.js";
import { fieldOf } from "../../schema/rich-field.js";
import type { Slot } from "../../template/tree.js";
import { isSame } from "../../values/data.js";
import { keyOf } from "../../values/entry.js";
import type { Field } from "../../values/field.js";
import { plannerOf, type FormatPlanner } from "../../values/format.js";
import { NotCompilable } from "../not-compilable.js";
import { emitJsonSpelling, emitJsonType, emitRow, leafOf } from "./json.js";
import { emitList, withEmptyList } from "./lists.js";
import { call, data, reference, type Code } from "./source.js";
import { emitType } from "./types.js";

/** The format that spells the slot, if one does. */
function formatOf({ recipe: { options } }: Plan, slot: Slot, { schema }: Field): FormatPlanner | undefined {
  const named = options.format && valueAt(options.format, slot.name);
  const planner = plannerOf(named ?? options.format);
  return planner?.(slot, schema, !!named) && planner;
}

const isJson = (format: FormatPlanner | undefined): boolean => format === plannerOf(json);

function emitDelimited({ separator }: FormatPlanner, slot: Slot, field: Field): Code {
  if (!field.schema) return call(slot.explode ? "delimited" : "delimitedText", data(separator));
  const list = leafOf(field.schema);
  const items = itemSchemasOf(list).map(fieldOf);
  if (!items.length || items.some(({ holds, optional, nullable }) => holds !== "scalar" || optional || nullable)) {
    throw new NotCompilable("a delimited variable is not a list or a tuple of scalars that are always there");
  }
  const spelling =
    typeOf(list) === "tuple"
      ? call("delimitedTuple", data(separator), emitRow(list))
      : call("delimited", data(separator));
  return call("readingBack", withEmptyList(spelling, field));
}

/** Undefined for a plain scalar, which is the runtime's default. */
function emitSpelling(slot: Slot, field: Field, format: FormatPlanner | undefined): Code | undefined {
  const { part, kind, glue, operator } = slot;
  if (format) return isJson(format) ? emitJsonSpelling(slot, field) : emitDelimited(format, slot, field);
  if (kind === "list") return emitList(glue, field);
  if (kind === "segments") return reference("segments");
  if (operator === "#") return reference("reserved");
  return part === "query" && !field.schema ? call("joined") : undefined;
}

function emitFieldType({ part, removable }: Slot, field: Field, format: FormatPlanner | undefined): Code {
  const { schema, optional, defaulted, peekDefault } = field;
  if (!schema) return removable ? call(optional ? "optional" : "nullable", reference("untyped")) : reference("untyped");
  // Only a format takes more than the plain types.
  const type =
    isJson(format) || field.isLossy
      ? emitJsonType(schema, field)
      : emitType(schema, { inJson: false, isQueryText: part === "query" });
  const defaultValue = defaulted ? peekDefault() : undefined;
  if (typeof defaultValue !== "object" || !defaultValue) return type;
  return call(isSame(defaultValue, []) ? "emptyByDefault" : "comparedDeeply", type);
}

export function emitVariable(plan: Plan, slot: Slot): Code {
  const { index, name, part, prefix, removable } = slot;
  const field = plan.fields[index]!;
  const format = formatOf(plan, slot, field);
  if (format && !isJson(format) && format.separator === undefined)
    throw new NotCompilable("the format brackets is not compiled");
  const args = [data(name), emitFieldType(slot, field, format), emitSpelling(slot, field, format)];
  if (part === "path") return call(removable ? "optionalSegment" : "segment", ...args);
  if (part === "fragment") return call("fragment", ...args);

  const key = keyOf(slot);
  if (!key) throw new NotCompilable("a key of the query is empty");
  if (plan.spellings[index]!.claims && plan.ownerOf(`${key}[]`) !== slot) {
    throw new NotCompilable(`two variables could read the key ${key}[]`);
  }
  const isUsualPrefix = !isUnreadableKey(key) && prefix === `${escapeText(key)}=`;
  return call("pair", ...args, key === name ? undefined : data(key), isUsualPrefix ? undefined : data(prefix));
}
