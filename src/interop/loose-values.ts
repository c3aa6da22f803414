// Reads values that may be text or already typed, as a router that parses its search as JSON leaves them.
import { spellOrigin } from "../build/value.js";
import { blame, refuse, type UrlIssue } from "../errors.js";
import { checkSegments } from "../escape/path.js";
import { isList, isRecord, itemsOf, MISSING, toText, valueAt } from "../escape/scalar.js";
import { escapeReserved, escapeText, type Part } from "../escape/text.js";
import { meetsConstraint, splitItems } from "../match/steps.js";
import { ownerOf, type Plan } from "../route/plan.js";
import { refuseKeys, toParams } from "../route/read.js";
import { memberField, type Field } from "../schema/field.js";
import { presentRaws, readField, readSet, validate } from "../schema/read.js";
import { refinedObject, type Refiner, type Values } from "../schema/rules.js";
import { runChecks } from "../schema/run.js";
import { prepare } from "../schema/write.js";
import type { Slot } from "../template/tree.js";

/** The texts that a URL would hold. A typed value goes through its codec. */
function textsOf(field: Field, value: unknown): string[] {
  if (!field.hasCodec || itemsOf(value).every((item) => typeof item === "string")) return itemsOf(value).map(toText);
  const faults: UrlIssue[] = [];
  const { wire } = prepare(field, value, "", faults);
  return itemsOf(faults.length ? value : wire).map(toText);
}

function readVariable(slot: Slot, field: Field, value: unknown): unknown {
  const { part, multi, readsList, glue } = slot;
  const given = textsOf(field, value);
  const texts = multi && !readsList && given.length ? [checkSegments(given.join("/"), slot.operator)] : given;
  // A list is split already, and in one text the separators still stand.
  const escape = (text: string): string =>
    isList(value) || glue === "&" ? escapeText(text) : escapeReserved(text, "query");
  const raws = presentRaws(
    field,
    texts.map((text) => escape(spellOrigin(slot, text))),
  );
  const split = (raw: string): string[] => (isList(value) ? [raw] : splitItems(slot, raw));
  if (!raws.every((raw) => meetsConstraint(slot, raw!))) refuse("the value does not match its constraint");
  if (!field.schemas && !slot.removable && !raws[0] && !(slot.operator === "+" && raws.length)) refuse(MISSING);
  const read = readField(field, raws, readsList ? split : undefined);
  return part === "port" && !field.schemas && read ? Number(read) : read;
}

function readQuerySet(plan: Plan, slot: Slot, field: Field, input: object): unknown {
  const nested = valueAt(input, slot.name);
  const flat = Object.entries(input).filter(([key]) => ownerOf(plan, key) === slot && !plan.fields.has(key));
  const entries = isRecord(nested)
    ? [...flat, ...Object.entries(nested)]
    : nested === undefined
      ? flat
      : [...flat, [slot.name, nested] as const];
  return readSet(
    field,
    entries.map(([key, value]) => [key, textsOf(memberField(field, key), value).map(escapeText)]),
  );
}

/** Runs each refinement, and drops its verdict if it looked at a variable of another part. */
function refineWithin(refiner: Refiner, values: Values, issues: UrlIssue[]): void {
  const elsewhere = refiner.sources.filter(([, name]) => name !== undefined && !values.has(name)).map(([key]) => key);
  for (const check of refiner.checks) {
    const found: UrlIssue[] = [];
    let strayed = false;
    const watched = new Proxy(refinedObject(refiner, values), {
      get: (target, key: string): unknown => ((strayed ||= elsewhere.includes(key)), Reflect.get(target, key)),
    });
    const output = blame(found, "", () => runChecks([check], watched, found)) as object;
    if (strayed) continue;
    if (found.length) return void issues.push(...found);
    for (const [key, name] of refiner.sources)
      if (name !== undefined && values.has(name)) values.set(name, valueAt(output, key));
  }
}

export function readLoose(plan: Plan, part: Part | undefined, input: object, issues: UrlIssue[]): object {
  const values: Values = new Map();
  for (const slot of plan.tree.slots) {
    const { name } = slot;
    if (values.has(name) || (part && slot.part !== part)) continue;
    const field = plan.fields.get(name)!;
    // In ?key={name} a router sees the key.
    const key = plan.tree.query.find((pair) => pair.slot === slot && pair.value.length < 2)?.key ?? name;
    const read = (): unknown => {
      const value = slot.isSet
        ? readQuerySet(plan, slot, field, input)
        : readVariable(slot, field, valueAt(input, name) ?? valueAt(input, key));
      return field.schemas ? validate(field, "parse", value, name, issues) : value;
    };
    values.set(name, blame(issues, name, read));
  }
  for (const refiner of plan.rules.refiners) if (!issues.length) refineWithin(refiner, values, issues);
  if (plan.rules.isStrict)
    refuseKeys(
      Object.keys(input).filter((key) => !plan.fields.has(key) && !ownerOf(plan, key)),
      issues,
    );
  return toParams(plan, values);
}
