import { itemsOf, valueAt } from "../../escape/scalar.js";
import type { Plan } from "../../route/plan.js";
import type { Slot } from "../../template/tree.js";
import type { Field } from "../../values/field.js";
import { plannerOf, type FormatPlanner } from "../../values/format.js";
import { definitionOf, layersOf } from "../../values/schema.js";
import { NotCompilable } from "../not-compilable.js";
import { checksOf, emitChecks } from "./checks.js";
import { call, data, listIfAny, reference, type Code } from "./source.js";

/** The format that spells the slot, if one does. */
function formatOf({ recipe: { options }, fields }: Plan, slot: Slot): FormatPlanner | undefined {
  const named = options.format && valueAt(options.format, slot.name);
  const planner = plannerOf(named ?? options.format);
  return planner?.(slot, fields[slot.index]!.schema, !!named) && planner;
}

/** The type and format of a list's item. Undefined where no item can hold a comma. */
function emitBareItem({ schema }: Field): Code | undefined {
  if (!schema) return reference("untyped");
  const item = layersOf(definitionOf(layersOf(schema).at(-1)!).element!).at(-1)!;
  if (definitionOf(item).type === "string") {
    const formats = checksOf(item).filter(({ _zod }) => _zod.def.check === "string_format");
    return call("string", listIfAny(emitChecks(item, formats)));
  }
  const withCommas = [...(item._zod.values ?? [])].filter((value) => String(value).includes(","));
  return withCommas.length ? call("oneOf", data(withCommas)) : undefined;
}

/** Wraps a list's spelling where it needs one for being empty. */
const withEmptyList = (list: Code, field: Field): Code =>
  field.defaulted && itemsOf(field.peekDefault()).length ? call("clearable", list) : list;

/** `glue` is that of a slot. */
function emitList(glue: string, field: Field): Code {
  const list =
    glue === "/" ? reference("segmentList") : call(glue === "," ? "commaList" : "repeated", emitBareItem(field));
  return withEmptyList(list, field);
}

function emitFormat({ separator }: FormatPlanner, slot: Slot, field: Field): Code {
  if (separator === undefined) throw new NotCompilable("the format brackets is not compiled");
  if (!field.schema && !slot.explode) return call("delimitedText", data(separator));
  return withEmptyList(call("delimited", data(separator)), field);
}

/** Undefined for a plain scalar, which is the runtime's default. */
export function emitSpelling(plan: Plan, slot: Slot): Code | undefined {
  const { index, part, kind, glue, operator } = slot;
  const field = plan.fields[index]!;
  const format = formatOf(plan, slot);
  if (format) return emitFormat(format, slot, field);
  if (kind === "list") return emitList(glue, field);
  if (kind === "segments") return reference("segments");
  if (operator === "#") return reference("reserved");
  return part === "query" && !field.schema ? call("joined") : undefined;
}
