import { definitionOf, layersOf, type Schema } from "../../schema/definition.js";
import { run } from "../../schema/validate.js";
import { copyData, isSame } from "../../values/data.js";
import { NotCompilable } from "../not-compilable.js";
import { uncheckedOptionsOf } from "./checks.js";
import { constantOf, messageOf } from "./definition.js";
import type { TypeEmitter } from "./scope.js";
import { call, dataIfAny, makerOf } from "./source.js";

function innerOf(wrapper: Schema, ...known: string[]): Schema {
  return uncheckedOptionsOf(wrapper, ["innerType", ...known]).innerType as Schema;
}

const DEFAULT_TYPES = ["default", "prefault"];

export const hasLayer = (schema: Schema, types: readonly string[]): boolean =>
  layersOf(schema).some((layer) => types.includes(definitionOf(layer).type));

/** Around a default it changes nothing: zod still gives that default. */
const optional: TypeEmitter = (schema, scope) => {
  const inner = innerOf(schema);
  const { value } = run(schema, undefined);
  if (value !== undefined) return scope.emit(inner, scope);
  if (hasLayer(inner, DEFAULT_TYPES) && run(inner, undefined).value !== undefined) {
    throw new NotCompilable("an optional schema hides a default");
  }
  return call("optional", scope.emit(inner, scope));
};

const nonoptional: TypeEmitter = (schema, scope) => {
  const inner = innerOf(schema);
  const { value, issues } = run(inner, undefined);
  const mayBeUndefined = !issues.length && value === undefined;
  if (hasLayer(inner, mayBeUndefined || scope.isNested ? [...DEFAULT_TYPES, "catch"] : ["catch"])) {
    throw new NotCompilable("a required schema may be left without a value");
  }
  if (!mayBeUndefined) return scope.emit(inner, scope);
  return call("required", scope.emit(inner, scope), messageOf(schema));
};

/** A prefault that its schema takes as it is differs in nothing from a default. */
const withDefault: TypeEmitter = (schema, scope) => {
  const inner = scope.emit(innerOf(schema, "defaultValue"), scope);
  const { type, defaultValue } = definitionOf(schema);
  if (type === "prefault" && hasLayer(schema, ["catch"])) throw new NotCompilable("a .prefault wraps a .catch");
  const { value, issues } = run(schema, undefined);
  if (issues.length || !isSame(value, defaultValue)) {
    throw new NotCompilable("a default is refused or changed by its schema, or differs each time");
  }
  if (value === undefined && scope.inJson) throw new NotCompilable("a default inside JSON is undefined");
  return call("withDefault", inner, makerOf(value));
};

const withCatch: TypeEmitter = (schema, scope) =>
  call(
    "withCatch",
    scope.emit(innerOf(schema, "catchValue"), scope),
    makerOf(copyData(constantOf(definitionOf(schema).catchValue!, "a .catch"))),
    dataIfAny(scope.isNested),
  );

export const WRAPPERS: Record<string, TypeEmitter> = {
  optional,
  nonoptional,
  nullable: (schema, scope) => call("nullable", scope.emit(innerOf(schema), scope)),
  readonly: (schema, scope) => call("readonly", scope.emit(innerOf(schema), scope)),
  default: withDefault,
  prefault: withDefault,
  catch: withCatch,
};
