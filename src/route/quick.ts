import { escapeText, tryUnescape } from "../escape/text.js";
import type { Field } from "../schema/field.js";
import { definitionOf, type Schema } from "../schema/inspect.js";
import { readLeaf } from "../schema/read.js";
import { attempt, REJECTED } from "../schema/run.js";
import { READERS, type Reader } from "../schema/text.js";
import { defaultOf } from "../schema/write.js";
import { isSlot, type Slot } from "../template/tree.js";
import type { Plan } from "./plan.js";

type Params = Record<string, unknown>;

/**
 * Short cuts for a plain route: literal text, variables that fill one segment, and query keys that
 * hold one scalar. Each gives undefined for anything unusual, faults included, and the general
 * path then decides. So they never refuse, and never say more than it would.
 */
export interface Quick {
  build: (params: unknown) => string | undefined;
  parse: (url: string) => Params | undefined;
  /** Takes the raw path values from index 1 on, as a regular expression's match holds them. */
  read: (raws: readonly (string | undefined)[], query: string | undefined) => Params | undefined;
}

interface Place {
  name: string;
  /** The literal text before a path value, or the "key=" of a query value. */
  lead: string;
  field: Field;
  /** Undefined where there is none, or the whole object is validated at once. */
  schema: Schema | undefined;
  reader: Reader | undefined;
}

/** Characters that `URL` leaves as they are in a path segment. */
export const SEGMENT_CHARS = "\\w!$-.:;=@~";
/** A query that `URL` leaves as it is, or changes only in spelling. */
export const QUERY_TAIL = '(?:\\?([!-"$-~]*))?$';

const isPlainField = (field: Field): boolean =>
  !field.parse ||
  (field.parse === field.build && !field.doubtful && !field.isList && !field.isLoose && field.leaves.length < 2);

function isPlain({ tree, fields, rules, options, needsOrigin, pinned }: Plan): boolean {
  const isPlainSlot = (slot: Slot): boolean =>
    slot.whole &&
    !slot.explode &&
    !slot.pattern &&
    !slot.isSet &&
    !(slot.name in Object.prototype) &&
    (slot.part === "query"
      ? slot.operator !== "+"
      : slot.part === "path" && !slot.multi && !slot.removable && !fields.get(slot.name)!.defaulted);
  return (
    !(
      tree.positional ||
      tree.relative ||
      tree.anyPath ||
      tree.fragment ||
      tree.page !== undefined ||
      (needsOrigin && !tree.host)
    ) &&
    !(
      rules.refiners.length ||
      rules.isStrict ||
      pinned ||
      options.sortQuery ||
      options.space === "+" ||
      options.defaults === "write"
    ) &&
    tree.path.length > 0 &&
    tree.slots.length === fields.size &&
    tree.slots.every(isPlainSlot) &&
    [...fields.values()].every(isPlainField) &&
    tree.query.every(({ value, slot, lead }) => slot && value.length < 2 && !/[%+]/.test(lead))
  );
}

function writeScalar(value: unknown): string | undefined {
  if (typeof value === "string") return escapeText(value);
  return Number.isSafeInteger(value) || typeof value === "boolean" ? `${value as number}` : undefined;
}

export const quickOf = (plan: Plan): Quick | false => (plan.quick ??= isPlain(plan) && createQuick(plan));

