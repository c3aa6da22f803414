import { fail } from "../../errors.js";
import { ownerOfPair, slotsOf, type Slot, type Tree } from "../../template/tree.js";
import { splitQuery, type PairEntry } from "../../values/entry.js";
import type { OwnerOf, Spelling } from "../../values/spelling.js";
import { styleQuery, writePair } from "../join.js";
import type { Layout } from "../layout.js";
import type { PartStep } from "../part.js";
import { createShared } from "../shared-text.js";
import { addPair, ownersOf, plainQuery, querySplitterOf, takePairs } from "./plain.js";
import { withQuickRepeats } from "./quick-repeats.js";
import { isSetSpelling } from "./set.js";

/** A format's keys go before an open set's, and a list, also one in a set, reads `key[]` only where nothing else does. */
function precedenceOf(slot: Slot, spelling: Spelling): number {
  if (isSetSpelling(spelling)) return spelling.members ? 3 : 2;
  return slot.kind === "list" ? 3 : 1;
}

/** Each key of a URL must have one owner, or a value would be read back as another's. */
export function chooseOwners({ query, slots, template }: Tree, spellings: readonly Spelling[]): OwnerOf {
  const named = new Map<string, Slot | undefined>();
  const users = new Map<string | undefined, Slot | undefined>();
  for (const pair of query) {
    const [slot] = slotsOf(pair.value);
    const spelling = slot && spellings[slot.index]!;
    const isSet = !!spelling && isSetSpelling(spelling);
    for (const key of isSet ? (spelling.members ?? [undefined]) : [pair.key]) {
      const user = slot ?? users.get(key);
      if (users.has(key) && user) {
        const cause =
          key === undefined ? "only one variable can take the other query keys" : `the query key ${key} is used twice`;
        fail("template", cause, template, user.position);
      }
      users.set(key, slot);
      if (key !== undefined) named.set(key, ownerOfPair(pair));
    }
  }
  const precedence = (slot: Slot): number => precedenceOf(slot, spellings[slot.index]!);
  const claimants = slots.filter(({ index }) => spellings[index]!.claims).sort((a, b) => precedence(a) - precedence(b));
  return ownersOf(named, claimants, spellings);
}

/** Whether the template names a key, or a variable reads it. */
export const isDeclared = ({ tree, ownerOf }: Layout, key: string): boolean =>
  !!ownerOf(key) || tree.query.some((pair) => pair.key === key && !ownerOfPair(pair));

/** Takes the first pair with this key out of the list. */
function takeFirst(pairs: PairEntry[], key: string): PairEntry | undefined {
  const at = pairs.findIndex((entry) => entry.key === key);
  return at < 0 ? undefined : pairs.splice(at, 1)[0];
}

export function chooseQuery(layout: Layout): PartStep {
  const { tree, ownerOf } = layout;
  const { options } = layout.recipe;
  const split = querySplitterOf(tree, options.space);
  const shared = new Map(
    tree.query.filter((pair) => !ownerOfPair(pair)).map((pair) => [pair, createShared(pair.value, "query", layout)]),
  );
  if (!shared.size && !options.sortQuery && options.space !== "+") return withQuickRepeats(plainQuery(layout), tree);
  return {
    write(texts, found) {
      let strays = splitQuery(found?.unread ?? "").filter(({ key }) => !ownerOf(key));
      const pairs = tree.query.map((pair) => {
        if (!shared.has(pair)) return writePair(tree, pair, texts);
        const value = shared.get(pair)!.write(texts, !!found);
        takeFirst(strays, pair.key);
        // A later pair of the same key would be read in place of a removed one.
        if (value === undefined) strays = strays.filter(({ key }) => key !== pair.key);
        return value === undefined ? value : pair.lead + value;
      });
      return styleQuery([...pairs, ...strays.map(({ text }) => text)].reduce(addPair, ""), options);
    },
    match({ unread, entries }) {
      const pairs = split(unread);
      takePairs(pairs, ownerOf, entries);
      return [...shared].every(([{ key }, { match }]) => {
        const pair = takeFirst(pairs, key);
        return match(pair && (pair.raw ?? ""), entries);
      });
    },
  };
}
