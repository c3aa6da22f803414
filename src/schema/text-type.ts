// Each reader gives the text back where it cannot read it, so that zod reports it and `.catch` can catch it.
import { readBigInt } from "../values/scalars/bigint.js";
import { readBoolean } from "../values/scalars/boolean.js";
import { readDate } from "../values/scalars/date.js";
import { readNumber } from "../values/scalars/number.js";
import type { Text } from "../values/unreadable.js";
import { definitionOf, isOverwrite, type Check, type Schema } from "./definition.js";
import { guardedCopy } from "./guard.js";
import { passes } from "./validate.js";

export const READERS: Record<string, ((text: string) => unknown) | undefined> = {
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,
  date: readDate,
};

/** How text stands for the values of a schema that holds no other schema. */
export interface TextType {
  /** The value for zod to judge. */
  readonly read: (text: Text) => unknown;
  /** Whether the text has the type and format. Bounds and refinements have no say. */
  readonly fits: (text: string) => boolean;
}

const isFormat = ({ _zod }: Check): boolean => _zod.def.check.endsWith("format");

export function textTypeOf(leaf: Schema, inQuery: boolean): TextType {
  const { type, format, checks } = definitionOf(leaf);
  const typedValues = [...(leaf._zod.values ?? [])].filter((value) => READERS[typeof value]);
  const readValue = (text: string): unknown =>
    leaf._zod.values!.has(text) ? text : (typedValues.find((value) => READERS[typeof value]!(text) === value) ?? text);
  const readExactly = typedValues.length ? readValue : READERS[type];

  const formats = checks?.filter(isFormat);
  const mayMend = inQuery && (type !== "string" || !!format || !!formats?.length);
  const withOnly = (checks: Check[] = []): Schema => guardedCopy(leaf, { coerce: false, checks });
  let bare: Schema | undefined;
  let tidying: Schema | undefined;
  function fits(text: string): boolean {
    bare ??= withOnly(formats);
    return passes(bare, readExactly ? readExactly(text) : text);
  }
  /** A "+" that nobody escaped arrives from a query as a space. A space that `.trim()` takes off was none. */
  function mendPluses(text: string): unknown {
    const mended = text.replaceAll(" ", "+");
    tidying ??= withOnly(checks?.filter((check) => isFormat(check) || isOverwrite(check)));
    return !fits(text) && fits(mended) && !passes(tidying, text) ? read(mended) : text;
  }
  function read(text: Text): unknown {
    if (typeof text !== "string") return text;
    const input = readExactly ? readExactly(text) : text;
    return mayMend && input === text && text.includes(" ") ? mendPluses(text) : input;
  }
  return { read, fits };
}
