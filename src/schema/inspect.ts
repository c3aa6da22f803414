import { util, type $ZodCheck, type $ZodType } from "zod/v4/core";

export type Schema = $ZodType;

/** The parts of zod's definitions that this folder reads. */
export interface Definition {
  type: string;
  coerce?: boolean;
  checks?: $ZodCheck<unknown>[];
  innerType?: Schema;
  element?: Schema;
  keyType?: Schema;
  valueType?: Schema;
  catchall?: Schema;
  left?: Schema;
  rest?: Schema | null;
  in?: Schema;
  out?: Schema;
  options?: Schema[];
  items?: Schema[];
  shape?: Record<string, Schema>;
  getter?: () => Schema;
  reverseTransform?: unknown;
}

export const isSchema = (value: unknown): value is Schema => !!(value as Schema | undefined)?._zod;

export const definitionOf = (schema: Schema): Definition => schema._zod.def as Definition;

const lazyInner = (schema: Schema): Schema | undefined => (schema._zod as { innerType?: Schema }).innerType;

/** The schema that a wrapper stands around. For a pipe, the side that meets the URL. */
export function innerOf(schema: Schema): Schema | undefined {
  const definition = definitionOf(schema);
  return definition.innerType ?? definition.in ?? definition.left ?? lazyInner(schema);
}

/** The schemas that a value may end up with, past wrappers and unions. Adds each type on the way to `types`. */
export function leavesOf(schema: Schema, types?: Set<string>, decoded?: boolean): Schema[] {
  const { type, options, out, reverseTransform } = definitionOf(schema);
  const inner = decoded && reverseTransform ? out : innerOf(schema);
  types?.add(type);
  return (inner ? [inner] : options)?.flatMap((child) => leavesOf(child, types, decoded)) ?? [schema];
}

const CHILD_KEYS = [
  "innerType",
  "element",
  "valueType",
  "catchall",
  "left",
  "right",
  "rest",
  "in",
  "options",
  "items",
  "shape",
];

/** Every type used at any depth, and "codec", "oneWay" and "coerce" where they apply. */
export function traitsOf(schema: Schema): Set<string> {
  const traits = new Set<string>();
  const all = new Set([schema]);
  for (const current of all) {
    const definition = definitionOf(current);
    traits.add(definition.reverseTransform ? "codec" : definition.type);
    if (definition.coerce) traits.add("coerce");
    if (definition.out && definitionOf(definition.out).type === "transform") traits.add("oneWay");
    for (const child of [definition.out, lazyInner(current)]) if (child) all.add(child);
    mapChildren(definition, (child) => all.add(child) && child);
  }
  return traits;
}

function mapChildren(definition: Definition, change: (child: Schema) => Schema): Partial<Definition> {
  const map = (value: Schema | Schema[] | Record<string, Schema>): unknown =>
    isSchema(value)
      ? change(value)
      : Array.isArray(value)
        ? value.map(change)
        : Object.fromEntries(Object.entries(value).map(([key, child]) => [key, change(child)]));
  const children = definition as unknown as Record<string, Schema | undefined>;
  return Object.fromEntries(CHILD_KEYS.flatMap((key) => (children[key] ? [[key, map(children[key])]] : [])));
}

/**
 * - `parse`: as written, but without coercion, since text is read by type before zod sees it.
 * - `wire`: also without `.catch` and one-way transforms. Forward it gives what `build` takes; backward it encodes.
 * - `build`: also with each codec and pipe reduced to its output side.
 */
export type Purpose = "parse" | "wire" | "build";

/** Gives the same instance where nothing needs to change, so a compiled schema stays compiled. */
export function rewrite(schema: Schema, purpose: Purpose, parents: Schema[] = []): Schema {
  const traits = traitsOf(schema);
  const changing = purpose === "parse" ? [] : ["catch", "oneWay", ...(purpose === "build" ? ["codec", "pipe"] : [])];
  if (parents.includes(schema) || !["coerce", ...changing].some((trait) => traits.has(trait))) return schema;

  const again = (child: Schema): Schema => rewrite(child, purpose, [...parents, schema]);
  const definition = definitionOf(schema);
  const { type, out, checks } = definition;
  const isOneWay = purpose !== "parse" && traits.has("oneWay");
  // A default around a transform is an output, which has no spelling.
  if (type === "lazy" || (type === "catch" && purpose !== "parse") || (isOneWay && (out || type === "default"))) {
    return again(innerOf(schema)!);
  }
  if (out && purpose === "build") return again(out);
  // Refinements expect the transform's output. mergeDefs keeps a default's getter from running once for all.
  const kept = checks?.filter((check) => !isOneWay || !/custom|overwrite/.test(check._zod.def.check));
  const changes = { ...mapChildren(definition, again), coerce: false, checks: kept };
  return new schema._zod.constr(util.mergeDefs(definition, changes));
}
