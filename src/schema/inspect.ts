import { isPolluted } from "../escape/scalar.js";
import { definitionOf, isSchema, type Check, type Definition, type Schema } from "./definition.js";
import { textTypeOf, type TextType } from "./text-type.js";

/** Remembers a function's result for each schema. */
export function perSchema<Result>(make: (schema: Schema) => Result): (schema: Schema) => Result {
  const results = new WeakMap<Schema, Result>();
  return (schema) => {
    if (!results.has(schema)) results.set(schema, make(schema));
    return results.get(schema)!;
  };
}

export const typeOf = (schema: Schema): string => definitionOf(schema).type;

const LIST_TYPES = ["array", "set", "tuple"];
const RECORD_TYPES = ["record", "object"];
/** They say nothing of a value's shape. */
const LOOSE_TYPES = ["any", "unknown", "custom", "transform"];

export const isListSchema = (schema: Schema): boolean => LIST_TYPES.includes(typeOf(schema));
export const isRecordSchema = (schema: Schema): boolean => RECORD_TYPES.includes(typeOf(schema));
export const isLooseSchema = (schema: Schema): boolean => LOOSE_TYPES.includes(typeOf(schema));

export const isScalarSchema = (leaf: Schema): boolean =>
  !isListSchema(leaf) && !isRecordSchema(leaf) && !isLooseSchema(leaf);

/** `(value) => value`, also minified. */
const IDENTITY = /^\(?(\w+)\)?\s*=>\s*\1$/;

/** `z.fromJSONSchema` checks `uniqueItems` and its kin in the first half of a pipe, which changes nothing. */
export const onlyChecksFirst = /* @__PURE__ */ perSchema((schema) => {
  const { checks, transform } = definitionOf(definitionOf(schema).in ?? schema);
  return typeOf(schema) === "pipe" && !!checks?.length && IDENTITY.test(String(transform));
});

const lazyInner = (schema: Schema): Schema | undefined =>
  typeOf(schema) === "lazy" ? (schema._zod as { innerType?: Schema }).innerType : undefined;

/** The schema that a wrapper stands around. For a pipe, the side that meets the URL. */
export function innerOf(schema: Schema): Schema | undefined {
  const { innerType, in: first, out } = definitionOf(schema);
  return innerType ?? (first && onlyChecksFirst(schema) ? out : first) ?? lazyInner(schema);
}

/** The schemas that stand for the same value, one level in. */
export function alternativesOf(schema: Schema): Schema[] {
  const { options, left, right } = definitionOf(schema);
  const inner = innerOf(schema);
  return inner ? [inner] : left ? [left, right!] : (options ?? []);
}

/** A schema and all that stand for the same value, through wrappers, unions and intersections. */
export const spreadOf = (schema: Schema): Schema[] => [schema, ...alternativesOf(schema).flatMap(spreadOf)];

/** The schemas that a value from a URL may end up with. */
export const leavesOf = /* @__PURE__ */ perSchema((schema): readonly Schema[] =>
  spreadOf(schema).filter((each) => !alternativesOf(each).length),
);

export const takesNull = /* @__PURE__ */ perSchema((schema) =>
  spreadOf(schema).some((each) => typeOf(each) === "nullable" || isLooseSchema(each) || !!each._zod.values?.has(null)),
);

const inPath = /* @__PURE__ */ perSchema((leaf) => textTypeOf(leaf, false));
const inQuery = /* @__PURE__ */ perSchema((leaf) => textTypeOf(leaf, true));

export const textTypeAt = (leaf: Schema, isInQuery = false): TextType => (isInQuery ? inQuery : inPath)(leaf);

/** The schemas of a list's items. */
export function itemSchemasOf(list: Schema): Schema[] {
  const { element, valueType, items = [], rest } = definitionOf(list);
  return [element ?? valueType ?? rest, ...items].filter(isSchema);
}

export function itemSchemaAt(list: Schema, index: number): Schema | undefined {
  const { element, valueType, items, rest } = definitionOf(list);
  return element ?? valueType ?? items?.[index] ?? rest ?? undefined;
}

/** A list whose items are lists. */
export const holdsRows = /* @__PURE__ */ perSchema((schema) =>
  leavesOf(schema).every(
    (leaf) =>
      isListSchema(leaf) && itemSchemasOf(leaf).length && itemSchemasOf(leaf).flatMap(leavesOf).every(isListSchema),
  ),
);

