// zod runs only copies of a user's schemas. Each has a guard, which keeps the library's markers from the user's
// functions, refuses async ones, and stops at too many faults.
import { fail, MAX_ISSUES } from "../errors.js";
import { copyData } from "./data.js";
import { copySchema, definitionOf, type Check, type Definition, type Schema } from "./schema.js";
import { findUnreadable, Unreadable } from "./unreadable.js";
import type { Context, Payload, RawIssue, Step } from "./validate.js";

/** zod would leave the promise of an async function alone, and its rejection would end the process. */
export function synchronous<Outcome>(outcome: Outcome): Outcome {
  if (!(outcome instanceof Promise)) return outcome;
  outcome.catch(() => undefined);
  return fail("template", "a URL is made synchronously, so a schema cannot be async");
}

const guardCheck = ({ _zod: internals }: Check): Check => ({
  _zod: { ...internals, check: (payload) => synchronous(internals.check(payload)) },
});

/** An input as it would be if each `Unreadable` in it had been taken as text. */
const asTyped = (input: unknown): unknown => (findUnreadable(input) ? copyData(input) : input);

/** `.catch` gives each caller a value of its own. */
const guardCatch =
  (catchValue: NonNullable<Definition["catchValue"]>): typeof catchValue =>
  (context) => {
    const input = asTyped((context as { input: unknown }).input);
    return copyData(synchronous(catchValue({ ...(context as object), input, value: input })));
  };

const NO_VALUE = /* @__PURE__ */ Symbol();

/** Gives the issue that the schema has for a value of the wrong type, with no check or transform run. */
function refuseUnreadable(schema: Schema, payload: Payload, context: Context): Payload {
  payload.value = NO_VALUE;
  if (definitionOf(schema).type !== "transform") (schema._zod.parse as unknown as Step)(payload, context);
  if (!payload.issues.length) payload.issues.push({ code: "custom", input: NO_VALUE, inst: schema });
  return payload;
}

/** Error maps get an issue as zod would have raised it for the user's own schema, and for the text as it was typed. */
function restoreIssue(issue: RawIssue, copy: Schema, original: Schema, context: Context): void {
  const isOwn = issue.inst === copy || !issue.path?.length;
  if (issue.inst === copy) issue.inst = original;
  if (issue.schema === copy) issue.schema = original;
  if (isOwn && (context.hasUnreadable ??= !!findUnreadable(context.input))) issue.input = asTyped(issue.input);
}

/** zod's loop over a list cannot be left, so the remaining items pass unread. The list gets an issue that ends its checks. */
function skip(payload: Payload, context: Context): Payload {
  if (context.faults < Infinity)
    context.issuesSoFar.push({ code: "custom", input: undefined, message: "the rest was not read" });
  context.faults = Infinity;
  payload.value = undefined;
  return payload;
}

/** A copy of one schema with some changes. Its children are among those, and are guarded already. */
export function guardedCopy(original: Schema, changes: Partial<Definition>): Schema {
  const { checks, catchValue, innerType, options, left, getter, out } = definitionOf(original);
  const copy = copySchema(original, {
    ...changes,
    checks: (changes.checks ?? checks)?.map(guardCheck),
    ...(catchValue && { catchValue: guardCatch(catchValue) }),
  });
  // A format or a `z.custom` is its own first check.
  if (copy._zod.traits.has("$ZodCheck")) {
    (copy as unknown as Check)._zod.check = guardCheck(original as unknown as Check)._zod.check;
  }
  const handsOn = innerType ?? options ?? left ?? getter ?? out;
  const run = copy._zod.run as unknown as Step;

  const runGuarded: Step = (payload, context) => {
    const { issuesSoFar, faults } = context;
    // A union has no issues while its members run, so each of them is tried.
    if (faults >= MAX_ISSUES && issuesSoFar.length) return skip(payload, context);
    context.issuesSoFar = payload.issues;
    context.faults = 0;
    const unreadable = payload.value instanceof Unreadable && payload.value;
    const result =
      unreadable && !handsOn ? refuseUnreadable(copy, payload, context) : synchronous(run(payload, context));
    context.issuesSoFar = issuesSoFar;
    context.faults = faults + (result.issues.length && Math.max(result.issues.length, context.faults));
    for (const issue of result.issues) {
      restoreIssue(issue, copy, original, context);
      if (unreadable) Object.assign(issue, { input: (result.value = unreadable.typed), cause: unreadable.cause });
    }
    return result;
  };
  copy._zod.run = runGuarded as unknown as Schema["_zod"]["run"];
  return copy;
}
