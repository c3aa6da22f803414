import type { $ZodType } from "zod/v4/core";
import { invalid, refuse } from "../errors.js";
import { MISSING } from "../escape/scalar.js";
import type { SchemaNeeds } from "../template/slot.js";
import { Unreadable, type Text } from "./unreadable.js";

/** What a schema lets be missing. */
export interface Absence {
  readonly optional: boolean;
  readonly nullable: boolean;
  /** It has a default or a `.catch`. */
  readonly defaulted: boolean;
}

export interface Default {
  /** The default, with no refinement run. A `.catch` function that takes zod's context runs only for an absent value. */
  readonly peekDefault: (isAbsent?: boolean) => unknown;
  /** It has such a function, so `peekDefault` may not know what an absent value gives. */
  readonly catchesByInput?: boolean | undefined;
}

/** A boolean, for which a key alone is a value. */
export interface Flag {
  /** The text that a bare key stands for. */
  readonly text: string;
  readonly isOn: (input: unknown) => boolean;
}

/** A variable's schema, as a URL meets it. An input is what zod is given, and an output what it returns. */
export interface Field extends Absence, Default {
  readonly schema?: $ZodType;
  readonly holds: SchemaNeeds["holds"];
  readonly flag?: Flag | undefined;
  /** From text, or from the items of a list, to an input. */
  readonly read: (text: Text | Text[]) => unknown;
  /** Whether one text has the type and format of the value, or of an item. */
  readonly fits: (text: string) => boolean;
  /** Whether empty text is a value, or an item. */
  readonly takesEmpty: () => boolean;
  /** From an input to its output or a `Failure`. Undefined stands for an absent variable. */
  readonly parse: (input: unknown) => unknown;
  /** From what `build` is given to its output or a `Failure`. */
  readonly check: (given: unknown) => unknown;
  /** Whether two values hold the same. Without it, they are scalars or lists of those. */
  readonly isSame?: (a: unknown, b: unknown) => boolean;
  /** Whether two outputs encode to the same value. Without it, `isSame` tells. */
  readonly isSameOutput?: ((a: unknown, b: unknown) => boolean) | undefined;
  /** The output, in `build`, of a variable that is left out. Without it, that of `parse`. */
  readonly leftOut?: (absent: undefined) => unknown;
  /** From an output to the value that is written. Without it, they are the same. */
  readonly toWire?: ((output: unknown) => unknown) | undefined;
  /** The input that stands for an absent list or record. Without it, an empty array for a list. */
  readonly empty?: (() => unknown) | undefined;
  /** Writing an output again may not give the text that it was read from. */
  readonly isLossy?: boolean;
}

/** What zod is given for a variable that is not in the URL. */
export function absentInput(field: Field): unknown {
  if (field.optional || field.defaulted) return undefined;
  return field.nullable ? null : field.empty ? field.empty() : field.holds === "list" ? [] : undefined;
}

function readPlainText(text: Text | Text[]): unknown {
  if (text instanceof Unreadable) refuse(text.cause);
  return typeof text === "string" ? text : text.map(readPlainText);
}

/** The field of a variable without a schema: text that may be left out, or else text or null. */
export function textField(optional: boolean): Field {
  const require = (value: unknown): unknown => (value === undefined && !optional ? invalid(MISSING) : value);
  return {
    optional,
    nullable: !optional,
    defaulted: false,
    holds: undefined,
    read: readPlainText,
    fits: () => true,
    takesEmpty: () => true,
    parse: require,
    check: require,
    peekDefault: () => undefined,
  };
}
