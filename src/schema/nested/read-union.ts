// Each member of a union, and each side of an intersection, types the same data in its own way. zod takes one input.
import { setAt, valueAt } from "../../escape/scalar.js";
import { isPlainObject, isSame } from "../../values/data.js";
import type { Rewrite } from "../copies.js";
import { definitionOf, type Schema } from "../definition.js";
import { isListSchema, isRecordSchema, isScalarSchema, leavesOf, membersOf, traitsOf } from "../inspect.js";
import { passes } from "../validate.js";
import { isMended } from "./hand-typed.js";
import { isGood } from "./read-record.js";
import { TextOrItems } from "./text-or-items.js";
import type { Walk } from "./walk-state.js";

/** Each side has typed what it knows, and left the rest out or as text. */
export function mergeSides(left: unknown, right: unknown): unknown {
  if (left === undefined || typeof left === "string") return right === undefined ? left : right;
  if (Array.isArray(left) && Array.isArray(right)) return left.map((item, index) => mergeSides(item, right[index]));
  if (!isPlainObject(left) || !isPlainObject(right)) return left;
  const input = Object.create((Object.getPrototypeOf(left) && Object.getPrototypeOf(right)) as object | null) as object;
  for (const key of Object.keys({ ...left, ...right })) {
    setAt(input, key, mergeSides(valueAt(left, key), valueAt(right, key)));
  }
  return input;
}

/** Those that pass the test, unless none does. */
function preferring(members: readonly Schema[], test: (member: Schema) => boolean): readonly Schema[] {
  const preferred = members.filter(test);
  return preferred.length ? preferred : members;
}

function membersForMap(union: Schema, map: Record<string, unknown>, walk: Walk): readonly Schema[] {
  const { options, discriminator } = definitionOf(union);
  if (discriminator) {
    const tag = valueAt(map, discriminator);
    const hasTag = (member: Schema, value: unknown): boolean =>
      !!member._zod.propValues?.[discriminator]?.has(value as string);
    const readsTag = (member: Schema): boolean =>
      membersOf(member, discriminator).some((schema) => hasTag(member, walk.read(schema, tag, walk)));
    const picked = options!.find((member) => hasTag(member, tag)) ?? options!.find(readsTag);
    if (picked) return [picked];
  }
  const mayBeList = !!walk.brackets?.itemsOfMap(map);
  const takesMap = (leaf: Schema): boolean => !isScalarSchema(leaf) && (mayBeList || !isListSchema(leaf));
  const members = preferring(options!, (member) => leavesOf(member).some(takesMap));
  if (walk.json || members.length < 2) return members;
  // With its absent lists filled in, the wrong member could pass, and drop the keys of the one that is meant.
  const lacksKey = (member: Schema, key: string): boolean =>
    leavesOf(member).every(isRecordSchema) && !membersOf(member, key).length && membersOf(union, key).length > 0;
  return preferring(members, (member) => !Object.keys(map).some((key) => lacksKey(member, key)));
}

/** The members that data of this shape may be meant for, in the order to try them. */
function membersFor(union: Schema, data: unknown, walk: Walk): readonly Schema[] {
  if (isPlainObject(data)) return membersForMap(union, data, walk);
  const options = definitionOf(union).options!;
  const holdsList = (member: Schema): boolean => leavesOf(member).some(isListSchema);
  const isArray = Array.isArray(data);
  const isMany = data instanceof TextOrItems ? data.isMany : isArray && !walk.json && !walk.brackets;
  const members = isMany ? [...options.filter(holdsList), ...options.filter((member) => !holdsList(member))] : options;
  if (!isArray) return members;
  const takesList = (leaf: Schema): boolean =>
    isRecordSchema(leaf) ? !data.length && !walk.json : !isScalarSchema(leaf);
  return preferring(data.length ? members : options, (member) => leavesOf(member).some(takesList));
}

/** The input of the first member that takes it. */
function choose(members: readonly Schema[], data: unknown, walk: Walk): unknown {
  const { forProbe, forTrial, forParse } = walk.copies;
  const inputs = members.map((member) => walk.read(member, data, walk));
  const isPicked = (member: Schema, index: number): boolean => {
    const input = inputs[index];
    if (input === undefined || !passes(forProbe(member), input)) return false;
    const laterTakes = (rewrite: Rewrite, isRival: (other: unknown) => boolean): boolean =>
      members.some((other, at) => at > index && isRival(inputs[at]) && passes(rewrite(other), inputs[at]));
    // A refinement runs here only where it decides the type, since zod is about to run it again.
    if (laterTakes(forTrial, (other) => isMended(input, other))) return false;
    const hasRival = (): boolean => laterTakes(forProbe, (other) => !isSame(other, input));
    return !traitsOf(member).has("refined") || !hasRival() || passes(forTrial(member), input);
  };
  const catches = (member: Schema, index: number): boolean =>
    traitsOf(member).has("catch") && passes(forParse(member), inputs[index]);
  const picked = members.findIndex(isPicked);
  // A member with a `.catch` inside may still take it. Else the first one that read something reports the fault.
  const index = picked < 0 ? members.findIndex(catches) : picked;
  return index < 0 ? inputs.find((input) => input !== undefined) : inputs[index];
}

/** No key is dropped, and no JSON value read as another type, for one member while another takes it as it is. */
function chooseStrictlyFirst(union: Schema, members: readonly Schema[], data: unknown, walk: Walk): unknown {
  if (!walk.stricter) return choose(members, data, walk);
  const input = walk.read(union, data, walk.stricter);
  const isTaken = walk.dropsBadKeys ? isGood(union, input, walk) : passes(walk.copies.forProbe(union), input);
  return isTaken ? input : choose(members, data, walk);
}

const isBranch = (data: unknown): data is object => Array.isArray(data) || isPlainObject(data);

export function readUnion(union: Schema, data: unknown, walk: Walk): unknown {
  const members = membersFor(union, data, walk);
  if (members.length === 1) return walk.read(members[0], data, walk);
  if (!traitsOf(union).has("recursive") || !isBranch(data) || !Object.values(data).some(isBranch))
    return chooseStrictlyFirst(union, members, data, walk);
  const known = (walk.unionInputs ??= new Map<Schema, Map<unknown, unknown>>());
  const inputs = known.get(union) ?? new Map<unknown, unknown>();
  known.set(union, inputs);
  if (!inputs.has(data)) inputs.set(data, chooseStrictlyFirst(union, members, data, walk));
  return inputs.get(data);
}
