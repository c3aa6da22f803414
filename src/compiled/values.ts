// One variable's encoder and decoder. They take the steps of values/variable.ts, in its order.
import { refuse } from "../errors.js";
import { MISSING } from "../escape/scalar.js";
import type { PairEntry } from "../values/entry.js";
import { defaultOf, passes, validate, type Type } from "./types/type.js";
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

const ABSENT = /* @__PURE__ */ Symbol();

function decodePresent(variable: Variable, entries: readonly PairEntry[], { lenient }: VariableOptions): unknown {
  const { type, part, spelling } = variable;
  try {
    const input = spelling.read(entries, variable);
    return input === undefined ? ABSENT : validate(type, input, true);
  } catch (error) {
    if (lenient && part !== "path" && (type.optional || type.nullable || type.item)) return ABSENT;
    throw error;
  }
}

function decodeAbsent({ type, removable }: Variable): unknown {
  if (type.optional) return removable ? defaultOf(type) : refuse(MISSING);
  return validate(type, !removable ? undefined : type.nullable ? null : type.item && [], true);
}

export function decode(variable: Variable, entries: readonly PairEntry[], options: VariableOptions): unknown {
  const output = decodePresent(variable, entries, options);
  return output === ABSENT ? decodeAbsent(variable) : output;
}

/** Decodes it and writes it again, for `update`: nothing is lost, and nothing added. */
export function keep(variable: Variable, entries: readonly PairEntry[], options: VariableOptions): string {
  const { type, key, prefix, spelling } = variable;
  const output = decodePresent(variable, entries, options);
  if (output === ABSENT) {
    decodeAbsent(variable);
    return options.writesDefaults && type.optional ? encode(variable, undefined, options) : "";
  }
  const [first, ...others] = entries as [PairEntry, ...PairEntry[]];
  // Only one value of a repeated key may have been read, and a comma may part items that were read as one text.
  if (!others.length && !first.raw?.includes(",") && first.key === key) return write(variable, output, options);
  const start = spelling.respellsFirstPair ? prefix + (first.raw ?? (type.isFlag ? "true" : "")) : first.text;
  return [start, ...others.map(({ text }) => text)].join("&");
}
