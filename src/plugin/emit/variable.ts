import { valueAt } from "../../escape/scalar.js";
import { escapeText, isUnreadableKey } from "../../escape/text.js";
import type { Plan } from "../../route/plan.js";
import type { Slot } from "../../template/tree.js";
import { keyOf } from "../../values/entry.js";
import type { Field } from "../../values/field.js";
import { plannerOf, type FormatPlanner } from "../../values/format.js";
import { NotCompilable } from "../not-compilable.js";
import { call, data, reference, type Code } from "./source.js";
import { emitType } from "./types.js";

/** The format that spells the slot, if one does. */
function formatOf({ recipe: { options }, fields }: Plan, slot: Slot): FormatPlanner | undefined {
  const named = options.format && valueAt(options.format, slot.name);
  const planner = plannerOf(named ?? options.format);
  return planner?.(slot, fields[slot.index]!.schema, !!named) && planner;
}

function emitFormat({ separator }: FormatPlanner, slot: Slot, field: Field): Code {
  if (separator === undefined) throw new NotCompilable("the format brackets is not compiled");
  return call(field.schema || slot.explode ? "delimited" : "delimitedText", data(separator));
}

/** Undefined for a plain scalar, which is the runtime's default. */
function emitSpelling({ kind, glue, operator }: Slot): Code | undefined {
  if (kind === "list") return call("list", data(glue[0]));
  if (kind === "segments") return reference("segments");
  return operator === "#" ? reference("reserved") : undefined;
}

function emitFieldType({ schema, optional }: Field, { removable }: Slot): Code {
  if (schema) return emitType(schema);
  return removable ? call(optional ? "optional" : "nullable", reference("untyped")) : reference("untyped");
}

export function emitVariable(plan: Plan, slot: Slot): Code {
  const { name, part, prefix, removable } = slot;
  const field = plan.fields[slot.index]!;
  const format = formatOf(plan, slot);
  const spelling = format ? emitFormat(format, slot, field) : emitSpelling(slot);
  const args = [data(name), emitFieldType(field, slot), spelling];
  if (part === "path") return call(removable ? "optionalSegment" : "segment", ...args);
  if (part === "fragment") return call("fragment", ...args);

  const key = keyOf(slot);
  if (!key) throw new NotCompilable("a key of the query is empty");
  if (plan.spellings[slot.index]!.claims && plan.ownerOf(`${key}[]`) !== slot) {
    throw new NotCompilable(`two variables could read the key ${key}[]`);
  }
  const isUsualPrefix = !isUnreadableKey(key) && prefix === `${escapeText(key)}=`;
  return call("pair", ...args, key === name ? undefined : data(key), isUsualPrefix ? undefined : data(prefix));
}
