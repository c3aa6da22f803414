import { blame, Failure, orThrow, throwIssues, type UrlIssue } from "../errors.js";
import { valueAt } from "../escape/scalar.js";
import type { UrlInput } from "../parts/address.js";
import type { RawMatch } from "../parts/part.js";
import { traitsOf } from "../schema/inspect.js";
import { copies } from "../schema/rich-field.js";
import { validate } from "../schema/validate.js";
import type { Texts } from "../values/entry.js";
import type { VariableCodec } from "../values/variable.js";
import type { Plan } from "./plan.js";
import { locate, writeUrl } from "./verbs.js";

/** A transform's output has no spelling, so its input is written again. One that was caught or dropped is left out. */
function inputOf({ field, read }: VariableCodec, found: RawMatch): unknown {
  const input = read(found);
  const output = input instanceof Failure ? input : validate(copies.forRebuild(field.schema!), input);
  return output instanceof Failure ? undefined : output;
}

export function normalize(plan: Plan, input: UrlInput): string {
  const found = orThrow(locate(plan, input), plan.template);
  const params = orThrow(plan.decode(found), plan.template);
  const texts: Texts = [];
  const issues: UrlIssue[] = [];
  for (const variable of plan.allVariables) {
    const { name, field, write } = variable;
    const isOneWay = field.isLossy && traitsOf(field.schema!).has("oneWay");
    blame(issues, name, () => write(isOneWay ? inputOf(variable, found) : valueAt(params, name), texts));
  }
  throwIssues(issues, plan.template);
  return writeUrl(plan, texts);
}
