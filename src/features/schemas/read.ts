import { isRecord, valueAt } from "../../escape/scalar.js";
import { definitionOf, type Schema } from "../../values/schema.js";
import { textTypeOf, type TextType } from "../../values/text.js";
import type { Text } from "../../values/unreadable.js";
import { passes } from "../../values/validate.js";
import { isSame } from "../../values/data.js";
import { isMended } from "./hand-typed.js";
import {
  innerOf,
  isListSchema,
  isLooseSchema,
  itemSchemaAt,
  leavesOf,
  memberOf,
  perSchema,
  traitsOf,
  typeOf,
} from "./inspect.js";
import { readingRewrites, type Rewrite } from "./rewrite.js";

/**
 * - `forParse` gives what `parse` returns.
 * - `forTrial` judges an input, with no `.catch` and no one-way transform.
 * - `forProbe` does so without the user's refinements.
 * - `forReadBack` runs only those refinements that `build` has not.
 */
export const rewrites = /* @__PURE__ */ readingRewrites((schema, text) => readText(schema, wordingOf(text), true));

/** Makes the input for a schema that is no wrapper, union or intersection. */
export type ReadLeaf = (leaf: Schema) => unknown;

/** One side of an intersection, with the input that it made. A side has no schema for a key that it does not know. */
type Side = readonly [schema: Schema | undefined, input: unknown];

/** Each side has typed what it knows, and left the rest as text. */
function merge([leftSchema, left]: Side, [rightSchema, right]: Side): unknown {
  if (left === undefined || right === undefined) return left === undefined ? right : left;
  if (!leftSchema || !rightSchema) return rightSchema ? right : left;
  if (!isRecord(left) || !isRecord(right)) return typeof left === "string" ? right : left;
  const sideAt = (schema: Schema, input: object, key: string): Side => [memberOf(schema, key), valueAt(input, key)];
  const input = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys({ ...left, ...right }))
    input[key] = merge(sideAt(leftSchema, left, key), sideAt(rightSchema, right, key));
  return input;
}

/** The input of the first member that takes it. */
function choose(members: readonly Schema[], discriminator: string | undefined, readLeaf: ReadLeaf): unknown {
  const inputs: unknown[] = [];
  const inputAt = (index: number): unknown => (inputs[index] ??= readAs(members[index]!, readLeaf));
  const isPicked = (member: Schema, index: number): boolean => {
    const input = inputAt(index);
    if (discriminator)
      return isRecord(input) && !!member._zod.propValues?.[discriminator]?.has(input[discriminator] as string);
    if (input === undefined || !passes(rewrites.forProbe(member), input)) return false;
    const laterTakes = (rewrite: Rewrite, isRival: (other: unknown) => boolean): boolean =>
      members.some((other, at) => at > index && isRival(inputAt(at)) && passes(rewrite(other), inputAt(at)));
    // A refinement runs here only where it decides the type, since zod is about to run it again.
    if (laterTakes(rewrites.forTrial, (other) => isMended(input, other))) return false;
    const hasRival = (): boolean => laterTakes(rewrites.forProbe, (other) => !isSame(other, input));
    return !traitsOf(member).has("refined") || !hasRival() || passes(rewrites.forTrial(member), input);
  };
  const index = members.findIndex(isPicked);
  if (index >= 0) return inputAt(index);
  // A member with a `.catch` inside may still take it. Else the first one that read something reports the fault.
  const caught = members.findIndex(
    (member, at) => traitsOf(member).has("catch") && passes(rewrites.forParse(member), inputAt(at)),
  );
  return caught < 0 ? inputs.find((input) => input !== undefined) : inputAt(caught);
}

const holdsList = (schema: Schema): boolean => leavesOf(schema).some(isListSchema);

/** Walks to the leaves of a schema, which is all that differs between text, brackets and JSON. */
export function readAs(schema: Schema, readLeaf: ReadLeaf, prefersLists = false): unknown {
  const inner = innerOf(schema);
  if (inner) return readAs(inner, readLeaf, prefersLists);
  const { left, right, options, discriminator } = definitionOf(schema);
  if (left) return merge([left, readAs(left, readLeaf)], [right, readAs(right!, readLeaf)]);
  if (!options) return readLeaf(schema);
  const members = prefersLists
    ? [...options.filter(holdsList), ...options.filter((member) => !holdsList(member))]
    : options;
  return choose(members, discriminator, readLeaf);
}

const inPath = /* @__PURE__ */ perSchema((leaf) => textTypeOf(leaf, false));
const inQuery = /* @__PURE__ */ perSchema((leaf) => textTypeOf(leaf, true));

export const textTypeAt = (leaf: Schema, isInQuery = false): TextType => (isInQuery ? inQuery : inPath)(leaf);

export const toList = (list: Schema, items: unknown[]): unknown => (typeOf(list) === "set" ? new Set(items) : items);

/** A value that may be read as one text or as a list. An item that is a list itself is a row of a table. */
export interface Wording {
  readonly text: Text | Text[];
  readonly items: readonly (Text | Text[])[];
  /** Its spelling shows that a list is meant. */
  readonly isMany?: boolean;
}

export const wordingOf = (text: Text | Text[]): Wording => ({
  text,
  items: [text].flat(),
  isMany: Array.isArray(text),
});

export function readText(schema: Schema, { text, items, isMany }: Wording, isInQuery?: boolean): unknown {
  function readLeaf(leaf: Schema): unknown {
    if (!isListSchema(leaf)) {
      return isLooseSchema(leaf) || Array.isArray(text) ? text : textTypeAt(leaf, isInQuery).read(text);
    }
    const inputs = items.map((item, index) => {
      const itemSchema = itemSchemaAt(leaf, index);
      return itemSchema ? readText(itemSchema, { text: item, items: [item].flat() }, isInQuery) : item;
    });
    return toList(leaf, inputs);
  }
  return readAs(schema, readLeaf, isMany);
}
