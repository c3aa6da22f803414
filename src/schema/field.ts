import { definitionOf, leavesOf, rewrite, traitsOf, type Purpose, type Schema } from "./inspect.js";

/** What a variable's schema means for a URL. Without a schema, the template decides. */
export interface Field {
  /** The schema as rewritten for each purpose. */
  schemas?: Record<Purpose, Schema>;
  /** The schemas that the text is read by. */
  leaves: Schema[];
  optional: boolean;
  nullable?: boolean;
  defaulted?: boolean;
  isList?: boolean;
  isRecord?: boolean;
  /** Its schema says nothing of its shape, as `z.any()`. */
  isLoose?: boolean;
  /** Empty text is a value. */
  isText: boolean;
  /** A bare key means true. */
  isFlag?: boolean;
  hasCodec?: boolean;
  oneWay?: boolean;
  /** A value can pass its schema and still not read back, so `build` tries. */
  doubtful?: boolean;
  /** Of one known type, with the same schema in both directions. */
  isPlain?: boolean;
}

export const isListSchema = (schema: Schema): boolean => /^(array|set|tuple)$/.test(definitionOf(schema).type);

const LOOSE = /^(any|unknown|custom|transform)$/;

function holdsText(schema: Schema): boolean {
  return leavesOf(schema, undefined, true).some((leaf) => {
    const { type, element, valueType, items } = definitionOf(leaf);
    const item = element ?? valueType ?? items?.[0];
    return item
      ? leavesOf(item).some((inner) => !isListSchema(inner) && holdsText(inner))
      : /string|template/.test(type) || LOOSE.test(type) || leaf._zod.values?.has("");
  });
}

const fields = /* @__PURE__ */ new WeakMap<Schema, Field>();

export function fieldOf(schema: Schema): Field {
  let field = fields.get(schema);
  if (field) return field;
  const wire = rewrite(schema, "wire");
  const build = rewrite(schema, "build");
  const types = new Set<string>();
  const leaves = leavesOf(wire);
  const holds = (value: null | undefined): boolean => leaves.some((leaf) => leaf._zod.values?.has(value));
  const isType = (pattern: RegExp, among = leaves): boolean =>
    among.some((leaf) => pattern.test(definitionOf(leaf).type));
  const traits = traitsOf(schema);
  leavesOf(schema, types);
  field = {
    schemas: { parse: rewrite(schema, "parse"), wire, build },
    leaves,
    optional: (types.has("optional") || holds(undefined)) && !types.has("nonoptional"),
    nullable: types.has("nullable") || holds(null),
    defaulted: types.has("default") || types.has("prefault") || types.has("catch"),
    isList: leaves.some(isListSchema),
    isRecord: isType(/^(record|object)$/),
    isLoose: isType(LOOSE),
    isText: holdsText(wire),
    isFlag: leavesOf(wire, undefined, true).some(
      (leaf) => definitionOf(leaf).type === "boolean" || leaf._zod.values?.has(true),
    ),
    hasCodec: traitsOf(wire).has("codec"),
    oneWay: traits.has("oneWay"),
    doubtful: ["codec", "pipe", "custom", "union", "bigint", "record", "object", "tuple"].some((trait) =>
      traits.has(trait),
    ),
  };
  field.isPlain = !(traits.has("catch") || field.doubtful || field.isLoose);
  fields.set(schema, field);
  return field;
}

export const TEXT_FIELD: Field = { leaves: [], optional: true, isLoose: true, isText: true };
export const REQUIRED_TEXT: Field = { leaves: [], optional: false, nullable: true, isLoose: true, isText: true };

/** The field of an array's items, or the field itself where it is no array. */
export function itemField(field: Field): Field {
  const element = field.leaves[0] && definitionOf(field.leaves[0]).element;
  return element ? fieldOf(element) : field;
}

/** The keys that an object schema lists. */
export const listedKeys = (field: Field): string[] => [
  ...new Set(field.leaves.flatMap((leaf) => Object.keys(definitionOf(leaf).shape ?? {}))),
];

/** Whether a query set takes keys that its schema does not list. */
export const isOpen = (field: Field): boolean =>
  !field.isRecord || field.leaves.some((leaf) => definitionOf(leaf).valueType ?? definitionOf(leaf).catchall);

/** The schema of one key of a query set. */
export function memberOf(field: Field, key: string): Schema | undefined {
  for (const leaf of field.leaves) {
    const { shape = {}, valueType, catchall } = definitionOf(leaf);
    const schema = Object.hasOwn(shape, key) ? shape[key] : (valueType ?? catchall);
    if (schema) return schema;
  }
  return undefined;
}

export function memberField(field: Field, key: string): Field {
  const schema = memberOf(field, key);
  return schema ? fieldOf(schema) : TEXT_FIELD;
}
