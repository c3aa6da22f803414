// What stands in for a zod schema.
import { MAX_ISSUES, throwIssues, type UrlIssue } from "../../errors.js";
import { MISSING } from "../../escape/scalar.js";
import { Unreadable } from "../../values/unreadable.js";

/** One run over a value. */
export interface Validation {
  readonly issues: UrlIssue[];
  /** From the variable to the value at hand. */
  readonly path: readonly PropertyKey[];
  /** A `.catch` covers what a URL holds, and never what `build` is given. */
  readonly isFromUrl?: boolean | undefined;
}

/** One of zod's checks. It meets only a value of the right type. */
export interface Check<Value = never> {
  readonly code: string;
  readonly message: string;
  readonly passes: (value: Value) => boolean;
  /** What a value that passes becomes. */
  readonly change?: (value: Value) => Value;
  /** No check runs after it fails. */
  readonly aborts?: boolean;
}

/** One walk over parsed JSON. */
export interface JsonReading {
  /** Whether a number's text has the digits that were sent. */
  readonly keptDigits: (value: number) => boolean;
  /** "5" is no number, 5 is no text, and null is a value. */
  readonly isExact?: boolean;
  /** A key whose value fails counts as absent. */
  readonly dropsBadKeys?: boolean | undefined;
  /** All of the data. */
  readonly root?: unknown;
}

export interface Type {
  /** Gives the output, and adds the faults to `validation`. */
  readonly check: (value: unknown, validation: Validation) => unknown;
  /** Gives the text back where it cannot read it. */
  readonly read: (text: string) => unknown;
  /** Whether the spaces in a text from the query are pluses that nobody escaped. */
  readonly lostPluses?: (text: string) => boolean;
  /** From parsed JSON to an input, for a type that is no plain scalar or array. */
  readonly readJson?: (data: unknown, reading: JsonReading) => unknown;
  /** The type of a list's items. */
  readonly item?: Type;
  /** The input that stands for an absent list or object. */
  readonly empty?: unknown;
  /** Writing an output again may not give the text that it was read from. */
  readonly isLossy?: boolean | undefined;
  /** A key alone is `true`. */
  readonly isFlag?: boolean | undefined;
  /** It takes undefined, for which it may give a default. */
  readonly optional?: boolean;
  readonly nullable?: boolean;
  /** Compares a value with the default, where `===` does not do. */
  readonly isSame?: (value: unknown, defaultValue: unknown) => boolean;
}

export function report({ issues, path }: Validation, code: string, message: string): undefined {
  issues.push({ code, path, message });
}

export function runChecks(checks: readonly Check<unknown>[], input: unknown, validation: Validation): unknown {
  let value = input;
  for (const { code, message, passes, change, aborts } of checks) {
    if (passes(value)) value = change ? change(value) : value;
    else {
      report(validation, code, message);
      if (aborts) break;
    }
  }
  return value;
}

/** The message for a value of another type. `stated` is the schema's own. */
export const wrongType = (value: unknown, expected: string, stated: string | undefined): string =>
  stated ?? (value instanceof Unreadable ? value.cause : value === undefined ? MISSING : `expected ${expected}`);

export const asText = (text: string): string => text;

/** Makes a type from its checks, and from the message that its schema states. */
export type TypeMaker = (checks?: readonly Check<unknown>[], message?: string) => Type;

export const scalarType =
  (expected: string, accepts: (value: unknown) => boolean, read: Type["read"], code = "invalid_type"): TypeMaker =>
  (checks = [], message) => ({
    read,
    lostPluses: (text) => !accepts(read(text)),
    check: (value, validation) =>
      accepts(value)
        ? runChecks(checks, value, validation)
        : report(validation, code, wrongType(value, expected, message)),
  });

/** Gives the output, or throws the faults. */
export function validate(type: Type, value: unknown, isFromUrl?: boolean): unknown {
  const issues: UrlIssue[] = [];
  const output = type.check(value, { issues, path: [], isFromUrl });
  throwIssues(issues.slice(0, MAX_ISSUES));
  return output;
}

export function passes(type: Type, value: unknown, isFromUrl?: boolean): boolean {
  const issues: UrlIssue[] = [];
  type.check(value, { issues, path: [], isFromUrl });
  return !issues.length;
}

export const defaultOf = (type: Type): unknown => (type.optional ? validate(type, undefined, true) : undefined);

/** What it is given for a variable or a key that is not in the URL. */
export const absentInput = ({ optional, nullable, empty }: Type): unknown =>
  optional ? undefined : nullable ? null : empty;
