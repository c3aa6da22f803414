import { spellOrigin } from "../build/value.js";
import { blame, excerpt, Failure, issue, mismatch, type UrlIssue } from "../errors.js";
import { checkSegments } from "../escape/path.js";
import { unescapeText } from "../escape/text.js";
import type { Found } from "../match/matcher.js";
import { meetsConstraint, splitItems } from "../match/steps.js";
import { presentRaws, readField, readSet, validate } from "../schema/read.js";
import { refine, type Values } from "../schema/rules.js";
import { isSame } from "../schema/write.js";
import type { Slot } from "../template/tree.js";
import { ownerOf, type Plan } from "./plan.js";

function readSlot(plan: Plan, found: Found, slot: Slot, raws: (string | null)[]): unknown {
  const field = plan.fields.get(slot.name)!;
  if (slot.isSet)
    return readSet(
      field,
      [...found.query].filter(([key]) => ownerOf(plan, key) === slot),
    );
  const [raw] = raws;
  // A URL may hold a scheme or host that `build` would refuse.
  if (raw && slot.part !== "port") spellOrigin(slot, raw, "x");
  if (raw && slot.multi && !slot.readsList) checkSegments(unescapeText(raw), slot.operator);
  const value = readField(field, raws, slot.readsList ? (item) => splitItems(slot, item) : undefined);
  return raw && slot.part === "port" && !field.schemas ? +raw : value;
}

/** Reads each variable by its type. The values are what zod is given. */
export function readInputs(plan: Plan, found: Found, issues: UrlIssue[]): Values | Failure {
  const inputs: Values = new Map();
  const present = new Set<string>();
  for (const slot of plan.tree.slots) {
    const { name, part, readsList } = slot;
    const field = plan.fields.get(name)!;
    const raws = presentRaws(field, found.raws[slot.index]);
    // A URL drops its scheme's default port, which is still the value where one is required.
    if (part === "port" && !raws.length && found.impliedPort && !field.optional && !field.nullable)
      raws.push(found.impliedPort);
    if (!(readsList ? raws : raws.slice(0, 1)).every((raw) => meetsConstraint(slot, raw ?? ""))) {
      return mismatch("the value does not match its constraint", name);
    }
    if (present.has(name) && !raws.length) continue;
    const value = blame(issues, name, () => readSlot(plan, found, slot, raws));
    if (present.has(name) && !isSame(value, inputs.get(name)))
      return mismatch("its two places hold different values", name);
    if (raws.length) present.add(name);
    inputs.set(name, value);
  }
  return inputs;
}

/** Runs the schemas on the inputs that could be read, then the object's own rules. */
export function judge(
  plan: Plan,
  found: Found,
  inputs: Values,
  issues: UrlIssue[],
  refiners = plan.rules.refiners,
): Values {
  const values = new Map(inputs);
  const unread = new Set(issues.map(({ path }) => path[0]));
  for (const [name, input] of inputs) {
    const field = plan.fields.get(name)!;
    if (field.schemas && !unread.has(name))
      values.set(
        name,
        blame(issues, name, () => validate(field, "parse", input, name, issues)),
      );
  }
  if (!issues.length) for (const refiner of refiners) refine(refiner, values, issues);
  if (plan.rules.isStrict)
    refuseKeys(
      [...found.query.keys()].filter((key) => !ownerOf(plan, key)),
      issues,
    );
  return values;
}

export function readValues(plan: Plan, found: Found | Failure): Values | Failure {
  if (found instanceof Failure) return found;
  const issues: UrlIssue[] = [];
  const inputs = readInputs(plan, found, issues);
  if (inputs instanceof Failure) return inputs;
  const values = judge(plan, found, inputs, issues);
  return issues.length ? new Failure("invalid", issues) : values;
}

export function refuseKeys(keys: string[], issues: UrlIssue[]): void {
  const message = `the template does not name ${keys.slice(0, 3).map(excerpt).join(", ")}`;
  if (keys.length) issues.push({ ...issue(message), code: "unrecognized_keys", keys } as UrlIssue);
}

/** The values as `parse` returns them. */
export const toParams = (plan: Plan, values: Values): object =>
  plan.tree.positional
    ? [...values.values()]
    : Object.fromEntries([...values].filter(([, value]) => value !== undefined));
