// Random templates, schemas and values. The browser test bundles this file too, so it uses nothing of Node.
import fc from "fast-check";
import * as z from "zod";

const AWKWARD = [
  ...["a", "b", "Z", "0", "7", "x", "é", "😀", " ", "\t", "\n", "\0", "\ufffd", "\u2028"],
  ...[
    "/",
    "\\",
    ".",
    "..",
    "-",
    "_",
    "~",
    ",",
    ";",
    "=",
    "&",
    "?",
    "#",
    "+",
    ":",
    "@",
    "*",
    "'",
    '"',
    "|",
    "^",
    "[",
    "{",
    "}",
  ],
  ...["%", "%2F", "%2e", "%2C", "%25", "%E9", "//", "__proto__", "constructor", "javascript:", "other.test"],
];

export const plainText = fc.stringMatching(/^[a-z][a-z0-9]{0,3}$/);
export const awkwardText = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((parts) => parts.join(""));
export const text = fc.oneof(
  { weight: 6, arbitrary: awkwardText },
  { weight: 5, arbitrary: plainText },
  { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 4 }) },
);

const list = (item) => fc.array(item, { maxLength: 3 });
const date = fc.date({ noInvalidDate: true });
const day = fc.integer({ min: 0, max: 30_000 }).map((days) => new Date(days * 86_400_000));
const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);

/** By name, so that a counterexample prints readably: the schema, its values, and one to use as a default. */
const SCALARS = {
  string: [() => z.string(), text, "a"],
  int: [() => z.int(), fc.integer(), 1],
  number: [() => z.number(), number, 0.5],
  coerced: [() => z.coerce.number(), number, 0],
  bigint: [() => z.bigint(), fc.bigInt(), 1n],
  boolean: [() => z.boolean(), fc.boolean(), true],
  stringbool: [() => z.stringbool(), fc.boolean(), false],
  date: [() => z.date(), date, new Date(0)],
  enum: [() => z.enum(["new", "a b", "7"]), fc.constantFrom("new", "a b", "7"), "new"],
  union: [() => z.union([z.literal("all"), z.int()]), fc.oneof(fc.constant("all"), fc.integer()), "all"],
  codec: [
    () =>
      z.codec(z.iso.date(), z.date(), {
        decode: (iso) => new Date(iso),
        encode: (value) => value.toISOString().slice(0, 10),
      }),
    day,
    new Date(0),
  ],
};
const LISTS = {
  strings: [() => z.array(z.string()), list(text), ["a"]],
  ints: [() => z.array(z.int()), list(fc.integer()), [1, 2]],
  set: [() => z.set(z.string()), list(text).map((items) => new Set(items)), new Set(["a"])],
  pair: [() => z.tuple([z.string(), z.int()]), fc.tuple(text, fc.integer()), ["a", 1]],
};
const TYPES = { ...SCALARS, ...LISTS };

const isEmptyList = (value) => (Array.isArray(value) && !value.length) || (value instanceof Set && !value.size);

/** Without a schema: what a kind of place takes, and what docs/reference/templates.md says comes back. */
const joined = (separator) => (value) => [value].flat().join(separator);
const maybe = (values) => fc.option(values, { freq: 3 });
const label = fc.oneof(plainText, plainText, text);
const hostOf = (value) => new URL(`http://${value.includes(":") && value[0] !== "[" ? `[${value}]` : value}`).hostname;
const KINDS = {
  one: { values: text, back: String, types: TYPES },
  letters: { values: fc.oneof(plainText, text), back: String },
  segments: { values: fc.oneof(text, list(text)), back: joined("/"), types: { string: SCALARS.string, ...LISTS } },
  reserved: { values: text, back: String },
  optional: { values: maybe(text), back: String, types: TYPES, removable: true },
  list: { values: maybe(list(text)), back: (value) => value, types: LISTS, removable: true },
  query: { values: maybe(fc.oneof(text, list(text))), back: joined(","), types: TYPES, removable: true },
  value: { values: maybe(text), back: String, absent: null, types: TYPES, removable: true },
  values: { values: maybe(list(text)), back: (value) => value, absent: null, types: LISTS, removable: true },
  whole: { values: text, back: String, types: TYPES, removable: true },
  set: {
    values: fc
      .array(fc.tuple(text, fc.oneof(text, fc.array(text, { minLength: 2, maxLength: 3 }))), { maxLength: 3 })
      .map(Object.fromEntries),
    back: (value) => value,
  },
  scheme: {
    values: fc.oneof(fc.constantFrom("https", "HTTP", "ws", "shop"), label),
    back: (value) => value.toLowerCase(),
  },
  host: { values: fc.oneof(fc.constantFrom("x.test", "bücher.test", "127.0.0.1", "[::1]"), label), back: hostOf },
  label: { values: label, back: (value) => hostOf(`${value}.x`).slice(0, -2) },
  port: { values: maybe(fc.integer({ min: 1000, max: 70_000 })), back: Number, absent: null },
};

