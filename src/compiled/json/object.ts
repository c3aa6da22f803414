import { isRecord, valueAt } from "../../escape/scalar.js";
import { isPlainObject } from "../../values/data.js";
import { Unreadable } from "../../values/unreadable.js";
import { checkAt } from "../types/array.js";
import { absentInput, asText, passes, report, wrongType, type Type } from "../types/type.js";
import { readMember, withoutNull } from "./walk.js";

export interface ObjectRules {
  readonly shape?: Readonly<Record<string, Type>>;
  /** The type of the keys that the shape lacks. Without it, they are stripped. */
  readonly rest?: Type;
  /** Only for a record. */
  readonly keyType?: Type;
  readonly message?: string;
}

/** An object or a record. */
export function object({ shape = {}, rest, keyType, message }: ObjectRules): Type {
  const memberAt = (key: string): Type | undefined => (Object.hasOwn(shape, key) ? shape[key] : rest);

  const check: Type["check"] = (value, validation) => {
    // An instance of a class counts as plain data only where it is the whole variable.
    const isPlain = validation.path.length ? isPlainObject(value) : isRecord(value);
    const isObject = keyType ? isPlain : typeof value === "object" && !Array.isArray(value);
    if (!value || !isObject || value instanceof Unreadable) {
      return report(validation, "invalid_type", wrongType(value, "an object", message));
    }
    const members = [...new Set([shape, value].flatMap(Object.keys))].flatMap((key) => {
      const member = memberAt(key);
      if (!member) return [];
      const given = isPlain ? withoutNull(member, valueAt(value, key)) : (value as Record<string, unknown>)[key];
      if (given === undefined && !Object.hasOwn(shape, key)) return [];
      if (keyType) checkAt(key, keyType, key, validation);
      const output = checkAt(key, member, given, validation);
      return output === undefined && given === undefined ? [] : [[key, output] as const];
    });
    return Object.fromEntries(members);
  };

  const readJson: Type["readJson"] = (data, reading) => {
    if (!isRecord(data)) return data;
    const input: Record<string, unknown> = {};
    const bad: string[] = [];
    for (const key of Object.keys(data)) {
      const member = memberAt(key);
      const read = member && readMember(member, data[key], reading);
      if (read === undefined) continue;
      if (reading.dropsBadKeys && !(passes(member!, read, true) && (!keyType || passes(keyType, key)))) bad.push(key);
      else input[key] = read;
    }
    if (bad.length && data === reading.root && !Object.keys(input).length) return undefined;
    for (const key of bad) if (Object.hasOwn(shape, key)) input[key] = absentInput(shape[key]!);
    return input;
  };
  return { check, read: asText, readJson, empty: {} };
}
