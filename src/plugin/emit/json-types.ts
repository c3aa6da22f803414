// The types that only `json` has a spelling for.
import { copySchema, definitionOf, layersOf, type Schema } from "../../schema/definition.js";
import { isListSchema, isLooseSchema, isRecordSchema, leavesOf, takesNull, typeOf } from "../../schema/inspect.js";
import { fieldOf } from "../../schema/rich-field.js";
import { passes, run } from "../../schema/validate.js";
import { isSame } from "../../values/data.js";
import { absentInput } from "../../values/field.js";
import { NotCompilable } from "../not-compilable.js";
import { changesValue, checksOf, uncheckedOptionsOf } from "./checks.js";
import { messageOf } from "./definition.js";
import { emitUnion } from "./json-unions.js";
import type { Scope, TypeEmitter } from "./scope.js";
import { call, data, listOf, objectIfAny, objectOf, reference, type Code } from "./source.js";
import { hasLayer } from "./wrappers.js";

/** Adds the input that stands for an absent value, where the runtime's own would differ. */
export function withAbsentInput(code: Code, schema: Schema): Code {
  const input = absentInput(fieldOf(schema));
  const leaf = layersOf(schema).at(-1)!;
  const usual = isRecordSchema(leaf) ? {} : isListSchema(leaf) ? [] : undefined;
  return input == null || isSame(input, usual) ? code : call("withEmpty", code, data(input));
}

/** What stands inside an object is never plain text. */
const emitInside = (schema: Schema, scope: Scope): Code => scope.emit(schema, { ...scope, isQueryText: false });

function emitMember(object: Schema, key: string, schema: Schema, scope: Scope): [string, Code] {
  if (key === "__proto__") throw new NotCompilable("a key inside JSON is __proto__");
  const code = withAbsentInput(emitInside(schema, scope), schema);
  if (!leavesOf(schema).some(isLooseSchema) || hasLayer(schema, ["optional"])) return [key, code];
  if (!isLooseSchema(schema))
    throw new NotCompilable(`the key ${key} wraps a schema that takes anything, and is not optional`);
  // Versions of zod differ in whether such a key may be missing.
  return [key, passes(copySchema(object, { shape: { key: schema } }), {}) ? code : reference("anythingPresent")];
}

const object: TypeEmitter = (schema, scope) => {
  uncheckedOptionsOf(schema, ["shape", "catchall"]);
  const { shape = {}, catchall } = definitionOf(schema);
  const message = messageOf(schema);
  const rest = catchall && (typeOf(catchall) === "never" ? call("noOtherKeys", message) : emitInside(catchall, scope));
  const members = Object.entries(shape).map(([key, member]) => emitMember(schema, key, member, scope));
  return call("object", objectIfAny({ shape: objectOf(members), rest, message }));
};

/** A record whose keys are listed has each of them, as a strict object does. */
function emitFullRecord(schema: Schema, keys: readonly string[], scope: Scope): Code {
  const valueType = definitionOf(schema).valueType!;
  const { optional, defaulted } = fieldOf(valueType);
  if (optional || defaulted || takesNull(valueType) || keys.includes("__proto__")) {
    throw new NotCompilable("a record has every key of an enum, and a value that may be absent");
  }
  // Under `lenient`, nothing takes the place of a record's bad key.
  const value = call("withEmpty", emitInside(valueType, scope));
  const message = messageOf(schema);
  const shape = objectOf(keys.map((key) => [key, value]));
  return call(
    "object",
    objectIfAny({ shape, rest: call("noOtherKeys", message), keyType: reference("anything"), message }),
  );
}

function emitKeyType(schema: Schema, keyType: Schema, scope: Scope): Code {
  const checks = checksOf(keyType);
  if (typeOf(keyType) === "string" && !checks.length) return emitInside(keyType, scope);
  if (checks.some(changesValue)) {
    throw new NotCompilable("a record changes its keys");
  }
  return call(keyType._zod.values ? "listedKey" : "recordKey", emitInside(keyType, scope), messageOf(schema));
}

const record: TypeEmitter = (schema, scope) => {
  const { partial, keyType: given, valueType } = uncheckedOptionsOf(schema, ["keyType", "valueType", "partial"]);
  const keyType = given as Schema;
  const keys = [...(keyType._zod.values ?? [])];
  const isText = keys.length ? keys.every((key) => typeof key === "string") : typeOf(keyType) === "string";
  if (!isText) throw new NotCompilable("the keys of a record are not all text, or this version of zod hides them");
  const keyCode = emitKeyType(schema, keyType, scope);
  if (keys.length && !partial) return emitFullRecord(schema, keys as string[], scope);
  const rest = emitInside(valueType as Schema, scope);
  return call("object", objectIfAny({ rest, keyType: keyCode, message: messageOf(schema) }));
};

/** The length below which the app's zod calls a list too small for the tuple. */
function leastLengthOf(tuple: Schema): number {
  const isTooSmall = (length: number): boolean =>
    run(tuple, Array<null>(length).fill(null)).issues.some(({ code, path }) => code === "too_small" && !path?.length);
  return definitionOf(tuple).items!.filter((_, length) => isTooSmall(length)).length;
}

const tuple: TypeEmitter = (schema, scope) => {
  uncheckedOptionsOf(schema, ["items", "rest"]);
  const { items = [], rest } = definitionOf(schema);
  // Versions of zod differ in what they make of such a member where it is missing.
  if (items.some((item) => fieldOf(item).defaulted || leavesOf(item).some(isLooseSchema))) {
    throw new NotCompilable("a member of a tuple has a default or a .catch, or takes anything");
  }
  const members = listOf(items.map((item) => scope.emit(item, scope)));
  return call(
    "tuple",
    members,
    data(leastLengthOf(schema)),
    rest ? scope.emit(rest, scope) : undefined,
    messageOf(schema),
  );
};

const anything: TypeEmitter = (schema, { isQueryText }) => {
  uncheckedOptionsOf(schema, []);
  if (isQueryText) throw new NotCompilable("a variable or an item of it takes anything");
  return reference("anything");
};

export const JSON_TYPES: Record<string, TypeEmitter | undefined> = {
  object,
  record,
  tuple,
  union: emitUnion,
  any: anything,
  unknown: anything,
};
