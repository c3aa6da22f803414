// `toSchema` turns its input into entries, and the route's own fields, spellings and rules read them.
import { attempt, Failure, invalid, isFailure } from "../errors.js";
import { escapeText, type Part } from "../escape/text.js";
import { jsonNotation } from "../formats/json-notation.js";
import { brokenLimit } from "../formats/limits.js";
import { createRawMatch } from "../parts/part.js";
import { rulesOf } from "../route/object-rules.js";
import type { Plan } from "../route/plan.js";
import { chooseValues } from "../route/planners/full-codec.js";
import { readData } from "../schema/rich-field.js";
import type { Slot } from "../template/tree.js";
import type { Entry } from "../values/entry.js";
import type { Field } from "../values/field.js";
import type { Spelling } from "../values/spelling.js";
import { createVariable, type VariableCodec } from "../values/variable.js";
import { rulesWithin } from "./part-rules.js";
import { entriesInRecord, isVariableName, type DataEntry } from "./record-entries.js";

/** A slot's spelling that also takes a `DataEntry`. In data that another program parsed, only a safe integer is known to have kept its digits. */
function takingData(spelling: Spelling, { schema }: Field): Spelling {
  const dataOf = ([first]: readonly DataEntry[]): unknown => first?.data;
  function readJson(data: unknown, dropsBadKeys: boolean): unknown {
    const limit = brokenLimit(data);
    return limit ? invalid(limit) : readData(schema, data, jsonNotation(Number.isSafeInteger, dropsBadKeys));
  }
  return {
    write: spelling.write,
    read(entries, all) {
      const data = dataOf(entries);
      const input = isFailure(data) ? data : data ? readJson(data, false) : spelling.read(entries, all);
      // There is no other route to try, so a failed constraint is a bad value like any other.
      return isFailure(input) ? new Failure("invalid", input.issues) : input;
    },
    withoutBadKeys(entries) {
      if (!dataOf(entries)) return spelling.withoutBadKeys?.(entries);
      const data = readJson(dataOf(entries), true);
      return data ? [{ ...entries[0]!, data }] : undefined;
    },
  };
}

function recordVariable(plan: Plan, { slots, field }: VariableCodec, slot: Slot): VariableCodec {
  const first = slots[0]!;
  // The schema takes what `build` does, so a default may be left out even where a URL has to hold it.
  const place = { ...first, index: slot.index, removable: first.removable || field.defaulted };
  return createVariable([place], field, takingData(plan.spellings[slot.index]!, field), plan.recipe.options);
}

/** A value that has no text is a fault of its variable, which `lenient` may cover. */
function entriesOrFault(plan: Plan, slot: Slot, record: object): DataEntry[] {
  const entries = attempt((all) => entriesInRecord(plan, slot, all), record) as Entry[] | Failure;
  return isFailure(entries) ? [{ key: "", raw: null, text: undefined, data: entries }] : entries;
}

export function recordReader(plan: Plan, part: Part | undefined): (record: object) => object | Failure {
  const chosen = plan.variables.flatMap((variable) => {
    const slot = variable.slots.find((place) => !part || place.part === part);
    return slot ? { slot, variable: recordVariable(plan, variable, slot) } : [];
  });
  const variables = chosen.map(({ variable }) => variable);
  const names = variables.map(({ name }) => name);
  const rules = rulesWithin(rulesOf(plan.recipe), names);
  const { decode } = chooseValues({ ...plan, recipe: { ...plan.recipe, rules } }, variables);

  return (record) => {
    const found = createRawMatch(plan.tree.slots.length);
    for (const { slot } of chosen) {
      const entries = entriesOrFault(plan, slot, record);
      if (entries.length) found.entries[slot.index] = entries;
    }
    const others = rules.strict ? Object.keys(record).filter((key) => !isVariableName(plan, key)) : [];
    return decode({ ...found, unread: others.map((key) => `${escapeText(key)}=`).join("&") });
  };
}
