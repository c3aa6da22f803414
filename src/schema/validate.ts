import type { $ZodRawIssue } from "zod/v4/core";
import { cut, excerpt, Failure, MAX_ISSUES, type UrlIssue } from "../errors.js";
import { MISSING } from "../escape/scalar.js";
import { copySchema, definitionOf, type Schema } from "./definition.js";

/** An issue before zod has worded it. `cause` is that of an `Unreadable`. */
export type RawIssue = Pick<$ZodRawIssue, "code" | "path" | "continue" | "message"> & {
  input: unknown;
  inst?: unknown;
  schema?: unknown;
  expected?: unknown;
  cause?: string;
};

export interface Payload {
  value: unknown;
  issues: RawIssue[];
}

export interface RunOptions {
  readonly direction?: "backward";
  readonly skipChecks?: boolean;
  /** Whether the input holds an `Unreadable`. Left out, it is looked up when first asked for. */
  hasUnreadable?: boolean;
  /** The text that a pipe hands on is not from a query, so no space in it was a "+". */
  readonly keepsSpaces?: boolean;
}

/** What zod hands to each schema in one run. */
export interface Context extends RunOptions {
  readonly async: false;
  /** All of the run's input. */
  input: unknown;
  /** The issues of the list or object that is being read. */
  issuesSoFar: RawIssue[];
  /** How many values have failed in it, at any depth. */
  faults: number;
}

/** The form of zod's `run` and `parse`. */
export type ZodStep = (payload: Payload, context: Context) => Payload;

/** A schema's two steps. They are closures, which a copy may replace. */
export const stepsOf = (schema: Schema): { run: ZodStep; parse: ZodStep; check?: unknown } => schema._zod as never;

/** zod's own `safeParse` costs more than most schemas do, and makes an error that would only be taken apart. */
export function run(schema: Schema, input: unknown, options?: RunOptions): Payload {
  const context: Context = { async: false, input, issuesSoFar: [], faults: 0, ...options };
  const result = stepsOf(schema).run({ value: input, issues: [] }, context);
  // zod keeps the last context of a recursive schema, and the input may be megabytes.
  context.input = undefined;
  return result;
}

export const passes = (schema: Schema, value: unknown): boolean => !run(schema, value).issues.length;

const SPELLINGS: Record<string, string | undefined> = {
  number: "a decimal number within range",
  bigint: "an integer",
  boolean: "true or false",
  date: "an ISO 8601 day, or a time with an offset",
};

/** What zod says when no locale, error map or message of the user's has spoken. */
const STOCK_SENTENCE = /^Invalid (input|option)(: expected|$)/;

/** Text that its type could not read reaches zod as it is, and zod would only say "received string". */
function describe({ input, code, expected, inst, cause }: RawIssue, message: string, wasText: boolean): string {
  const isStock = STOCK_SENTENCE.test(message);
  if (cause) return isStock || !definitionOf(inst as Schema).error ? cause : message;
  if (!isStock) return message;
  if (input === undefined && code !== "custom") return MISSING;
  const spelling = wasText && typeof input === "string" && SPELLINGS[expected as string];
  if (spelling) return `expected ${spelling}, got the text ${excerpt(input)}`;
  // zod/mini loads no sentences of its own.
  return message === "Invalid input" ? `${message} (${code})` : message;
}

interface Report {
  readonly issues?: readonly UrlIssue[];
}

const reporters = /* @__PURE__ */ new WeakMap<Schema, Schema>();

/** Has zod word the issues, in the user's locale. A copy of the schema that only hands them over does that. */
export function failureOf(schema: Schema, payload: Payload, wasText = false): Failure {
  const reporter = reporters.get(schema) ?? copySchema(schema, {});
  reporters.set(schema, reporter);
  payload.issues.splice(MAX_ISSUES);
  reporter._zod.run = (clean, { async }) => (async ? clean : (payload as typeof clean));
  const report = reporter["~standard"].validate(undefined) as Report;
  // Where an error map throws, `validate` hides that and turns async. `safeParse` costs more, and lets it through.
  const issues = report.issues ?? (reporter as unknown as { safeParse(): { error: Report } }).safeParse().error.issues!;
  const reword = (found: UrlIssue, index: number): UrlIssue => ({
    ...found,
    message: cut(describe(payload.issues[index]!, found.message, wasText), 160),
  });
  // The reporter outlives this call, and must not keep the input.
  stepsOf(reporter).run = stepsOf(schema).run;
  return new Failure("invalid", issues.map(reword));
}

/** Gives a schema's output, or a `Failure`. `wasText` says that a string came from a URL, and its type could not read it. */
export function validate(schema: Schema, value: unknown, wasText = false, options?: RunOptions): unknown {
  const payload = run(schema, value, options);
  return payload.issues.length ? failureOf(schema, payload, wasText) : payload.value;
}
