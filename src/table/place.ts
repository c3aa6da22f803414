import type { Failure } from "../errors.js";
import { tryUnescape } from "../escape/text.js";
import type { Address } from "../parts/address.js";
import type { RawMatch } from "../parts/part.js";
import { isFlexible } from "../parts/path/plain.js";
import type { Plan } from "../route/plan.js";
import { originSlots, slotsOf } from "../template/tree.js";
import type { TreeLeaf } from "./tree.js";

export interface Ranked {
  plan: Plan;
  /** For an entry that no template describes: its rank, and how it reads what `plan` left over. */
  custom?: { rank: string; read: (found: RawMatch, address: Address) => object | Failure };
}

/**
 * What a lookup needs of an entry, side by side. In a large table, time goes to fetching memory, and each step
 * to another object is likely to miss the processor's cache.
 */
export interface IndexedRoute<Entry>
  extends TreeLeaf, Pick<Plan, "origin" | "query" | "fragment" | "decode" | "maxLength"> {
  readonly entry: Entry;
  /** Of its declaration. */
  readonly order: number;
  /** The way to it matches its path, and the variable segments on that way are its first slots. */
  readonly isProven: boolean;
  readonly slotCount: number;
  readonly pathSlotCount: number;
  rank: string | undefined;
}

/** Named variables that fill a segment and have no schema or constraint decode alike in every route. */
const hasOnlyTextSegments = ({ recipe, tree, allVariables }: Plan): boolean =>
  !recipe.rules &&
  allVariables.length === tree.slots.length &&
  allVariables.every(
    ({ field, isPlainKey, slots: [slot] }) =>
      isPlainKey &&
      !field.schema &&
      slot!.part === "path" &&
      !slot!.positional &&
      !slot!.fixed &&
      slot!.constraint === undefined,
  );

/** Unescaping is all that such variables ask for. Only a fault needs the route's own decoder, to word it. */
const textDecoder =
  (names: readonly string[], { decode }: Plan): Plan["decode"] =>
  (found) => {
    const params: Record<string, string> = {};
    for (let index = 0; index < names.length; index++) {
      const text = tryUnescape(found.entries[index] as string);
      if (text === undefined) return decode(found);
      params[names[index]!] = text;
    }
    return params;
  };

export function createPlaces<Entry extends Ranked>(entries: readonly Entry[]): IndexedRoute<Entry>[] {
  const decoders = new Map<string, Plan["decode"]>();
  function decoderOf({ plan, custom }: Entry, isProven: boolean): Plan["decode"] {
    if (custom) return (found) => custom.read(found, found.outer!);
    if (!isProven || !hasOnlyTextSegments(plan)) return plan.decode;
    const names = plan.variables.map(({ name }) => name);
    if (!decoders.has(names.join())) decoders.set(names.join(), textDecoder(names, plan));
    return decoders.get(names.join())!;
  }
  return entries.map((entry, order) => {
    const { plan, custom } = entry;
    const { tree, origin, query, fragment, maxLength } = plan;
    const inPath = slotsOf(tree.path);
    const isProven = !!plan.path.capture && !inPath.some(isFlexible) && !originSlots(tree).length;
    return {
      sibling: undefined,
      entry,
      isProven,
      slotCount: tree.slots.length,
      pathSlotCount: inPath.length,
      origin,
      query,
      fragment,
      maxLength,
      decode: decoderOf(entry, isProven),
      rank: custom?.rank,
      order,
      plan,
    };
  });
}
