// All of zod that the plugin runs: what makes a schema, and nothing that parses, configures, compiles or calls back.
import { createRequire } from "node:module";
import type { NotCompilable } from "../not-compilable.js";
import type { External } from "../source/packages.js";
import {
  Closure,
  findWithin,
  isFromZod,
  isPlainObject,
  refusal,
  refuse,
  run,
  toArgument,
  type Site,
} from "./values.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Both a function of zod's and a method of its schemas. */
const SHARED = words(`
  optional exactOptional nullable nullish nonoptional prefault catch readonly array pipe transform
  check refine superRefine overwrite describe meta
  extend safeExtend merge pick omit partial exactPartial required catchall keyof
  gt gte lt lte positive negative nonpositive nonnegative multipleOf int size length
  regex includes startsWith endsWith lowercase uppercase trim normalize toLowerCase toUpperCase slugify
  email url jwt emoji guid uuid uuidv4 uuidv6 uuidv7 nanoid cuid cuid2 ulid xid ksuid
  base64 base64url ipv4 ipv6 cidrv4 cidrv6 e164 date`);

const FUNCTIONS = new Set([
  ...SHARED,
  ...words(`
    string number boolean bigint null undefined any unknown never void nan literal enum nativeEnum
    float32 float64 int32 uint32 int64 uint64 httpUrl hostname hex hash mac creditCard iban currencyCode
    object strictObject looseObject record partialRecord looseRecord tuple set map
    union xor discriminatedUnion intersection templateLiteral stringFormat stringbool json
    codec preprocess lazy custom _default minimum maximum minLength maxLength minSize maxSize
    iso.date iso.time iso.datetime iso.duration
    coerce.string coerce.number coerce.boolean coerce.bigint coerce.date`),
]);

const METHODS = new Set([
  ...SHARED,
  ...words(`
    default or and brand with min max nonempty step safe finite datetime time duration
    strict strip loose passthrough extract exclude rest unwrap removeDefault removeCatch`),
]);

const PROPERTIES = new Set(words("shape options enum element value keyType valueType minValue maxValue"));

/** Namespaces of constants, such as `z.regexes.email`. */
const CONSTANTS = new Set(["regexes", "TimePrecision"]);

/** These give an object schema, which keeps its members' schemas in its shape. */
const SHAPING = new Set(["object", "extend", "pick", "omit"]);

/** Schemas that were given a function of the app's, with the refusal for a route that uses one. */
const withFunction = new WeakMap<object, NotCompilable>();

const isClosure = (value: unknown): value is Closure => value instanceof Closure;
const hasFunction = (value: unknown): value is object => withFunction.has(value as object);

/** The refusal for a function of the app's anywhere in a value. Without `inShapes`, objects' members do not count. */
export function functionWithin(value: unknown, inShapes = true): NotCompilable | undefined {
  const closure = findWithin(value, isClosure);
  if (closure) return refusal(closure, "is your own function, which the plugin cannot compile");
  const shapeOf = (schema: unknown): unknown => (inShapes && isFromZod(schema) ? schema.shape : undefined);
  const isAtFault = (part: unknown): part is object =>
    hasFunction(part) || (!!shapeOf(part) && !!functionWithin(shapeOf(part)));
  const schema = findWithin(value, isAtFault);
  return schema && (withFunction.get(schema) ?? functionWithin(shapeOf(schema)));
}

/** What zod gets in place of a function of the app's. */
const toStandIn = (value: unknown, site: Site): (() => never) =>
  isClosure(value) ? () => refuse(value, "is your own function, which the plugin cannot compile") : refuse(site);

function refuseId(name: string, args: unknown[], site: Site): void {
  const isRegistered = name === "meta" && isPlainObject(args[0]) && "id" in args[0];
  if (isRegistered) refuse(site, "registers an id, which other code can look up");
}

/**
 * A shape's members are left out of what makes the object itself one with a function, so that `.pick()` can leave a
 * refined member behind.
 */
function functionIn(name: string, owner: unknown, args: unknown[]): NotCompilable | undefined {
  if (!SHAPING.has(name)) return functionWithin([owner, args]);
  const ownArguments = args.map((argument) =>
    isPlainObject(argument) ? Object.values(argument).filter((member) => !isFromZod(member)) : argument,
  );
  return functionWithin([owner, ownArguments], false);
}

function construct(owner: unknown, name: string, args: unknown[], site: Site): unknown {
  refuseId(name, args, site);
  const maker = (owner as Record<string, unknown> | undefined)?.[name];
  if (typeof maker !== "function") refuse(site, "is not in the app's version of zod");
  const given = toArgument(args, (other) => toStandIn(other, site)) as unknown[];
  const made = run(site, () => Reflect.apply(maker, owner, given) as unknown);
  if (!isFromZod(made)) refuse(site, "is not a zod 4 schema");
  const cause = functionIn(name, isFromZod(owner) ? owner : undefined, args);
  if (cause) withFunction.set(made, cause);
  return made;
}

/** The zod that the module itself would get, since checks and formats differ between versions. */
function exportAt(source: string, path: readonly string[], site: Site): unknown {
  const zod = run(site, () => createRequire(site.context.module.file)(source) as unknown);
  return path.reduce((owner, key) => (owner as Record<string, unknown> | undefined)?.[key], zod);
}

export function callZod({ source, path, name }: External, args: unknown[], site: Site): unknown {
  if (!FUNCTIONS.has(name)) refuse(site, "is a zod function that the plugin does not support");
  return construct(exportAt(source, path.slice(0, -1), site), path.at(-1)!, args, site);
}

export function callSchema(schema: object, method: string, args: unknown[], site: Site): unknown {
  if (!METHODS.has(method)) refuse(site, `calls .${method}(), which the plugin does not support`);
  return construct(schema, method, args, site);
}

export const readSchema = (schema: Record<string, unknown>, key: string, site: Site): unknown =>
  PROPERTIES.has(key) && key in schema ? schema[key] : refuse(site);

/** Any other export stays a name, until it is called. */
export function readZod(external: External, site: Site): unknown {
  const { source, path } = external;
  if (path.length !== 2 || !CONSTANTS.has(path[0]!)) return external;
  const value = exportAt(source, path, site);
  return value instanceof RegExp || typeof value === "number" ? value : refuse(site);
}
