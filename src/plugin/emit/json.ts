// A variable under the format `json`.
import { definitionOf, layersOf, type Schema } from "../../schema/definition.js";
import { isListSchema, isRecordSchema, itemSchemasOf, leavesOf, typeOf } from "../../schema/inspect.js";
import type { Slot } from "../../template/tree.js";
import type { Field } from "../../values/field.js";
import { NotCompilable } from "../not-compilable.js";
import { changesValue, checksOf } from "./checks.js";
import { withAbsentInput } from "./json-types.js";
import { descendantsOf, hasRivals } from "./json-unions.js";
import { emitBareItem, emitList, withEmptyList } from "./lists.js";
import { call, data, dataIfAny, listOf, reference, type Code } from "./source.js";
import { emitType } from "./types.js";
import { hasLayer } from "./wrappers.js";

const emitText = (schema: Schema): Code => emitType(schema, { inJson: true, isNested: true, isQueryText: true });

export const leafOf = (schema: Schema): Schema => layersOf(schema).at(-1)!;

export function emitJsonType(schema: Schema, { holds, isLossy }: Field): Code {
  const code = emitType(schema, { inJson: true, isNested: isLossy, isQueryText: true });
  if (holds === "scalar") return code;
  const leaf = leafOf(schema);
  const type = typeOf(leaf) === "tuple" ? call("withItems", code, listOf(itemSchemasOf(leaf).map(emitText))) : code;
  return call("withinLimits", withAbsentInput(type, schema), dataIfAny(isLossy));
}

/** Reads the texts of one tuple or list, between its commas. */
export function emitRow(row: Schema): Code {
  if (itemSchemasOf(row).flatMap(leavesOf).some(isListSchema))
    throw new NotCompilable("its lists are nested too deeply");
  const { items = [], rest, element } = definitionOf(row);
  if (element) return call("listRow", emitText(element));
  return call("tupleRow", listOf(items.map(emitText)), rest ? emitText(rest) : undefined);
}

/** What reads a list that is not written as JSON. */
function emitPlainList(schema: Schema, slot: Slot, field: Field): Code {
  // A list in `{?...}` has no `*`, and still repeats its key.
  const repeats = slot.explode !== false;
  const list = leafOf(schema);
  const { element } = definitionOf(list);
  if (!element) return withEmptyList(call("plainTuple", emitRow(list), data(repeats), emitBareItem(field)), field);
  const isAlwaysThere = layersOf(element).every((layer) =>
    ["readonly", typeOf(leafOf(element))].includes(typeOf(layer)),
  );
  if (isListSchema(leafOf(element))) {
    if (!isAlwaysThere) throw new NotCompilable("a list inside a list may be absent");
    return withEmptyList(call("plainRows", emitRow(leafOf(element))), field);
  }
  const failsAsText = isAlwaysThere && leavesOf(element).every(isRecordSchema);
  return failsAsText ? withEmptyList(reference("noPlainItems"), field) : emitList(repeats ? "&" : ",", field);
}

/** JSON keeps each value of these as it is. */
const FAITHFUL_TYPES = ["string", "number", "boolean", "enum", "literal", "null", "never", "nullable", "readonly"];

/** Whether each value that the schema gives returns from its JSON as it was, so that `build` need not read it back. */
function survivesJson(schema: Schema): boolean {
  const all = descendantsOf(leafOf(schema));
  const members = all.flatMap((each) => Object.values(definitionOf(each).shape ?? {}));
  const others = all.filter((each) => !isRecordSchema(each) && typeOf(each) !== "array");
  const isFaithful = (each: Schema): boolean =>
    typeOf(each) === "union" ? !hasRivals(each) : FAITHFUL_TYPES.includes(typeOf(each));
  // Only a key of an object can be left out. In a list, that would be written as null.
  const optionals = others.filter((each) => typeOf(each) === "optional");
  return (
    !all.flatMap(checksOf).some(changesValue) &&
    optionals.length === members.filter((member) => typeOf(member) === "optional").length &&
    others.every((each) => optionals.includes(each) || isFaithful(each))
  );
}

export function emitJsonSpelling(slot: Slot, field: Field): Code {
  const { schema, holds } = field;
  if (!schema) return slot.explode ? call("jsonTexts", emitList("&", field)) : call("jsonText");
  if (holds === "scalar") return call("readingBack", call("jsonScalar", dataIfAny(field.fits("null"))));
  const spelling = call("jsonNested", holds === "list" ? emitPlainList(schema, slot, field) : undefined);
  // `update` writes what a `.catch` gave, and that need not pass its own schema.
  const rewritesCatch = !field.isLossy && hasLayer(schema, ["catch"]);
  return survivesJson(schema) && !rewritesCatch ? spelling : call("readingBack", spelling);
}
