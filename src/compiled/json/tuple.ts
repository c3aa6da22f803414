import { checkAt } from "../types/array.js";
import { asText, report, wrongType, type Type } from "../types/type.js";
import { readMember, withoutNull } from "./walk.js";

/** A list shorter than `least` is too small. One that is longer may still lack a member that is required. */
export function tuple(members: readonly Type[], least: number, rest?: Type, message?: string): Type {
  const required = members.map(({ optional }) => !optional).lastIndexOf(true) + 1;
  const memberAt = (index: number): Type | undefined => members[index] ?? rest;

  const check: Type["check"] = (value, validation) => {
    if (!Array.isArray(value)) return report(validation, "invalid_type", wrongType(value, "a list", message));
    if (value.length < least) return report(validation, "too_small", message ?? `expected ${required} items`);
    if (!rest && value.length > members.length) {
      return report(validation, "too_big", message ?? `expected at most ${members.length} items`);
    }
    return Array.from({ length: Math.max(value.length, required) }, (_, index) => {
      const member = memberAt(index)!;
      return checkAt(index, member, withoutNull(member, value[index]), validation);
    });
  };

  const readJson: Type["readJson"] = (data, reading) =>
    Array.isArray(data)
      ? data.map((item: unknown, index) => (memberAt(index) ? readMember(memberAt(index)!, item, reading) : item))
      : data;
  return { check, read: asText, readJson, empty: [] };
}
