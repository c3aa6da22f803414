import { definitionOf, layersOf, type Schema } from "../../schema/definition.js";
import { isListSchema, isRecordSchema, isScalarSchema, leavesOf, takesNull, typeOf } from "../../schema/inspect.js";
import { NotCompilable } from "../not-compilable.js";
import { uncheckedOptionsOf } from "./checks.js";
import { messageOf } from "./definition.js";
import type { Scope, TypeEmitter } from "./scope.js";
import { call, data, listOf, reference, type Code } from "./source.js";

/** A schema, and all the schemas inside it at any depth. */
export function descendantsOf(schema: Schema): Schema[] {
  const { innerType, element, valueType, catchall, rest, options = [], items = [], shape = {} } = definitionOf(schema);
  const children = [innerType, element, valueType, catchall, rest, ...options, ...items, ...Object.values(shape)];
  return [schema, ...children.flatMap((child) => (child ? descendantsOf(child) : []))];
}

/** Whether two of its members take data of one shape. */
export const hasRivals = (union: Schema): boolean =>
  [isListSchema, isRecordSchema].some((isOfShape) => leavesOf(union).filter(isOfShape).length > 1);

function emitDiscriminated(union: Schema, key: string, scope: Scope): Code {
  uncheckedOptionsOf(union, ["options", "discriminator", "inclusive"]);
  const members = definitionOf(union).options!.map((member) => {
    const tag = definitionOf(member).shape?.[key];
    if (!tag || !["enum", "literal"].includes(typeOf(tag)) || takesNull(tag)) {
      throw new NotCompilable(`the discriminator ${key} is not a plain enum or literal in each member`);
    }
    return listOf([scope.emit(tag, scope), scope.emit(member, scope)]);
  });
  return call("discriminatedUnion", data(key), listOf(members), messageOf(union));
}

/** `z.null()` has a use only here, where no issue of its own is shown. */
function emitMember(member: Schema, scope: Scope): Code {
  if (layersOf(member).some((layer) => ["optional", "default", "prefault", "catch"].includes(typeOf(layer)))) {
    throw new NotCompilable("a member of a union may be absent by itself");
  }
  if (typeOf(member) !== "null") return scope.emit(member, scope);
  uncheckedOptionsOf(member, []);
  return call("oneOf", data([null]));
}

function emitOpenUnion(union: Schema, scope: Scope): Code {
  uncheckedOptionsOf(union, ["options"]);
  const options = definitionOf(union).options!;
  if (options.length < 2) throw new NotCompilable("a union has one member");
  const members = listOf(options.map((member) => emitMember(member, scope)));
  const leaves = leavesOf(union);
  if (scope.isQueryText && !leaves.every(isRecordSchema)) {
    if (!leaves.every(isScalarSchema))
      throw new NotCompilable("a variable or an item of it is a union with a list, or of objects and text");
    return call("textUnion", members, messageOf(union));
  }
  const mayMend = hasRivals(union) || leaves.some((leaf) => typeOf(leaf) === "bigint");
  return call("union", members, mayMend ? reference("isMended") : undefined, messageOf(union));
}

export const emitUnion: TypeEmitter = (union, scope) => {
  const { discriminator } = definitionOf(union);
  const code = discriminator ? emitDiscriminated(union, discriminator, scope) : emitOpenUnion(union, scope);
  // The engine keeps a null wherever any member takes one, and the runtime asks each member by itself.
  const inside = leavesOf(union).flatMap((leaf) => descendantsOf(leaf).slice(1));
  if (hasRivals(union) && inside.some(takesNull)) {
    throw new NotCompilable("a union has several objects or lists, and null inside one of them");
  }
  return takesNull(union) ? call("nullable", code) : code;
};
