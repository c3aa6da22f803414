// One variable's encoder and decoder. They take the steps of values/variable.ts, in its order.
import { refuse } from "../errors.js";
import { MISSING } from "../escape/scalar.js";
import type { PairEntry } from "../values/entry.js";
import { absentInput, defaultOf, passes, validate, type Type } from "./types/type.js";
import type { Variable } from "./variable.js";

export interface VariableOptions {
  readonly lenient?: boolean;
  readonly writesDefaults?: boolean;
  /** It is the twin that `LENIENT_TWIN` gives. */
  readonly isForHook?: boolean;
}

const isDefault = (type: Type, value: unknown): boolean =>
  type.isSame?.(value, defaultOf(type)) ?? value === defaultOf(type);

/** Writes an output that is already validated. A default in the path is always written. */
function write(variable: Variable, output: unknown, { writesDefaults, isForHook }: VariableOptions): string {
  const { type, part, spelling, removable } = variable;
  const isLeftOut = output == null || (!writesDefaults && part !== "path" && isDefault(type, output));
  return (!isLeftOut && spelling.write(output, variable, isForHook)) || (removable ? "" : refuse(MISSING));
}

/** The variable's text, with its prefix. Empty where it is removed. */
export function encode(variable: Variable, given: unknown, options: VariableOptions): string {
  const { type, part } = variable;
  if (!(given == null ? type.optional : isDefault(type, given))) return write(variable, validate(type, given), options);
  const defaultValue = defaultOf(type);
  // A default need not pass its own schema. Left out, it still reads back.
  const isWritten = (options.writesDefaults || part === "path") && defaultValue != null && passes(type, defaultValue);
  return write(variable, isWritten ? validate(type, defaultValue) : undefined, options);
}

/** Its output, and the entries that this was read from. Undefined where it is absent. */
function decodePresent(
  variable: Variable,
  found: readonly PairEntry[],
  { lenient }: VariableOptions,
): { output: unknown; entries: readonly PairEntry[] } | undefined {
  const { type, part, spelling } = variable;
  try {
    const entries = (lenient && spelling.withoutBadKeys?.(found, variable)) || found;
    const input = spelling.read(entries, variable);
    return input === undefined ? input : { output: validate(type, input, true), entries };
  } catch (error) {
    if (lenient && part !== "path" && (type.optional || absentInput(type) !== undefined)) return undefined;
    throw error;
  }
}

const decodeAbsent = ({ type, removable }: Variable): unknown =>
  removable ? validate(type, absentInput(type), true) : type.optional ? refuse(MISSING) : validate(type, undefined);

export function decode(variable: Variable, entries: readonly PairEntry[], options: VariableOptions): unknown {
  const present = decodePresent(variable, entries, options);
  return present ? present.output : decodeAbsent(variable);
}

/** Decodes it and writes it again, for `update`: nothing is lost, and nothing added. */
export function keep(variable: Variable, entries: readonly PairEntry[], options: VariableOptions): string {
  const { type, key, prefix, spelling } = variable;
  const present = decodePresent(variable, entries, options);
  if (!present) {
    decodeAbsent(variable);
    return options.writesDefaults && type.optional ? encode(variable, undefined, options) : "";
  }
  const [first, ...others] = present.entries as [PairEntry, ...PairEntry[]];
  // Only one value of a repeated key may have been read, and a comma may part items that were read as one text.
  const isWrittenAlike = !type.isLossy && !others.length && !first.raw?.includes(",") && first.key === key;
  if (isWrittenAlike) return write(variable, present.output, options);
  const start = spelling.respellsFirstPair ? prefix + (first.raw ?? (type.isFlag ? "true" : "")) : first.text;
  return [start, ...others.map(({ text }) => text)].join("&");
}
