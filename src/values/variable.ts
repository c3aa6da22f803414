import { attempt, invalid, isFailure } from "../errors.js";
import { MISSING } from "../escape/scalar.js";
import type { Slot } from "../template/tree.js";
import { isSameFlat } from "./data.js";
import { entriesAt, keyOf, textOfEntries, type Entries, type Entry, type Texts } from "./entry.js";
import { absentInput, type Field } from "./field.js";
import type { Spelling } from "./spelling.js";

/** What a URL, or a framework that has split one, holds for a route. */
export interface RawValues {
  readonly entries: Entries;
}

/** One variable's encoder and decoder. Every verb goes through these, so each rule on a value stands here. */
export interface VariableCodec {
  readonly name: string;
  /** Its name is not that of a member of `Object.prototype`. */
  readonly isPlainKey: boolean;
  /** Its places, in the template's order. */
  readonly slots: readonly Slot[];
  readonly field: Field;
  /** Validates a value that the caller gave, and writes it. Gives its output, or a `Failure`. */
  readonly encode: (given: unknown, texts: Texts) => unknown;
  /** Gives its output, or a `Failure`. */
  readonly decode: (held: RawValues) => unknown;
  /** Decodes it and writes it again, for `update`: nothing is lost, and nothing added. */
  readonly keep: (held: RawValues, texts: Texts) => unknown;
  /** Writes an output that is already validated. */
  readonly write: (output: unknown, texts: Texts) => unknown;
  /** The input that the URL holds for it. */
  readonly read: (held: RawValues) => unknown;
}

export interface VariableOptions {
  readonly defaults?: "omit" | "write" | undefined;
  readonly lenient?: boolean | undefined;
}

export const isQueryOrFragment = ({ part }: Slot): boolean => part === "query" || part === "fragment";

export const mayOmitDefault = (slot: Slot, { defaults }: VariableOptions): boolean =>
  slot.whole && defaults !== "write" && isQueryOrFragment(slot);

/** Whether `lenient` may count its value as absent. */
export const mayBeDropped = (slot: Slot, field: Field): boolean =>
  isQueryOrFragment(slot) && (field.optional || field.defaulted || absentInput(field) !== undefined);

/** Engines keep one shared copy of each key, and find a property much faster by that copy than by a slice of a template. */
const asKey = (name: string): string => Object.keys({ [name]: true })[0]!;

/** One value that is not blank. */
const isLone = (held: Entries[number]): held is string => typeof held === "string" && held !== "";

/**
 * Whether writing the value of these entries again loses nothing. Only one value of a repeated key may have been read,
 * a comma may part items that were read as one text, and an item of `key[]` may hold a comma.
 */
const isWrittenAlike = ([first, second]: readonly Entry[], key: string): boolean =>
  !first || (!second && !first.raw?.includes(",") && (!key || first.key === key));

const ABSENT = /* @__PURE__ */ Symbol();

