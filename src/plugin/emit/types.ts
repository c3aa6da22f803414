// From a zod schema to the runtime's type.
import { copyData, isSame } from "../../values/data.js";
import { definitionOf, layersOf, type Schema } from "../../values/schema.js";
import { run } from "../../values/validate.js";
import { NotCompilable } from "../not-compilable.js";
import { checksOf, emitChecks } from "./checks.js";
import { constantOf, messageOf, optionsOf } from "./definition.js";
import { call, data, listIfAny, makerOf, reference, type Code, type RuntimeExport } from "./source.js";

type TypeEmitter = (schema: Schema) => Code;

/** Text is read by its type before zod sees it, so the engine ignores `coerce`. */
const scalar =
  (name: RuntimeExport): TypeEmitter =>
  (schema) => {
    // The options of a format are those of a check.
    if (!schema._zod.traits.has("$ZodCheck")) optionsOf(schema, ["coerce"]);
    return call(name, listIfAny(emitChecks(schema)), messageOf(schema));
  };

const number: TypeEmitter = (schema) => {
  const [first, ...others] = checksOf(schema);
  const { format, abort } = (first?._zod.def ?? {}) as { format?: string; abort?: boolean };
  const isPlainInteger = format === "safeint" && !abort && !messageOf(first!) && !messageOf(schema);
  // This also refuses an option that is not known.
  const general = scalar("number")(schema);
  return isPlainInteger ? call("integer", listIfAny(emitChecks(schema, others))) : general;
};

/** The definition of a schema that the runtime has no checks for. */
export function uncheckedOptionsOf(schema: Schema, known: readonly string[]): ReturnType<typeof optionsOf> {
  if (emitChecks(schema).length) throw new NotCompilable(`a check stands on a ${definitionOf(schema).type}`);
  return optionsOf(schema, known);
}

const READERS = { number: "readDecimal", bigint: "readBigInt", boolean: "readBoolean" } as const;

const oneOf: TypeEmitter = (schema) => {
  uncheckedOptionsOf(schema, ["entries", "values"]);
  const values = [...schema._zod.values!];
  if (values.includes(undefined)) throw new NotCompilable("a literal is undefined");
  const readers = Object.entries(READERS).filter(([type]) => values.some((value) => typeof value === type));
  const code = call("oneOf", data(values), listIfAny(readers.map(([, name]) => reference(name))), messageOf(schema));
  return values.includes(null) ? call("nullable", code) : code;
};

function innerOf(wrapper: Schema, ...known: string[]): Schema {
  return uncheckedOptionsOf(wrapper, ["innerType", ...known]).innerType as Schema;
}

const DEFAULT_TYPES = ["default", "prefault"];

const hasLayer = (schema: Schema, types: readonly string[]): boolean =>
  layersOf(schema).some((layer) => types.includes(definitionOf(layer).type));

/** Around a default it changes nothing: zod still gives that default. */
const optional: TypeEmitter = (schema) => {
  const inner = innerOf(schema);
  const { value } = run(schema, undefined);
  if (value !== undefined) return emitType(inner);
  if (hasLayer(inner, DEFAULT_TYPES) && run(inner, undefined).value !== undefined) {
    throw new NotCompilable("an optional schema hides a default");
  }
  return call("optional", emitType(inner));
};

const nonoptional: TypeEmitter = (schema) => {
  const inner = innerOf(schema);
  const { value, issues } = run(inner, undefined);
  const mayBeUndefined = !issues.length && value === undefined;
  if (hasLayer(inner, mayBeUndefined ? [...DEFAULT_TYPES, "catch"] : ["catch"])) {
    throw new NotCompilable("a required schema may be left without a value");
  }
  if (!mayBeUndefined) return emitType(inner);
  return call("required", emitType(inner), messageOf(schema));
};

/** A prefault that its schema takes as it is differs in nothing from a default. */
const withDefault: TypeEmitter = (schema) => {
  const inner = emitType(innerOf(schema, "defaultValue"));
  const { type, defaultValue } = definitionOf(schema);
  if (type === "prefault" && hasLayer(schema, ["catch"])) throw new NotCompilable("a .prefault stands on a .catch");
  const { value, issues } = run(schema, undefined);
  if (issues.length || !isSame(value, defaultValue)) {
    throw new NotCompilable("a default is refused or changed by its schema, or differs each time");
  }
  return call("withDefault", inner, makerOf(value));
};

const withCatch: TypeEmitter = (schema) =>
  call(
    "withCatch",
    emitType(innerOf(schema, "catchValue")),
    makerOf(copyData(constantOf(definitionOf(schema).catchValue!, "a .catch"))),
  );

const EMITTERS: Record<string, TypeEmitter | undefined> = {
  string: scalar("string"),
  boolean: scalar("boolean"),
  bigint: scalar("bigint"),
  date: scalar("date"),
  number,
  enum: oneOf,
  literal: oneOf,
  array(schema) {
    const item = emitType(optionsOf(schema, ["element"]).element as Schema);
    return call("array", item, listIfAny(emitChecks(schema)), messageOf(schema));
  },
  optional,
  nonoptional,
  nullable: (schema) => call("nullable", emitType(innerOf(schema))),
  readonly: (schema) => call("readonly", emitType(innerOf(schema))),
  default: withDefault,
  prefault: withDefault,
  catch: withCatch,
};

export function emitType(schema: Schema): Code {
  const { type } = definitionOf(schema);
  const emit = EMITTERS[type];
  if (!emit) throw new NotCompilable(`the compiler does not know zod's type "${type}"`);
  return emit(schema);
}
