import { isFailure } from "../../errors.js";
import { escapeText, isUnreadableKey } from "../../escape/text.js";
import type { Plan } from "../../route/plan.js";
import type { Slot } from "../../template/tree.js";
import { isSame } from "../../values/data.js";
import { keyOf } from "../../values/entry.js";
import type { Field } from "../../values/field.js";
import { NotCompilable } from "../not-compilable.js";
import { call, data, reference, type Code } from "./source.js";
import { emitSpelling } from "./spellings.js";
import { emitType } from "./types.js";

/** An empty list that its schema takes needs no comparing, since nothing is written for it anyway. */
function needsDeepComparison({ defaulted, peekDefault, check }: Field, { kind }: Slot): boolean {
  const value = defaulted ? peekDefault() : undefined;
  if (typeof value !== "object" || !value) return false;
  return kind !== "list" || !isSame(value, []) || isFailure(check(value));
}

function emitFieldType(field: Field, slot: Slot): Code {
  const { schema, optional } = field;
  const { removable } = slot;
  if (schema) return needsDeepComparison(field, slot) ? call("comparedDeeply", emitType(schema)) : emitType(schema);
  return removable ? call(optional ? "optional" : "nullable", reference("untyped")) : reference("untyped");
}

export function emitVariable(plan: Plan, slot: Slot): Code {
  const { name, part, prefix, removable } = slot;
  const field = plan.fields[slot.index]!;
  // A format that is not compiled is a better cause to give than a type inside it.
  const spelling = emitSpelling(plan, slot);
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
