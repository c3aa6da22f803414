// Picks a slot's spelling in the full entry: the core's, with whatever the slot or its schema adds to it.
import { mismatch, refuse } from "../../errors.js";
import { checkReservedSegments } from "../../escape/path.js";
import { isList } from "../../escape/scalar.js";
import { tryUnescape } from "../../escape/text.js";
import type { RouteOptions } from "../../options/core.js";
import { setSpelling } from "../../parts/query/set.js";
import type { Schema } from "../../schema/definition.js";
import { traitsOf } from "../../schema/inspect.js";
import { readingBack } from "../../schema/read-back.js";
import { richListSpelling, writesRows } from "../../schema/rich-list.js";
import { patternOf } from "../../template/constraint.js";
import { type Slot, type Tree } from "../../template/tree.js";
import type { Entry } from "../../values/entry.js";
import { textField, type Field } from "../../values/field.js";
import { textsIn } from "../../values/slot-entries.js";
import { withQuickSpelling } from "../../values/quick-spelling.js";
import { basicSpelling, plainSpelling, readScalar, type OwnerOf, type Spelling } from "../../values/spelling.js";
import { mayOmitDefault } from "../../values/variable.js";
import { isInOrigin, slotWriter, spellOrigin } from "../../values/write-full.js";
import { takesList } from "../../values/write.js";

function constrained(spelling: Spelling, slot: Slot, field: Field, pattern: RegExp): Spelling {
  return {
    ...spelling,
    readLone: undefined,
    read: (entries, all) =>
      textsIn(entries, slot, field).every((text) => pattern.test(text))
        ? spelling.read(entries, all)
        : mismatch("the value does not match its constraint"),
  };
}

/** A URL may hold a scheme or host that `build` would refuse. */
function readOrigin(entries: readonly Entry[], slot: Slot, field: Field): unknown {
  const text = readScalar(entries, textField(true)) as string | undefined;
  if (text) spellOrigin(slot, text, "x");
  return text && slot.part === "port" && !field.schema ? +text : readScalar(entries, field);
}

function readReserved(entries: readonly Entry[], field: Field): unknown {
  const raw = entries[0]?.raw;
  if (raw) checkReservedSegments(tryUnescape(raw) ?? raw);
  return readScalar(entries, field);
}

function rareSpelling(slot: Slot, field: Field, ownerOf: OwnerOf, tree: Tree): Spelling {
  const writeSlot = slotWriter(slot, tree);
  const spreads = slot.positional && !takesList(slot) && slot.glue !== ",";
  const write: Spelling["write"] = (value, texts) =>
    spreads && isList(value) ? refuse("a list would not read back from {}; use {*}") : writeSlot(value, texts);
  if (isInOrigin(slot)) return { write, read: (entries) => readOrigin(entries, slot, field) };
  if (slot.operator === "+" && slot.kind === "segments")
    return { write, read: (entries) => readReserved(entries, field) };
  return basicSpelling(slot, field, ownerOf, (value) => write(value, []));
}

const DOUBTFUL_TRAITS = ["codec", "pipe", "custom", "union", "intersection", "record", "object", "tuple", "bigint"];

/** Whether some value may pass the schema, and its text not. */
const isDoubtful = (schema: Schema): boolean => DOUBTFUL_TRAITS.some((trait) => traitsOf(schema).has(trait));

/** The first half of a pipe may make anything of its text. */
function mayChangeValue(schema: Schema): boolean {
  const traits = traitsOf(schema);
  return traits.has("pipe") && !traits.has("oneWay") && !traits.has("codec");
}

export function chooseSpelling(
  slot: Slot,
  field: Field,
  ownerOf: OwnerOf,
  tree: Tree,
  options: RouteOptions,
): Spelling {
  const { schema, isLossy, holds } = field;
  if (slot.kind === "set") {
    const set = setSpelling(slot, field, ownerOf, mayOmitDefault(slot, options));
    return schema ? readingBack(set, slot, field, () => false) : set;
  }
  const plain = slot.glue === "." ? undefined : plainSpelling(slot, field, ownerOf, tree, options);
  let spelling = plain ? withQuickSpelling(plain, slot, field) : rareSpelling(slot, field, ownerOf, tree);
  if (isLossy && holds === "list" && !isInOrigin(slot)) spelling = richListSpelling(spelling, slot, field, ownerOf);
  if (isLossy && writesRows(slot, field)) return readingBack(spelling, slot, field, () => true);
  const pattern = patternOf(slot);
  if (pattern) spelling = constrained(spelling, slot, field, pattern);
  // `URL` respells a host, and the schema has to take that too.
  const isInDoubt = schema && (isInOrigin(slot) || (isLossy && isDoubtful(schema)));
  return isInDoubt ? readingBack(spelling, slot, field, () => mayChangeValue(schema)) : spelling;
}
