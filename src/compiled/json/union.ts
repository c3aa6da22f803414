import type { UrlIssue } from "../../errors.js";
import { asText, passes, report, wrongType, type Type } from "../types/type.js";
import { readJson } from "./walk.js";

/** Whether one input was read from text that another still holds, by mending its spelling. */
export type IsMended = (input: unknown, other: unknown) => boolean;

/** Each `invalid_` code but `invalid_format`. After such a fault zod takes the value to be meant for another member. */
const WRONG_MEMBER = /^invalid_(?!format)/;

/** The input of the first member that takes its own. One with a `.catch` inside comes last. */
export function choose(members: readonly Type[], inputs: readonly unknown[], isMended?: IsMended): unknown {
  const taken = inputs.filter((input, index) => passes(members[index]!, input));
  return (
    taken.find((input, index) => !taken.slice(index + 1).some((other) => isMended?.(input, other))) ??
    inputs.find((input, index) => passes(members[index]!, input, true))
  );
}

/** `isMended` is given only where two members may read the same text in two ways. */
export function union(members: readonly Type[], isMended?: IsMended, message?: string): Type {
  const check: Type["check"] = (value, validation) => {
    const near: UrlIssue[][] = [];
    for (const member of members) {
      const issues: UrlIssue[] = [];
      const output = member.check(value, { ...validation, issues });
      if (!issues.length) return output;
      if (!issues.some(({ code }) => WRONG_MEMBER.test(code))) near.push(issues);
    }
    if (near.length === 1) validation.issues.push(...near[0]!);
    else report(validation, "invalid_union", wrongType(value, "one of several types", message));
    return undefined;
  };

  // No key is dropped, and no value read as another type, for one member while another takes it as it is.
  const readMembers: NonNullable<Type["readJson"]> = (data, reading) => {
    const { isExact, dropsBadKeys } = reading;
    const strict = isExact ? undefined : readMembers(data, { ...reading, dropsBadKeys: false, isExact: !dropsBadKeys });
    if (passes(type, strict, dropsBadKeys)) return strict;
    const inputs = members.map((member) => readJson(member, data, reading));
    // The first member that reads data of this shape reports the fault.
    const [first = data] = inputs.filter((input) => typeof data !== "object" || input !== data);
    return choose(members, inputs, isMended) ?? first;
  };
  const type: Type = { check, read: asText, readJson: readMembers };
  return type;
}
