// From a zod schema to the runtime's type.
import { definitionOf, type Schema } from "../../schema/definition.js";
import { NotCompilable } from "../not-compilable.js";
import { checksOf, emitChecks, isStringFormat, uncheckedOptionsOf } from "./checks.js";
import { messageOf, optionsOf } from "./definition.js";
import { JSON_TYPES } from "./json-types.js";
import type { Scope, TypeEmitter } from "./scope.js";
import { call, data, dataIfAny, listIfAny, reference, type Code, type RuntimeExport } from "./source.js";
import { WRAPPERS } from "./wrappers.js";

/** Text is read by its type before zod sees it, so the engine ignores `coerce`. */
const scalar =
  (name: RuntimeExport): TypeEmitter =>
  (schema) => {
    // The options of a format are those of a check.
    if (!schema._zod.traits.has("$ZodCheck")) optionsOf(schema, ["coerce"]);
    return call(name, listIfAny(emitChecks(schema)), messageOf(schema));
  };

const number: TypeEmitter = (schema, scope) => {
  const [first, ...others] = checksOf(schema);
  const { format, abort } = (first?._zod.def ?? {}) as { format?: string; abort?: boolean };
  const isPlainInteger = format === "safeint" && !abort && !messageOf(first!) && !messageOf(schema);
  // This also refuses an option that is not known.
  const general = scalar("number")(schema, scope);
  return isPlainInteger ? call("integer", listIfAny(emitChecks(schema, others))) : general;
};

const READERS = { number: "readNumber", bigint: "readBigInt", boolean: "readBoolean" } as const;

const oneOf: TypeEmitter = (schema, scope) => {
  uncheckedOptionsOf(schema, ["entries", "values"]);
  const values = [...schema._zod.values!];
  if (values.includes(undefined)) throw new NotCompilable("a literal is undefined");
  if (scope.inJson && values.some((value) => typeof value === "bigint")) {
    throw new NotCompilable("a literal inside JSON is a bigint");
  }
  const readers = Object.entries(READERS).filter(([type]) => values.some((value) => typeof value === type));
  const code = call("oneOf", data(values), listIfAny(readers.map(([, name]) => reference(name))), messageOf(schema));
  return values.includes(null) ? call("nullable", code) : code;
};

/** JSON has no such type, so it comes as text there. */
const textInJson =
  (name: "date" | "bigint"): TypeEmitter =>
  (schema, scope) => {
    const code = scalar(name)(schema, scope);
    return scope.inJson ? call("textInJson", code, dataIfAny(name === "date")) : code;
  };

const PLAIN_TYPES: Record<string, TypeEmitter> = {
  string: (schema, scope) =>
    scalar(scope.isQueryText && checksOf(schema).some(isStringFormat) ? "formattedString" : "string")(schema, scope),
  boolean: scalar("boolean"),
  bigint: textInJson("bigint"),
  date: textInJson("date"),
  number,
  enum: oneOf,
  literal: oneOf,
  array(schema, scope) {
    const item = scope.emit(optionsOf(schema, ["element"]).element as Schema, scope);
    return call("array", item, listIfAny(emitChecks(schema)), messageOf(schema));
  },
  ...WRAPPERS,
};

function emit(schema: Schema, scope: Scope): Code {
  const { type } = definitionOf(schema);
  const emitter = PLAIN_TYPES[type] ?? (scope.inJson ? JSON_TYPES[type] : undefined);
  if (!emitter) throw new NotCompilable(`zod's type "${type}" is not compiled here`);
  return emitter(schema, scope);
}

export const emitType = (schema: Schema, scope: Omit<Scope, "emit">): Code => emit(schema, { ...scope, emit });
