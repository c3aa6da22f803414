// Random tables whose routes compete for the same URLs, with values that look like another route's.
import fc from "fast-check";
import { shapeOf } from "./arbitraries.js";

const lookalike = fc.constantFrom(
  ...["a", "b", "new", "7", "007", "-7", "1.5", "1e3", "true", "10-best-teas", "a.b", "1,2", "a b", "a=1", "a;b"],
  ...["+49", " 49", "+1.5", "7.", "1.e2", "0.1234567890123456789012", "12345678901234567890", "1.0"],
);
const int = fc.integer({ min: -20, max: 60 });
const listOf = (item) => fc.array(item, { minLength: 1, maxLength: 2 });

/** By the name of a type and wrapper of the arbitraries. The empty name stands for no schema. */
const SCALARS = [
  ...Array(4).fill(["", lookalike]),
  ["string", lookalike],
  ["int", int],
  ["int.catch", int],
  ["number", fc.constantFrom(7, 1.5, 1e21, 0.1 + 0.2)],
  ["bigint", int.map(BigInt)],
  ["union", int],
  ["boolean", fc.boolean()],
  ["enum", fc.constantFrom("new", "a b", "7")],
];
const KINDS = {
  one: SCALARS,
  optional: [...SCALARS, ["int.optional", fc.option(int)], ["", fc.option(lookalike)]],
  list: [
    ["strings", listOf(lookalike)],
    ["ints", listOf(int)],
  ],
};

/** The routes of one table come from one family, so that they meet. Each $kind becomes a variable. */
const FAMILIES = [
  ["/c/{$one}", "/c/{$one}", "/c{/$optional}", "/c/7", "/{$one}/{$one}", "/c/{$list*}", "/c/{$list}"],
  ["/p/{$one}-{$one}", "/p/{$one}", "/p/{$one}.{$one}", "/p/{$one}{.$optional}", "/p/v{$one}", "/p/{$list*}"],
  ["/s?k={$one}", "/s?k={$one}", "/s?k={$list*}", "/s?k={$list}", "/s?k={$one}&j={$optional}", "/s?k=7", "/s"],
  ["/cb#a={$one}", "/cb#b={$one}", "/cb#a={$optional}&b={$optional}", "/cb#top", "/cb{#$optional}", "/cb"],
  ["/m{;$optional}", "/m{;$optional,$optional}", "/m{;$list*}", "/m;k={$one}", "/{$one}{;$optional}", "/{$one}"],
];

function entryOf(shape, letters) {
  const variables = [];
  const template = shape.replace(/\$([a-z]+)/g, (_, kind) => {
    const name = letters[variables.length];
    const typed = fc.constantFrom(...KINDS[kind]);
    variables.push(typed.chain(([type, values]) => values.map((value) => ({ name, type, value }))));
    return name;
  });
  return fc.tuple(...variables).map((chosen) => ({
    template,
    schema: Object.fromEntries(chosen.filter(({ type }) => type).map(({ name, type }) => [name, type])),
    values: Object.fromEntries(chosen.map(({ name, value }) => [name, value])),
  }));
}

/** Lists of `{ template, schema, values }`. */
export const tables = fc.constantFrom(...FAMILIES).chain((family) => {
  const entry = fc.tuple(fc.constantFrom(...family), fc.constantFrom("ab", "bc")).chain((own) => entryOf(...own));
  return fc.array(entry, { minLength: 2, maxLength: 4 });
});

/** `{ id: "int.optional" }` names a type and a wrapper of the arbitraries. */
export const toShape = (schema) =>
  shapeOf(
    Object.entries(schema).map(([name, text]) => ({ name, type: text.split(".")[0], wrapper: text.split(".")[1] })),
  );

/** Each route is named by its position. `library` is this one, or a release. */
export const tableOf = (library, entries) =>
  library.routes({ ...entries.map(({ template, schema }) => library.route(template, toShape(schema))) });
