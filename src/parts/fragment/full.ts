import { tryUnescape } from "../../escape/text.js";
import { isSlot, slotsOf, type Piece, type Slot } from "../../template/tree.js";
import type { PairEntry } from "../../values/entry.js";
import { toPlainEntry } from "../../values/slot-entries.js";
import type { Layout } from "../layout.js";
import type { RawMatch, PartStep } from "../part.js";
import { createShared } from "../shared-text.js";
import { plainFragment, withMark } from "./plain.js";

interface FragmentPair {
  readonly key: string;
  readonly lead: string;
  readonly value: Piece;
}

/** Pairs joined by "&", each with a literal value or one variable. */
const PAIRS = /^([^=&{]+=({}|[^&{]*)(&(?!$)|$))+$/;

/** Undefined unless the fragment is made of pairs, as OAuth's is. The value of `{+x}` may hold a "&", so it makes none. */
function pairsOf(pieces: readonly Piece[]): FragmentPair[] | undefined {
  const slots = slotsOf(pieces);
  const shape = pieces.map((piece) => (isSlot(piece) ? "{}" : piece)).join("");
  if (!slots.length || slots.some(({ operator }) => operator) || !PAIRS.test(shape)) return undefined;
  const pairs = shape.split("&").map((pair) => {
    const { key, raw } = toPlainEntry(pair, pair);
    return { key, lead: pair.slice(0, pair.indexOf("=") + 1), value: raw === "{}" ? slots.shift()! : raw! };
  });
  return new Set(pairs.map(({ key }) => key)).size < pairs.length ? undefined : pairs;
}

const entriesIn = ({ fragment = "" }: RawMatch): PairEntry[] =>
  fragment.split("&").flatMap((pair) => (pair ? toPlainEntry(pair, pair) : []));

/** Reads its pairs as a query does: in any order, and past keys that it does not know. */
function pairedFragment(pairs: readonly FragmentPair[]): PartStep {
  const slots = pairs.map(({ value }) => value).filter(isSlot<Slot>);
  const isUnknown = (entry: PairEntry): boolean => !pairs.some(({ key }) => key === entry.key);
  return {
    write(texts, found) {
      const isRemoved = slots.every(({ index }) => texts[index] === undefined);
      const own = (isRemoved ? [] : pairs).flatMap(({ lead, value }) => {
        const text = isSlot(value) ? texts[value.index] : value;
        return text === undefined ? [] : lead + text;
      });
      const strays = found ? entriesIn(found).filter(isUnknown) : [];
      return withMark([...own, ...strays.map(({ text }) => text)].join("&") || undefined);
    },
    match(found) {
      const entries = entriesIn(found);
      found.hasUnknownPairs ||= entries.some((entry) => isUnknown(entry) || entry.raw === null);
      return pairs.every(({ key, value }) => {
        const own = entries.filter((entry) => entry.key === key);
        found.hasUnknownPairs ||= own.length > 1;
        if (!isSlot(value))
          return found.fragment === undefined || tryUnescape(own[0]?.raw ?? "&") === tryUnescape(value);
        // The first one's key is written by the pair.
        if (own.length)
          found.entries[value.index] = own.map(({ raw, text }, order) => ({
            key: "",
            raw,
            text: order ? `&${text}` : (raw ?? ""),
          }));
        return true;
      });
    },
  };
}

function sharedFragment(pieces: readonly Piece[], layout: Layout): PartStep {
  const { write, match } = createShared(pieces, "fragment", layout);
  return {
    write: (texts, found) => withMark(write(texts, !!found)),
    match: ({ fragment, entries }) => match(fragment, entries),
  };
}

export function chooseFragment(layout: Layout): PartStep {
  const plain = plainFragment(layout);
  if (plain) return plain;
  const pieces = layout.tree.fragment!;
  const pairs = pairsOf(pieces);
  return pairs ? pairedFragment(pairs) : sharedFragment(pieces, layout);
}
