import type { Failure } from "../errors.js";
import type { Address } from "../parts/address.js";
import type { Found } from "../parts/part.js";
import { isFlexible } from "../parts/path.js";
import type { Plan } from "../route/plan.js";
import { decodeAll } from "../route/values.js";
import { originSlots, slotsOf } from "../template/tree.js";
import type { Variable } from "../values/variable.js";
import type { TreeLeaf } from "./tree.js";

export interface Ranked {
  plan: Plan;
  /** For an entry that no template describes: its rank, and how it reads what `plan` left over. */
  custom?: { rank: string; read: (found: Found, address: Address) => object | Failure };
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
    ({ field, slots: [slot] }) =>
      !field.schema && slot!.part === "path" && !slot!.positional && !slot!.fixed && slot!.constraint === undefined,
  );

/** The first value that was offered for a key. */
const firstOf = <Value>(values: Map<string, Value>, key: string, value: Value): Value =>
  values.get(key) ?? values.set(key, value).get(key)!;

export function createPlaces<Entry extends Ranked>(entries: readonly Entry[]): IndexedRoute<Entry>[] {
  const variables = new Map<string, Variable>();
  const decoders = new Map<string, Plan["decode"]>();
  function decoderOf({ plan, custom }: Entry, isProven: boolean): Plan["decode"] {
    if (custom) return (found) => custom.read(found, found.outer!);
    if (!isProven || !hasOnlyTextSegments(plan)) return plan.decode;
    const shared = plan.allVariables.map((variable, index) =>
      firstOf(variables, `${index} ${variable.name}`, variable),
    );
    return firstOf(decoders, shared.map(({ name }) => name).join(), (found) => decodeAll(shared, found));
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