export const holdsTuple = (schema: Schema): boolean => leavesOf(schema).some((leaf) => typeOf(leaf) === "tuple");

export function memberSchemaAt(record: Schema, key: string): Schema | undefined {
  const { shape = {}, valueType, catchall } = definitionOf(record);
  return Object.hasOwn(shape, key) ? shape[key] : (valueType ?? catchall);
}

/** The schemas that a key of a record may have: one for each member of a union or side of an intersection. */
export const membersOf = (schema: Schema, key: string): Schema[] =>
  leavesOf(schema).flatMap((leaf) => memberSchemaAt(leaf, key) ?? []);

export const memberOf = (schema: Schema, key: string): Schema | undefined => membersOf(schema, key)[0];

/** The keys that a schema's objects list. */
export const listedKeys = (schema: Schema): string[] => [
  ...new Set(leavesOf(schema).flatMap((leaf) => Object.keys(definitionOf(leaf).shape ?? {}))),
];

const asksForInherited = /* @__PURE__ */ perSchema((record) => {
  const { shape = {}, keyType } = definitionOf(record);
  return [...Object.keys(shape), ...(keyType?._zod.values ?? [])].some((key) => String(key) in Object.prototype);
});

/** A plain object, unless zod would take something that it inherits, such as `constructor`, for a value. */
export const emptyRecordFor = (records: readonly Schema[]): Record<string, unknown> =>
  records.some(asksForInherited) || isPolluted() ? (Object.create(null) as Record<string, unknown>) : {};

const CHILD_KEYS = ["innerType", "element", "valueType", "catchall", "left", "right", "rest", "in", "out"] as const;

/** The children but for a record's key, changed. Those that may lead back to the schema are changed at first use. */
export function mapChildren(schema: Schema, change: (child: Schema) => Schema): Partial<Definition> {
  const definition = definitionOf(schema);
  const { options, items, shape, getter } = definition;
  const children: Record<string, unknown> = {};
  for (const key of CHILD_KEYS) if (definition[key]) children[key] = change(definition[key]);
  if (options) children.options = options.map(change);
  if (items) children.items = items.map(change);
  if (getter) Object.assign(children, { getter: () => change(lazyInner(schema)!), _cachedInner: undefined });
  if (shape) {
    const getters = Object.keys(shape).map(
      (key) => [key, { get: () => change(shape[key]!), enumerable: true, configurable: true }] as const,
    );
    const deferred = Object.defineProperties({}, Object.fromEntries(getters));
    // zod takes any getter for a cycle, and then remembers each object that it has seen.
    children.shape = traitsOf(schema).has("recursive") ? deferred : { ...deferred };
  }
  return children;
}

function childrenOf(schema: Schema): Schema[] {
  const definition = definitionOf(schema);
  const { options = [], items = [], shape = {} } = definition;
  return [
    ...CHILD_KEYS.map((key) => definition[key]),
    ...options,
    ...items,
    ...Object.values(shape),
    lazyInner(schema),
  ].filter(isSchema);
}

export const isRefinement = (check: Check): boolean => check._zod.def.check === "custom";

const knownTraits = /* @__PURE__ */ new WeakMap<Schema, ReadonlySet<string>>();

/** A getter that makes a new schema for each level has no end. */
const MOST_SCHEMAS = 5000;
const DEEPEST_SCHEMA = 200;

/** Every type used at any depth, and "codec", "oneWay", "refined", "inheritedKey", "recursive" and "endless" where they apply. */
export function traitsOf(schema: Schema): ReadonlySet<string> {
  if (knownTraits.has(schema)) return knownTraits.get(schema)!;
  const traits = new Set<string>();
  const depths = new Map([[schema, 0]]);
  for (const [current, depth] of depths) {
    const { type, reverseTransform, out, checks } = definitionOf(current);
    traits.add(reverseTransform ? "codec" : type);
    if (checks?.some(isRefinement)) traits.add("refined");
    if (asksForInherited(current)) traits.add("inheritedKey");
    if (out && typeOf(out) === "transform") traits.add("oneWay");
    if (depths.size >= MOST_SCHEMAS || depth >= DEEPEST_SCHEMA) traits.add("endless");
    const children = traits.has("endless") ? [schema] : childrenOf(current);
    if (children.includes(schema)) traits.add("recursive");
    for (const child of children) if (!depths.has(child)) depths.set(child, depth + 1);
  }
  knownTraits.set(schema, traits);
  return traits;
}
