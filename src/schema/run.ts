import { $ZodAsyncError, config, safeEncode, safeParse, util, type $ZodCheck, type $ZodRawIssue } from "zod/v4/core";
import { cut, excerpt, fail, type UrlIssue } from "../errors.js";
import { MISSING } from "../escape/scalar.js";
import type { Schema } from "./inspect.js";

const refuseAsync = (): never =>
  fail("template", "an async schema cannot be used, since URLs are built and read synchronously");

const EXPECTED: Record<string, string | undefined> = {
  number: "a decimal number that keeps its digits",
  bigint: "an integer",
  boolean: "true or false",
  date: "an ISO 8601 day, or a time with an offset",
};

/** Text that its type could not read reaches zod as it is, and zod would only say "received string". */
function describe(raw: $ZodRawIssue): string | undefined {
  if (raw.input === undefined && raw.code !== "custom") return MISSING;
  const expected = raw.code === "invalid_type" && EXPECTED[raw.expected];
  return expected && typeof raw.input === "string"
    ? `expected ${expected}, got the text ${excerpt(raw.input)}`
    : undefined;
}

function report(issues: UrlIssue[], found: readonly UrlIssue[], path: PropertyKey[]): void {
  for (const item of found) {
    // zod/mini loads no messages of its own.
    const message = item.message === "Invalid input" ? `Invalid input (${item.code})` : cut(item.message, 160);
    issues.push({ ...item, path: [...path, ...item.path], message });
  }
}

/** Gives the output, or undefined after adding the faults to `issues`. */
export function run(
  schema: Schema,
  value: unknown,
  issues: UrlIssue[],
  path: PropertyKey[] = [],
  backward?: boolean,
): unknown {
  try {
    const result = (backward ? safeEncode : safeParse)(schema, value, { error: describe });
    if (!result.success) report(issues, result.error.issues, path);
    return result.data;
  } catch (error) {
    if (error instanceof $ZodAsyncError) refuseAsync();
    throw error;
  }
}

export function accepts(schema: Schema, value: unknown): boolean {
  const issues: UrlIssue[] = [];
  run(schema, value, issues);
  return !issues.length;
}

/** Runs an object's own checks on values that its fields have passed. Gives the object as they leave it. */
export function runChecks(checks: $ZodCheck<unknown>[], value: unknown, issues: UrlIssue[]): unknown {
  const payload = { value, issues: [] as $ZodRawIssue[] };
  for (const { _zod: check } of checks) {
    if (!(check.def.when?.(payload) ?? payload.issues.every((raw) => raw.continue))) continue;
    if (check.check(payload) instanceof Promise) refuseAsync();
  }
  report(
    issues,
    payload.issues.map((raw) => util.finalizeIssue(raw, undefined, config())),
    [],
  );
  return payload.value;
}

export const REJECTED = Symbol();

/** The cheapest way through a schema. It says nothing of why a value fails. */
export type Attempt = (value: unknown) => unknown;

export function attemptOf(schema: Schema): Attempt {
  const { _zod: internals, safeParse: own } = schema as Schema & {
    safeParse?: (value: unknown) => { success: boolean; data?: unknown };
  };
  // A compiled schema's own method leads straight to its generated code.
  if (own && internals.bag.fallbackRun) {
    return (value) => {
      const result = own(value);
      return result.success ? result.data : REJECTED;
    };
  }
  return (value) => {
    const result = internals.run({ value, issues: [] }, { async: false }) as { value: unknown; issues?: unknown[] };
    return result.issues?.length === 0 ? result.value : REJECTED;
  };
}
