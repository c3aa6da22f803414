// Some values pass their schema and still would not return from their text, so `build` reads what it wrote.
import { isFailure, issue, orThrow, refuse, UrlError } from "../errors.js";
import { isList, isRecord, itemsOf } from "../escape/scalar.js";
import type { Slot } from "../template/tree.js";
import { pathOfChange, READS_DIFFERENTLY } from "../values/change.js";
import { absentInput, type Field } from "../values/field.js";
import { entriesOf } from "../values/slot-entries.js";
import type { Spelling } from "../values/spelling.js";
import { copies } from "./rich-field.js";
import { validate } from "./validate.js";

/** Text writes an absent member of a tuple as a blank. */
export const withBlanks = (value: unknown): unknown =>
  isList(value) ? itemsOf(value).map((item) => withBlanks(item ?? "")) : value;

/** A blank may also be text, or be passed over. */
const hasBlanks = (value: unknown): boolean =>
  isList(value)
    ? itemsOf(value).some((item) => item == null || hasBlanks(item))
    : isRecord(value) && Object.values(value).some(hasBlanks);

/** `input` is what the text of `written` was read as. */
function checkReadBack(field: Field, written: unknown, input: unknown, isExact: boolean): void {
  if (isFailure(input)) refuse(input.issues[0]!.message);
  const isAbsent = input === undefined;
  // A record that wrote nothing holds only defaults.
  const mayBeAbsent = isList(written) ? itemsOf(written).every((item) => item == null) : isRecord(written);
  if (isAbsent && !mayBeAbsent) refuse(written === "" ? "empty text would read back as absent" : READS_DIFFERENTLY);
  if (isAbsent && (!isExact || (isList(written) && field.defaulted))) return;

  const output = orThrow(validate(copies.forReadBack(field.schema!), isAbsent ? absentInput(field) : input, true));
  // What is written has been through its codecs, as an input has.
  const read = isAbsent ? (output ?? (isList(written) ? [] : undefined)) : field.toWire ? input : output;
  const path = isExact && pathOfChange(written, read);
  if (path) throw new UrlError("invalid", [issue(READS_DIFFERENTLY, ...path)]);
}

/**
 * Refuses a value whose text would fail its schema. Where `isExact` says so, the text has to give that very value too.
 * Elsewhere a codec may round, and a union may return another member.
 */
export function readingBack<Own extends Spelling>(
  spelling: Own,
  slot: Slot,
  field: Field,
  isExact: (value: unknown) => boolean,
): Own {
  const write: Spelling["write"] = (value, texts) => {
    const text = spelling.write(value, texts);
    if (value == null) return text;
    checkReadBack(field, value, spelling.read(entriesOf(slot, text) ?? [], []), isExact(value) || hasBlanks(value));
    return text;
  };
  return { ...spelling, write };
}
