// Each reader gives the text back where it cannot read it, so that zod reports it and `.catch` can catch it.
import { readBigInt } from "./scalars/bigint.js";
import { readBoolean } from "./scalars/boolean.js";
import { readDate } from "./scalars/date.js";
import { readNumber } from "./scalars/number.js";
import { copySchema, definitionOf, type Schema } from "./schema.js";
import type { Text } from "./unreadable.js";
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

export function textTypeOf(leaf: Schema, inQuery: boolean): TextType {
  const { type, format, checks } = definitionOf(leaf);
  const typedValues = [...(leaf._zod.values ?? [])].filter((value) => READERS[typeof value]);
  const readValue = (text: string): unknown =>
    leaf._zod.values!.has(text) ? text : (typedValues.find((value) => READERS[typeof value]!(text) === value) ?? text);
  const readExactly = typedValues.length ? readValue : READERS[type];

  const formats = checks?.filter(({ _zod }) => _zod.def.check.endsWith("format"));
  const mayMend = inQuery && (type !== "string" || !!format || !!formats?.length);
  let bare: Schema | undefined;
  function fits(text: string): boolean {
    bare ??= copySchema(leaf, {
      coerce: false,
      checks: formats,
    });
    return passes(bare, readExactly ? readExactly(text) : text);
  }
  /** A "+" that nobody escaped arrives from a query as a space. */
  function mendPluses(text: string): unknown {
    const mended = text.replaceAll(" ", "+");
    return !fits(text) && fits(mended) ? read(mended) : text;
  }
  function read(text: Text): unknown {
    if (typeof text !== "string") return text;
    const input = readExactly ? readExactly(text) : text;
    return mayMend && input === text && text.includes(" ") ? mendPluses(text) : input;
  }
  return { read, fits };
}
