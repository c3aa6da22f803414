import type { Format } from "hrefine";
import { fail, invalid } from "../errors.js";
import { chooseField, fieldOf } from "../schema/rich-field.js";
import { hasOptionalOperator, type Placeholder, type Slot } from "../template/tree.js";
import { textField, type Field } from "../values/field.js";
import type { FormatPlanner } from "../values/format.js";
import type { OwnerOf, Spelling } from "../values/spelling.js";
import { brokenLimit } from "./limits.js";

export interface FormatRules {
  /** Whether it has a spelling for such a variable. */
  readonly spells: (field: Field, place: Placeholder) => boolean;
  /** What `spells` asks, for the error of a variable that is named for the format. Without it, that one is left alone. */
  readonly needs?: string;
  readonly separator?: string;
  /** In its lists and objects, no space was a "+". */
  readonly keepsSpaces?: boolean;
  readonly spelling: (slot: Slot, field: Field, ownerOf: OwnerOf) => Spelling;
}

/** Without a schema, only `*` makes a list. */
export const holdsList = ({ schema, holds }: Field, { explode }: Placeholder): boolean =>
  schema && holds ? holds === "list" : !!explode;

/** The limits come before zod, which would drop a prototype key and overflow the stack on deep data. */
function withinLimits(field: Field): Field {
  if (field.holds === "scalar") return field;
  function check(given: unknown): unknown {
    const limit = brokenLimit(given);
    return limit ? invalid(limit) : field.check(given);
  }
  return { ...field, check };
}

export function defineFormat({ spells, needs, separator, keepsSpaces, spelling }: FormatRules): Format {
  const planner: FormatPlanner = (place, schema, isNamed) => {
    const { name, part, prefix, explode, constraint } = place;
    const refuseName = (cause: string): undefined =>
      isNamed ? fail("template", `${name} cannot take this format: ${cause}`) : undefined;
    if (part !== "query" || !prefix) return refuseName("it is not the whole value of a query key");
    if (constraint !== undefined) return refuseName("it has a constraint");
    const field = schema ? fieldOf(schema) : textField(hasOptionalOperator(place));
    const isSet = explode && hasOptionalOperator(place) && field.holds === "record";
    if (isSet && !isNamed) return undefined;
    if (!spells(field, place)) return needs === undefined ? undefined : refuseName(needs);
    const { parse } = schema && keepsSpaces && field.holds !== "scalar" ? chooseField(schema, false) : field;
    return { field: { ...withinLimits(field), parse }, spell: (slot, ownerOf) => spelling(slot, field, ownerOf) };
  };
  planner.separator = separator;
  return Object.freeze({ "~format": planner });
}