// Each $kind becomes a variable, and each @ a query key.
const ORIGINS = [
  "https://x.test",
  "//x.test",
  "shop://orders",
  "https://{$label}.x.test",
  "https://{$label}-{$label}.x.test",
  "https://{$host}:{$port}",
  "{$scheme}://x.test",
];
const SEGMENTS = [
  ...[
    "/a",
    "/b",
    "/über uns",
    "/{$whole}",
    "/{$whole}",
    "/{$one}",
    "/v{$one}",
    "/{$one}.json",
    "/{$one}-{$one}",
    "/{$one}.{$one}",
  ],
  ...[
    "/{$one}...{$one}",
    "/{$one}x{$one}",
    "/{$one,$one}",
    "/{$one}{.$optional}",
    "/a{.$list*}",
    "/m{;$optional,$optional}",
    "/m{;$list*}",
  ],
  ...["/{$letters:[a-z0-9]+}", "/{$segments*}", "/{+$reserved}", "{/$optional}", "{/$list*}", "/{$one}:{$one}"],
];
const PAIRS = [
  "{?$query}",
  "{?$query,$query}",
  "{&$list*}",
  "?@={$value}",
  "?@={$values*}",
  "?@=1",
  "?@={$letters}-{$letters}",
];
const FRAGMENTS = ["{#$optional}", "#{$value}", "#top", "#a/{$letters}/{$letters}"];

const shapes = fc
  .tuple(
    fc.oneof(fc.constant(""), fc.constant(""), fc.constantFrom(...ORIGINS)),
    fc.array(fc.constantFrom(...SEGMENTS), { maxLength: 3 }),
    fc.constantFrom("", "", "", "/"),
    fc.array(fc.constantFrom(...PAIRS), { maxLength: 2 }),
    fc.constantFrom("", "", "", "?{$set}"),
    fc.oneof(fc.constant(""), fc.constant(""), fc.constantFrom(...FRAGMENTS)),
    fc.constantFrom(false, false, false, true),
  )
  .map(([origin, segments, slash, pairs, set, fragment, relative]) => {
    const path = segments.join("") + slash;
    const query = [...pairs, set].join("").replace(/(?<=.)(?<!^{)(?<!{)\?/g, "&");
    return (origin || !relative ? origin + path : path.replace(/^\//, "")) + query + fragment;
  });

function variableOf(name, kind, withSchemas) {
  const { values, types, removable } = KINDS[kind];
  const bare = values.map((value) => ({ name, kind, value }));
  if (!types || !withSchemas) return bare;
  const typed = fc
    .tuple(
      fc.constantFrom(...Object.keys(types)),
      fc.constantFrom("", "default", ...(removable ? ["optional", "nullable", "catch"] : [])),
    )
    .chain(([type, wrapper]) =>
      (wrapper ? maybe(types[type][1]) : types[type][1]).map((value) => ({ name, kind, type, wrapper, value })),
    );
  return fc.oneof(bare, typed);
}

function casesOf(shape, withSchemas) {
  const kinds = [];
  let keys = 0;
  const template = shape.replace(/\$([a-z]+)/g, (_, kind) => `v${kinds.push(kind)}`).replace(/@/g, () => `k${++keys}`);
  const variables = fc.tuple(...kinds.map((kind, index) => variableOf(`v${index + 1}`, kind, withSchemas)));
  return variables.map((chosen) => ({ template, variables: chosen }));
}

/** A template, and for each of its variables a value and perhaps a schema. */
export const cases = shapes.chain((shape) => casesOf(shape, true));
export const casesWithoutSchema = shapes.chain((shape) => casesOf(shape, false));

export const casesOfShapes = (chosen) => fc.constantFrom(...chosen).chain((shape) => casesOf(shape, true));

/** Those within the common grammar, more or less. */
export const plainCases = fc
  .tuple(
    fc.array(fc.constantFrom("/a", "/b.c", "/é", "/{$one}", "/{$one}"), { minLength: 1, maxLength: 3 }),
    fc.constantFrom("", "", "/"),
    fc.constantFrom("", "{?$query}", "{?$query,$query}", "?@={$value}", "{?$list*,$query}", "?@={$values*}"),
  )
  .chain(([segments, slash, query]) => casesOf(segments.join("") + slash + query, true));

export const options = fc.record(
  {
    base: fc.constantFrom("/app", "/app/#"),
    defaults: fc.constant("write"),
    space: fc.constant("+"),
    sortQuery: fc.constant(true),
    trailingSlash: fc.constant("strict"),
    ignoreCase: fc.constant(true),
    prefix: fc.constant(true),
  },
  { requiredKeys: [] },
);

export function shapeOf(variables) {
  const schemaOf = ({ type, wrapper }) => {
    const [create, , fallback] = TYPES[type];
    return wrapper ? create()[wrapper](fallback) : create();
  };
  return Object.fromEntries(
    variables.filter(({ type }) => type).map((variable) => [variable.name, schemaOf(variable)]),
  );
}

export const valuesOf = (variables) => Object.fromEntries(variables.map(({ name, value }) => [name, value]));

/** What `parse` must give, with the exceptions that the round-trip law lists. */
export function expectedOf(variables) {
  const expected = ({ kind, type, wrapper, value }) => {
    if (!type) return value === null || isEmptyList(value) ? KINDS[kind].absent : KINDS[kind].back(value);
    // An empty list is written where it would otherwise read back as a default with items.
    const mayVanish = wrapper === "optional" || wrapper === "nullable";
    if (value !== null && !(mayVanish && isEmptyList(value))) return value;
    return wrapper === "optional" ? undefined : wrapper === "nullable" ? null : TYPES[type][2];
  };
  return Object.fromEntries(
    variables.map((variable) => [variable.name, expected(variable)]).filter(([, value]) => value !== undefined),
  );
}

const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...AWKWARD, "v1", "v2=", "&v2", "%41", "%61"));

/** Gives a function that damages a text a little. */
export const damage = fc.array(edit, { maxLength: 2 }).map((edits) => {
  const apply = (source) =>
    edits.reduce((result, [at, removed, inserted]) => {
      const index = at % (result.length + 1);
      return result.slice(0, index) + inserted + result.slice(index + removed);
    }, source);
  return Object.assign(apply, { [fc.toStringMethod]: () => JSON.stringify(edits) });
});
