import type { UrlIssue } from "../errors.js";
import { isRecord } from "../escape/scalar.js";
import { unescapeText } from "../escape/text.js";
import { isListSchema, listedKeys, memberField, memberOf, type Field } from "./field.js";
import { definitionOf, innerOf, leavesOf, rewrite, type Purpose, type Schema } from "./inspect.js";
import { accepts, run } from "./run.js";
import { readerOf } from "./text.js";

/** `text` is the value read as a scalar, and `items` the same value read as a list. */
function readTyped(schema: Schema, text: string, items = [text], isMany?: boolean): unknown {
  const inner = innerOf(schema);
  if (inner) return readTyped(inner, text, items, isMany);
  const { type, options, element, valueType, items: places, rest } = definitionOf(schema);
  if (options) {
    const lists = options.filter((option) => isMany && leavesOf(option).some(isListSchema));
    const members = [...lists, ...options];
    const member = members.find((option) => accepts(option, readTyped(option, text, items)));
    return readTyped(member ?? members[0]!, text, items);
  }
  if (!isListSchema(schema)) return readerOf(schema)?.(text) ?? text;
  const values = items.map((item, index) => {
    const itemSchema = element ?? valueType ?? places?.[index] ?? rest;
    return itemSchema ? readTyped(itemSchema, item) : item;
  });
  return type === "set" ? new Set(values) : values;
}

/** What zod is given for a variable that is not in the URL. */
function absentValue(field: Field): unknown {
  if (field.optional || field.defaulted) return undefined;
  if (field.nullable) return null;
  const list = field.leaves.find(isListSchema);
  return list ? readTyped(list, "", []) : field.isRecord ? readSet(field, [], true) : undefined;
}

/** Drops what counts as absent: empty text, unless the type is text, and a bare key, unless it is a flag too. */
export const presentRaws = (field: Field, raws: (string | null)[] = []): (string | null)[] =>
  raws.filter((raw) => raw || field.isText || (raw === null && field.isFlag));

/** Turns escaped text into the value that zod is given. `splitItems` is passed where a list may be read. */
export function readField(field: Field, raws: (string | null)[], splitItems?: (raw: string) => string[]): unknown {
  const wire = field.schemas?.wire;
  const [first] = raws;
  if (first === undefined) return absentValue(field);
  if (first === null && field.isFlag && !field.isList) return field.hasCodec ? run(wire!, true, [], [], true) : true;
  const text = unescapeText(first ?? "");
  const rawItems = splitItems && raws.flatMap((raw) => splitItems(raw ?? (field.isFlag ? "true" : "")));
  const items = rawItems?.map(unescapeText);
  if (!wire || (field.isLoose && !field.isList)) return wire && !items ? readTyped(wire, text) : (items ?? text);
  // Items that only "%2C" separates may as well be one text.
  return readTyped(wire, text, items, items && items.length > 1 && (raws.length > 1 || /[,/.;]/.test(first!)));
}

/** Reads the pairs of a query set. */
export function readSet(field: Field, pairs: [string, (string | null)[]][], isRequired?: boolean): unknown {
  const entries = new Map<string, unknown>();
  const add = (key: string, raws: (string | null)[]): void => {
    const member = memberField(field, key);
    const asList = member.isList || (member.isLoose && raws.length > 1);
    const value = readField(member, raws, asList ? (raw) => [raw] : undefined);
    if (value !== undefined) entries.set(key, value);
  };
  for (const [key, raws] of pairs) {
    const present = presentRaws(memberField(field, key), raws);
    if (present.length)
      add(key[0] === "\ud800" && !/^.[\udc00-\udfff]/s.test(key) ? unescapeText(key.slice(1)) : key, present);
  }
  if (field.schemas && !entries.size && !isRequired) return absentValue(field);
  for (const key of listedKeys(field)) if (!entries.has(key)) add(key, []);
  const set = Object.fromEntries(entries);
  // Without a prototype, zod cannot mistake `constructor` for a value.
  return field.schemas ? Object.setPrototypeOf(set, null) : set;
}

/** Runs a field's schema. zod drops an own "__proto__" key, so that one is checked and put back here. */
export function validate(
  field: Field,
  purpose: Purpose,
  value: unknown,
  name: string,
  issues: UrlIssue[],
  backward?: boolean,
): unknown {
  const output = run(field.schemas![purpose], value, issues, [name], backward);
  const key = "__proto__";
  const member = isRecord(output) && isRecord(value) && Object.hasOwn(value, key) && memberOf(field, key);
  if (!member) return output;
  for (const leaf of field.leaves) {
    const { keyType } = definitionOf(leaf);
    if (keyType) run(keyType, key, issues, [name, key]);
  }
  return { ...output, [key]: run(rewrite(member, purpose), value[key], issues, [name, key], backward) };
}
