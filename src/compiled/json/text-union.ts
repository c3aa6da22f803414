import { isMended } from "../../schema/nested/hand-typed.js";
import { readText } from "../spellings/spelling.js";
import type { Type } from "../types/type.js";
import { choose, union } from "./union.js";

/** A union of scalars that is a variable or an item of one, and so may also come as plain text. */
export function textUnion(members: readonly Type[], message?: string): Type {
  function read(text: string): unknown {
    const inputs = members.map((member) => readText(text, member));
    return choose(members, inputs, isMended) ?? inputs[0];
  }
  return { ...union(members, isMended, message), read, isLossy: true, isFlag: members.some(({ isFlag }) => isFlag) };
}
