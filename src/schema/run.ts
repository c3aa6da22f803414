import { $ZodAsyncError, config, util, type $ZodCheck, type $ZodRawIssue } from "zod/v4/core";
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

interface Payload {
  value: unknown;
  issues: $ZodRawIssue[];
}

function report(issues: UrlIssue[], payload: Payload, path: PropertyKey[]): unknown {
  for (const raw of payload.issues) {
    const found = util.finalizeIssue(raw, { error: describe }, config());
    // zod/mini loads no messages of its own.
    const message = found.message === "Invalid input" ? `Invalid input (${found.code})` : cut(found.message, 160);
    issues.push({ ...found, path: [...path, ...found.path], message });
  }
  return payload.issues.length ? undefined : payload.value;
}

/** zod's own `safeParse` costs more than most schemas do, and makes an error that would only be taken apart. */
function execute(schema: Schema, value: unknown, backward?: boolean): Payload {
  try {
    const payload = schema._zod.run(
      { value, issues: [] },
      backward ? { async: false, direction: "backward" } : { async: false },
    );
    return payload instanceof Promise ? refuseAsync() : payload;
  } catch (error) {
    if (error instanceof $ZodAsyncError) refuseAsync();
    throw error;
  }
}

/** Gives the output, or undefined after adding the faults to `issues`. */
export const run = (
  schema: Schema,
  value: unknown,
  issues: UrlIssue[],
  path: PropertyKey[] = [],
  backward?: boolean,
): unknown => report(issues, execute(schema, value, backward), path);

export const accepts = (schema: Schema, value: unknown): boolean => !execute(schema, value).issues.length;

/** Runs an object's own checks on values that its fields have passed. Gives the object as they leave it. */
export function runChecks(checks: $ZodCheck<unknown>[], value: unknown, issues: UrlIssue[]): unknown {
  const payload: Payload = { value, issues: [] };
  for (const { _zod: check } of checks) {
    if (!(check.def.when?.(payload) ?? payload.issues.every((raw) => raw.continue))) continue;
    if (check.check(payload) instanceof Promise) refuseAsync();
  }
  report(issues, payload, []);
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
    // An async schema's promise has no `issues`, so it is rejected too.
    const payload = internals.run({ value, issues: [] }, { async: false }) as Partial<Payload>;
    return payload.issues?.length === 0 ? payload.value : REJECTED;
  };
}
