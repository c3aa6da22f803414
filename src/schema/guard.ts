// zod runs only copies of a user's schemas. Each has a guard, which keeps the library's markers from the user's
// functions, refuses async ones, and stops at too many faults.
import { fail, MAX_ISSUES } from "../errors.js";
import { copyFlat } from "../values/data.js";
import { Unreadable } from "../values/unreadable.js";
import { copySchema, definitionOf, type Check, type Definition, type Schema } from "./definition.js";
import { stepsOf, type Context, type Payload } from "./validate.js";

/** zod would leave the promise of an async function alone, and its rejection would end the process. */
export function synchronous<Outcome>(outcome: Outcome): Outcome {
  if (!(outcome instanceof Promise)) return outcome;
  outcome.catch(() => undefined);
  return fail("template", "a URL is made synchronously, so a schema cannot be async");
}

const guardCheck = ({ _zod: internals }: Check): Check => ({
  _zod: { ...internals, check: (payload) => synchronous(internals.check(payload)) },
});

/** Copies data, with the text that was typed for each `Unreadable`. With a context, it may spare data that has none. */
export type Copier = (data: unknown, context?: Context) => unknown;

const copyFlatData: Copier = (data) => copyFlat(data);

/** `.catch` gives each caller a value of its own. */
const guardCatch =
  (catchValue: NonNullable<Definition["catchValue"]>, copyData: Copier): typeof catchValue =>
  (context) => {
    const input = copyData((context as { input: unknown }).input);
    return copyData(synchronous(catchValue({ ...(context as object), input, value: input })));
  };

/** No type takes it, so a schema raises its own issue for a value of the wrong type. */
const NO_VALUE = /* @__PURE__ */ Symbol();

/** zod's loop over a list cannot be left, so the remaining items pass unread. The list gets an issue that ends its checks. */
function skip(payload: Payload, context: Context): Payload {
  if (context.faults < Infinity)
    context.issuesSoFar.push({ code: "custom", input: undefined, message: "the rest was not read" });
  context.faults = Infinity;
  payload.value = undefined;
  return payload;
}

/** A copy of one schema with some changes. Its children are among those, and are guarded already. */
export function guardedCopy(original: Schema, changes: Partial<Definition>, copyData = copyFlatData): Schema {
  const { checks, catchValue, innerType, options, left, getter, out } = definitionOf(original);
  const copy = copySchema(original, {
    ...changes,
    checks: (changes.checks ?? checks)?.map(guardCheck),
    catchValue: catchValue && guardCatch(catchValue, copyData),
  });
  const internals = stepsOf(copy);
  // A format or a `z.custom` is its own first check.
  internals.check &&= (guardCheck(original as unknown as Check)._zod as { check: unknown }).check;
  const handsOn = innerType ?? options ?? left ?? getter ?? out;
  const { run, parse } = internals;

  internals.run = (payload, context) => {
    const { issuesSoFar, faults } = context;
    // A union has no issues while its members run, so each of them is tried.
    if (faults >= MAX_ISSUES && issuesSoFar.length) return skip(payload, context);
    context.issuesSoFar = payload.issues;
    context.faults = 0;
    const unreadable = payload.value instanceof Unreadable && payload.value;
    const result =
      unreadable && !handsOn ? parse({ ...payload, value: NO_VALUE }, context) : synchronous(run(payload, context));
    context.issuesSoFar = issuesSoFar;
    context.faults = faults + (result.issues.length && Math.max(result.issues.length, context.faults));
    // Error maps get each issue as zod would have raised it for the user's own schema, and for the text that was typed.
    for (const issue of result.issues) {
      if (unreadable) Object.assign(issue, { input: (result.value = unreadable.typed), cause: unreadable.cause });
      if (issue.inst === copy || !issue.path?.length) issue.input = copyData(issue.input, context);
      if (issue.inst === copy) issue.inst = original;
      if (issue.schema === copy) issue.schema = original;
    }
    return result;
  };
  return copy;
}
