// How a schema tells a list from a map or a scalar, where lists are written with brackets.
import { isScalarSchema, leavesOf, textTypeAt } from "../schema/inspect.js";
import { KeyValues, type Notation } from "../schema/nested/url-data.js";
import type { Field } from "../values/field.js";

const INDEX = /^\d+$/;
const LEADING_ZEROS = /^0+/;

/** An index is an order, never a length. Its digits are compared as text, so it need not fit a number. */
export function inIndexOrder(names: readonly string[]): readonly string[] | undefined {
  if (names.every((name, index) => name === `${index}`)) return names;
  if (!names.every((name) => INDEX.test(name))) return undefined;
  return names
    .map((name) => ({ name, digits: name.replace(LEADING_ZEROS, "") }))
    .sort(({ digits: a }, { digits: b }) => a.length - b.length || (a < b ? -1 : +(a > b)))
    .map(({ name }) => name);
}

const isRepeated = (item: unknown): item is KeyValues => item instanceof KeyValues && item.entries.length > 1;

/** `f[0]=a&f[0]=b` is two items, as it is without a format. A checkbox and its hidden field are one. */
function withRepeats(items: readonly unknown[], { holds, flag }: Field): readonly unknown[] {
  if (holds !== "scalar" || flag || !items.some(isRepeated)) return items;
  return items.flatMap((item) => (isRepeated(item) ? item.entries.map((one) => new KeyValues([one], "&", "")) : item));
}

export const BRACKETS: Notation = {
  inQuery: true,
  brackets: {
    itemsOfMap: (map) => inIndexOrder(Object.keys(map))?.map((name) => map[name]),
    withRepeats,
    isScalar: (schema, text) => leavesOf(schema).some((leaf) => isScalarSchema(leaf) && textTypeAt(leaf).fits(text)),
  },
};
