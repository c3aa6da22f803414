// Variables beyond the core's: a name that stands twice, and a value that `bind` fixed.
import { attempt, Failure, mismatch, orThrow, refuse, safely } from "../../errors.js";
import { isList, itemsOf } from "../../escape/scalar.js";
import type { Layout } from "../../parts/layout.js";
import type { RawMatch } from "../../parts/part.js";
import { encodedDefault } from "../../schema/rich-field.js";
import { slotsOf, type Slot, type Tree } from "../../template/tree.js";
import { isSame } from "../../values/data.js";
import { entriesAt, keyOf, textOfEntries, type Entries, type Texts } from "../../values/entry.js";
import { entriesOf } from "../../values/slot-entries.js";
import type { Spelling } from "../../values/spelling.js";
import { createVariable, mayOmitDefault, type RawValues, type VariableCodec } from "../../values/variable.js";
import { plainVariables } from "./core.js";

const DIFFERENT = "it appears twice in the URL, with different values";

/** One value in several places, which have to agree wherever they hold one. */
function repeatedSpelling(slots: readonly Slot[], { spellings, fields, recipe }: Layout): Spelling {
  function read(all: Entries): unknown {
    const inputs = slots
      .map((slot) => spellings[slot.index]!.read(entriesAt(all, slot.index, keyOf(slot)), all))
      .filter((input) => input !== undefined);
    return (
      inputs.find((input) => input instanceof Failure) ??
      (inputs.every((input) => isSame(input, inputs[0])) ? inputs[0] : mismatch(DIFFERENT))
    );
  }
  return {
    read: (_, all) => read(all),
    write(value, texts) {
      const written: Entries = [];
      for (const slot of slots) {
        const field = fields[slot.index]!;
        const isLeftOut =
          field.defaulted && mayOmitDefault(slot, recipe.options) && isSame(value, encodedDefault(field));
        texts[slot.index] = spellings[slot.index]!.write(isLeftOut ? undefined : value, texts);
        written[slot.index] = entriesOf(slot, texts[slot.index]);
      }
      return read(written) instanceof Failure ? refuse(DIFFERENT) : texts[slots[0]!.index];
    },
  };
}

/** URLs that 0.1.0 built lack a bound empty list, and a bound value whose free neighbours were removed. */
function mayBeMissing(slot: Slot, { query, fragment }: Tree, found: RawMatch): boolean {
  const { value } = slot.fixed!;
  if (isList(value) && !itemsOf(value).length) return true;
  const absentRuns = [...query.map((pair) => pair.value), found.fragment === undefined ? fragment : undefined];
  return absentRuns.map(slotsOf).some((run) => run.includes(slot) && run.some(({ fixed }) => !fixed));
}

/** It writes its own value, and matches that in any spelling. */
function fixedVariable(variable: VariableCodec, tree: Tree): VariableCodec {
  const [slot] = variable.slots as [Slot];
  const { index, fixed, part } = slot;
  const { isSameOutput = isSame } = variable.field;
  let own: { text: string | undefined; input: unknown; output: unknown } | undefined;
  function ownOf(): NonNullable<typeof own> {
    if (own) return own;
    const texts: Texts = [];
    orThrow(variable.encode(fixed!.value, texts));
    const entries: Entries = [];
    entries[index] = entriesOf(slot, texts[index]);
    const [input, output] = [variable.read, variable.decode].map((step) => safely(() => step({ entries })).data);
    return (own = { text: texts[index], input, output });
  }
  function decode(held: RawValues): Failure | undefined {
    const text = textOfEntries(slot, held.entries);
    // A framework that has the value in its own pattern does not pass it.
    const isImplied = part !== "query" && (held as RawMatch).isSplit;
    if (text === ownOf().text || (text === undefined && (isImplied || mayBeMissing(slot, tree, held as RawMatch))))
      return undefined;
    const output = variable.decode(held);
    // A one-way transform's output encodes to nothing, so its input tells.
    const isOwn =
      !(output instanceof Failure) &&
      (isSameOutput(output, ownOf().output) || isSame(attempt(variable.read, held), ownOf().input));
    return isOwn ? undefined : mismatch("it is bound to another value");
  }
  const encode = (_: unknown, texts: Texts): undefined => void (texts[index] = ownOf().text);
  return {
    ...variable,
    decode,
    encode,
    write: encode,
    keep: (held, texts) => decode(held) ?? encode(undefined, texts),
  };
}

function variableOf(slots: readonly Slot[], layout: Layout): VariableCodec {
  const { fields, spellings, recipe } = layout;
  const { index, fixed } = slots[0]!;
  // Without a schema, one place that needs a value makes it required.
  const field = slots.map((slot) => fields[slot.index]!).find(({ optional }) => !optional) ?? fields[index]!;
  const spelling = slots[1] ? repeatedSpelling(slots, layout) : spellings[index]!;
  const variable = createVariable(slots, field, spelling, recipe.options);
  return fixed ? fixedVariable(variable, layout.tree) : variable;
}

export function chooseVariables(layout: Layout): VariableCodec[] {
  const { slots } = layout.tree;
  const placesOf = (slot: Slot): Slot[] =>
    slot.fixed ? [slot] : slots.filter(({ name, fixed }) => name === slot.name && !fixed);
  const plain = slots.some(({ fixed }) => fixed) ? undefined : plainVariables(layout);
  if (plain) return plain;
  const byVariable = slots.map(placesOf).filter(([first], order) => first === slots[order]);
  return byVariable.map((places) => variableOf(places, layout));
}