function createQuick(plan: Plan): Quick {
  const { tree, fields, rules, maxLength } = plan;
  const isWhole =
    rules.fields.size === fields.size &&
    [...fields].every(
      ([name, field]) => rules.wholeSchema && definitionOf(rules.wholeSchema).shape![name] === field.parse,
    );
  const object = isWhole ? rules.wholeSchema : undefined;
  const placeOf = ({ name }: Slot, lead: string): Place => {
    const field = fields.get(name)!;
    const [leaf] = field.leaves;
    const reader =
      leaf && (leaf._zod.values ? (text: string) => readLeaf(leaf, text) : READERS[definitionOf(leaf).type]);
    return { name, lead, field, schema: object ? undefined : field.parse, reader };
  };

  const inPath: Place[] = [];
  let end = "";
  for (const piece of tree.path) {
    if (isSlot(piece)) inPath.push(placeOf(piece, end));
    end = isSlot(piece) ? "" : end + piece;
  }
  const inQuery = tree.query.map(({ slot, lead }) => placeOf(slot!, lead));
  const origin = tree.host
    ? `${tree.scheme ? `${tree.scheme as string}:` : ""}//${tree.credentials ?? ""}${tree.host.join("")}${tree.port ? `:${tree.port as string}` : ""}`
    : "";
  const inherited = Object.prototype as Params;

  function build(params: unknown = {}): string | undefined {
    if (typeof params !== "object" || !params || Array.isArray(params)) return undefined;
    const values = (object ? attempt(object, params) : params) as Params | typeof REJECTED;
    if (values === REJECTED) return undefined;
    let url = origin;
    for (const { name, lead, schema } of inPath) {
      const text = writeScalar(schema ? attempt(schema, values[name]) : values[name]);
      if (!text || text === "." || text === ".." || inherited[name] !== undefined) return undefined;
      url += lead + text;
    }
    url += end;
    let separator = "?";
    for (const { name, lead, field, schema } of inQuery) {
      const given = values[name];
      if (inherited[name] !== undefined) return undefined;
      if (given == null) {
        if (field.optional || field.defaulted || (given === null && field.nullable)) continue;
        return undefined;
      }
      const value = schema ? attempt(schema, given) : given;
      if (field.defaulted && value === defaultOf(field)) continue;
      const text = writeScalar(value);
      if (text === undefined) return undefined;
      url += separator + lead + text;
      separator = "&";
    }
    return url.length > maxLength ? undefined : url;
  }

  /** Stores a value, and says whether it could. */
  function put(params: Params, { name, field, schema, reader }: Place, raw: string | undefined): boolean {
    let value: unknown;
    if (raw === undefined) {
      if (field.nullable && !field.optional && !field.defaulted) value = null;
    } else {
      const text = tryUnescape(raw);
      if (text === undefined || (!text && !field.isText)) return false;
      value = reader ? reader(text) : text;
    }
    if (schema) value = attempt(schema, value);
    if (value !== undefined) params[name] = value;
    return value !== REJECTED && (raw !== undefined || inherited[name] === undefined);
  }

  const read: Quick["read"] = (raws, query) => {
    const params: Params = {};
    for (let index = 0; index < inPath.length; index++)
      if (!put(params, inPath[index]!, raws[index + 1])) return undefined;
    if (inQuery.length) {
      const found = findValues(inQuery, query ?? "");
      if (!found) return undefined;
      for (let index = 0; index < inQuery.length; index++)
        if (!put(params, inQuery[index]!, found[index])) return undefined;
    }
    const output = object ? attempt(object, params) : params;
    return output === REJECTED ? undefined : (output as Params);
  };

  let pattern: RegExp | undefined;
  function parse(url: string): Params | undefined {
    if (plan.needsOrigin || url.length > maxLength) return undefined;
    const quote = (text: string): string => text.replace(/[$(-+.[\]]/g, "\\$&");
    pattern ??= new RegExp(
      `^(?!//)${inPath.map(({ lead }) => `${quote(lead)}(?!\\.|%2[eE])([${SEGMENT_CHARS}]+)`).join("")}${quote(end)}${QUERY_TAIL}`,
    );
    const raws = pattern.exec(url);
    return raws ? read(raws, raws[inPath.length + 1]) : undefined;
  }

  return { build, parse, read };
}

/** The first raw value of each place's key. Undefined where a key is bare or escaped. */
function findValues(places: Place[], query: string): (string | undefined)[] | undefined {
  const found = new Array<string | undefined>(places.length);
  for (let start = 0, end; start < query.length; start = end + 1) {
    end = query.indexOf("&", start);
    if (end < 0) end = query.length;
    let index = 0;
    while (index < places.length && !query.startsWith(places[index]!.lead, start)) index++;
    if (index < places.length) {
      const raw = query.slice(start + places[index]!.lead.length, end);
      found[index] ??= raw.includes("+") ? raw.replaceAll("+", " ") : raw;
    } else if (!/^[^%=]*=/.test(query.slice(start, end))) return undefined;
  }
  return found;
}