export function createVariable(
  slots: readonly Slot[],
  field: Field,
  spelling: Spelling,
  options: VariableOptions,
): VariableCodec {
  const slot = slots[0]!;
  const { index, removable } = slot;
  const {
    schema,
    optional,
    defaulted,
    check,
    parse,
    peekDefault,
    toWire,
    leftOut = parse,
    isSame = isSameFlat,
    isSameOutput = isSame,
  } = field;
  const key = keyOf(slot);
  const omitsDefault = defaulted && slots.every((place) => mayOmitDefault(place, options));
  const { write: spell, read: readEntries, readLone, withoutBadKeys } = spelling;

  /** `defaultValue` is the default that may be left out. */
  function writeUnless(defaultValue: unknown, output: unknown, texts: Texts): unknown {
    const isLeftOut = output == null || (defaultValue !== undefined && isSameOutput(output, defaultValue));
    texts[index] = spell(isLeftOut ? undefined : toWire ? toWire(output) : output, texts);
    return output;
  }

  const write = (output: unknown, texts: Texts): unknown =>
    writeUnless(omitsDefault ? peekDefault() : undefined, output, texts);

  /** A default need not pass its own schema. Left out, it still reads back. */
  function encodeDefault(given: unknown, defaultValue: unknown, texts: Texts): unknown {
    const checked = omitsDefault || defaultValue == null ? undefined : check(defaultValue);
    if (checked !== undefined && !isFailure(checked)) return write(checked, texts);
    const output = leftOut(undefined);
    if (given != null && !isFailure(output) && !isSame(output, given)) return encodeGiven(given, output, texts);
    writeUnless(undefined, undefined, texts);
    return output;
  }

  function encodeGiven(given: unknown, defaultValue: unknown, texts: Texts): unknown {
    const output = check(given);
    return isFailure(output) ? output : writeUnless(omitsDefault ? defaultValue : undefined, output, texts);
  }

  function encodeChecked(given: unknown, texts: Texts): unknown {
    const defaultValue = defaulted ? peekDefault(given == null && !omitsDefault) : undefined;
    const isDefault = given == null ? optional || defaulted : defaulted && isSame(given, defaultValue);
    return isDefault ? encodeDefault(given, defaultValue, texts) : encodeGiven(given, defaultValue, texts);
  }

  /** Without a schema, a value that is there has only to be spelled. */
  function encodeText(given: unknown, texts: Texts): unknown {
    if (given == null) return encodeChecked(given, texts);
    texts[index] = spell(given, texts);
    return given;
  }

  const encode = schema ? encodeChecked : encodeText;

  function read({ entries }: RawValues): unknown {
    const held = entries[index];
    return readLone && isLone(held) ? readLone(held) : readEntries(entriesAt(entries, index, key), entries);
  }

  function decodeStrictly(held: RawValues): unknown {
    const input = read(held);
    return input === undefined ? ABSENT : isFailure(input) ? input : parse(input);
  }

  /** The good keys of an object take its place in `held`, so that `update` and `normalize` keep just those. */
  function decodeLeniently(held: RawValues): unknown {
    let outcome = attempt(decodeStrictly, held);
    const good = isFailure(outcome) && withoutBadKeys && attempt(withoutBadKeys, entriesAt(held.entries, index, key));
    if (Array.isArray(good)) {
      held.entries[index] = good as Entry[];
      outcome = attempt(decodeStrictly, held);
    }
    return isFailure(outcome) && mayBeDropped(slot, field) ? ABSENT : outcome;
  }

  const decodePresent = options.lenient ? decodeLeniently : decodeStrictly;

  const decodeAbsent = (): unknown =>
    removable ? parse(absentInput(field)) : defaulted ? invalid(MISSING) : parse(undefined);

  function decodeChecked(held: RawValues): unknown {
    const outcome = decodePresent(held);
    return outcome === ABSENT ? decodeAbsent() : outcome;
  }

  /** Without a schema, a value that is there has only to be read. */
  function decodeText(held: RawValues): unknown {
    const raw = held.entries[index];
    return isLone(raw) ? readLone!(raw) : decodeChecked(held);
  }

  const decode = schema || !readLone || options.lenient ? decodeChecked : decodeText;

  function keep(held: RawValues, texts: Texts): unknown {
    const outcome = decodePresent(held);
    if (isFailure(outcome)) return outcome;
    if (outcome === ABSENT)
      return defaulted && options.defaults === "write" ? encode(undefined, texts) : decodeAbsent();
    if (!field.isLossy && isWrittenAlike(entriesAt(held.entries, index, key), key)) return write(outcome, texts);
    for (const place of slots) texts[place.index] = textOfEntries(place, held.entries, field.flag?.text);
    return outcome;
  }

  return {
    name: asKey(slot.name),
    isPlainKey: !(slot.name in Object.prototype),
    slots,
    field,
    encode,
    decode,
    keep,
    write,
    read,
  };
}
