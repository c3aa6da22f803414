// Under the format `json`, a variable that is no list or object, or has no schema.
import { refuse } from "../../errors.js";
import { isList, isRecord, itemsOf, toText } from "../../escape/scalar.js";
import { tryUnescape } from "../../escape/text.js";
import {
  losesDigits,
  NEEDS_SCHEMA,
  opensList,
  opensNested,
  parseNested,
  toRaw,
  tryJson,
} from "../../formats/json-text.js";
import { Unreadable } from "../../values/unreadable.js";
import { scalar } from "../spellings/scalar.js";
import { presentRaw, type Spelling } from "../spellings/spelling.js";
import { passes } from "../types/type.js";
import { readJson } from "./walk.js";

const scalarOf = (text: string | undefined): unknown => (text && !opensNested(text) ? tryJson(text) : undefined);

/** With `takesNullText`, `null` is text unless the type is nullable. */
export const jsonScalar = (takesNullText?: boolean): Spelling => ({
  write: (value, { prefix }) => prefix + toRaw(value),
  read(entries, place) {
    const { type } = place;
    const [first, second] = entries.filter((entry) => presentRaw(entry, place) !== undefined);
    // A checkbox wins over the hidden field before it.
    const text = first?.raw && !(second && type.isFlag) ? tryUnescape(first.raw) : undefined;
    const data = scalarOf(text);
    if (data === null && (type.nullable || !takesNullText)) return type.nullable ? data : undefined;
    if (typeof data === "string") return readJson(type, data, { keptDigits: () => true });
    // Only a union has a use for JSON's own type.
    const isTyped = typeof data === "boolean" || (typeof data === "number" && !losesDigits(text!));
    return type.isLossy && isTyped && passes(type, data) ? data : scalar.read(entries, place);
  },
});

const untypedWriter =
  (asList: boolean): Spelling["write"] =>
  (value, { prefix }) => {
    const items = itemsOf(value);
    if (items.some((item) => item == null || isRecord(item) || isList(item))) refuse(NEEDS_SCHEMA);
    return items.length ? prefix + toRaw(asList ? items : value) : "";
  };

export const jsonText = (): Spelling => ({
  write: untypedWriter(false),
  read(entries, place) {
    const text = scalar.read(entries, place);
    const data = typeof text === "string" ? scalarOf(text) : undefined;
    return typeof data === "string" ? data : text;
  },
});

export const jsonTexts = (plain: Spelling): Spelling => ({
  ...plain,
  write: untypedWriter(true),
  read(entries, place) {
    const text = entries.length === 1 && scalar.read(entries, place);
    const data = typeof text === "string" && opensList(text) ? parseNested(text) : undefined;
    if (data === undefined) return plain.read(entries, place);
    return data instanceof Unreadable ? data : itemsOf(data).map(toText);
  },
});
