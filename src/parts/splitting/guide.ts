// What a variable's constraint, bound value and type say about the text that it may take.
import { Failure, safely } from "../../errors.js";
import { tryUnescape } from "../../escape/text.js";
import { definitionOf, type Schema } from "../../schema/definition.js";
import { judgesOf } from "../../schema/fits.js";
import { isLooseSchema, typeOf } from "../../schema/inspect.js";
import { patternOf } from "../../template/constraint.js";
import type { Slot } from "../../template/tree.js";
import { isSame } from "../../values/data.js";
import { absentInput, type Field } from "../../values/field.js";
import { entriesOf, textsIn } from "../../values/slot-entries.js";
import type { Layout } from "../layout.js";
import type { SplitStep, RunTest } from "./steps.js";

const withTest = (step: SplitStep, test: RunTest): SplitStep => ({
  ...step,
  test: step.test ? (raw) => step.test!(raw) && test(raw) : test,
});

const textsOf = (slot: Slot, field: Field, text: string | undefined): string[] =>
  textsIn(entriesOf(slot, text) ?? [], slot, field);

/** A value that misses its constraint is no split at all. */
export function constrainStep(step: SplitStep, { fields }: Layout): SplitStep {
  const { slot, matrix } = step;
  const pattern = slot && !matrix && patternOf(slot);
  if (!pattern) return step;
  return withTest(step, (raw) => textsOf(slot, fields[slot.index]!, raw).every((text) => pattern.test(text)));
}

/** Escapes may make a text three times as long, and a number may have leading zeros. */
const longestSpelling = (text: string): number => 3 * text.length + 64;

/** A bound slot takes its own text only or, where it fills its part, its own value in any spelling. */
export function fixStep(step: SplitStep, { spellings }: Layout): SplitStep[] {
  const { slot, matrix } = step;
  if (!slot?.fixed || matrix) return [step];
  const own = slot.fixed.text;
  if (own === undefined) return [];
  const inputOf = (text: string): unknown => safely(() => spellings[slot.index]!.read(entriesOf(slot, text)!, [])).data;
  const wanted = inputOf(own);
  const isOwn = (raw: string): boolean =>
    tryUnescape(raw) === tryUnescape(own) ||
    (slot.whole && !(wanted instanceof Failure) && isSame(inputOf(raw), wanted));
  return [{ ...withTest(step, isOwn), isSkippable: false, longest: longestSpelling(own) }];
}

function isFreeText(leaf: Schema): boolean {
  const { format, checks = [] } = definitionOf(leaf);
  const hasFormat = !!format || checks.some(({ _zod }) => _zod.def.check === "string_format");
  return isLooseSchema(leaf) || (typeOf(leaf) === "string" && !hasFormat);
}

/** Whether some text does not fit the field. */
export const isTyped = ({ schema }: Field): boolean => !!schema && !judgesOf(schema).some(isFreeText);

/** A schema that says nothing of its value's shape may take undefined too. */
const mayBeAbsent = (field: Field): boolean =>
  field.optional || field.defaulted || !field.holds || absentInput(field) !== undefined;

export function fitsType(slot: Slot, field: Field, text: string | undefined): boolean {
  return text === undefined ? mayBeAbsent(field) : textsOf(slot, field, text).every(field.fits);
}

/** The search for a split that fits keeps linear by trying no longer text than this for a format or a list. */
const LONGEST_FORMAT = 2048;

function longestOf(field: Field): number {
  const lengths = judgesOf(field.schema!).flatMap((leaf) =>
    leaf._zod.values && typeOf(leaf) !== "pipe"
      ? [...leaf._zod.values].map((value) => longestSpelling(encodeURIComponent(String(value))))
      : ["number", "boolean", "date"].includes(typeOf(leaf))
        ? 128
        : LONGEST_FORMAT,
  );
  return field.holds === "list" ? LONGEST_FORMAT : lengths.reduce((a, b) => Math.max(a, b), 0);
}

/** The step for that search. */
export function guideStep(step: SplitStep, { fields }: Layout): SplitStep {
  const { slot, matrix } = step;
  const field = slot && !matrix && !slot.fixed ? fields[slot.index]! : undefined;
  if (!field) return step;
  const guided = { ...step, isSkippable: !!step.isSkippable && mayBeAbsent(field) };
  if (!isTyped(field)) return guided;
  return { ...withTest(guided, (raw) => fitsType(slot!, field, raw)), longest: longestOf(field) };
}
