import { refuse, type UrlIssue } from "../errors.js";
import { isList, isRecord } from "../escape/scalar.js";
import { listedKeys, memberField, type Field } from "./field.js";
import { validate } from "./read.js";
import { run } from "./run.js";

export interface Prepared {
  /** As `parse` will return it, one-way transforms aside. */
  output: unknown;
  /** Ready to be written as text. */
  wire: unknown;
  isDefault?: boolean;
}

/** The default, in the form that `build` takes. A transform's output has none. */
export const defaultOf = (field: Field): unknown => run(field.schemas![field.oneWay ? "wire" : "parse"], undefined, []);

export function isSame(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (!((isList(a) && isList(b)) || (isRecord(a) && isRecord(b)))) return a === b;
  const [left, right] = [a, b].map((value) => new Map(Object.entries(isList(value) ? [...value] : value)));
  return (
    left!.size === right!.size && [...left!].every(([key, item]) => right!.has(key) && isSame(item, right!.get(key)))
  );
}

/** Null removes a key of a query set as it does a variable. */
function withoutNulls(field: Field, set: Record<string, unknown>): unknown {
  const entries = Object.entries(set).filter(
    ([key, item]) => item != null || (item === null && memberField(field, key).nullable),
  );
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

/** Removes null, validates and encodes. Faults go to `issues`, or are thrown for `blame`. */
export function prepare(field: Field, given: unknown, name: string, issues: UrlIssue[]): Prepared {
  const { defaulted, optional, nullable } = field;
  const known = issues.length;
  const fallback = defaulted ? defaultOf(field) : undefined;
  // A default need not pass its own schema, and `build` still has to take what `parse` returns.
  const isRemoved = (given == null && (defaulted || optional)) || (defaulted && isSame(given, fallback));
  const value = field.isRecord && isRecord(given) ? withoutNulls(field, given) : given;
  const output = isRemoved ? fallback : validate(field, "build", value, name, issues);
  const isDefault = !!defaulted && isSame(output, fallback);
  const isSpelled = output !== undefined && !(output === null && nullable) && issues.length === known;
  const wire =
    field.hasCodec && isSpelled ? validate(field, "wire", output, name, isDefault ? [] : issues, true) : output;
  if (wire === "" && !field.isText && !isDefault) refuse("empty text would read back as absent");
  return { output, wire, isDefault };
}

/** Leaves out the keys of a query set that equal their defaults, where an empty set brings them back. */
export function withoutDefaults(field: Field, { output, wire }: Prepared): unknown {
  if (!isRecord(wire) || !isRecord(output) || field.optional || field.nullable || field.defaulted) return wire;
  const left = listedKeys(field).filter((key) => {
    const member = memberField(field, key);
    return member.defaulted && isSame(output[key], defaultOf(member));
  });
  return Object.fromEntries(Object.entries(wire).filter(([key]) => !left.includes(key)));
}
