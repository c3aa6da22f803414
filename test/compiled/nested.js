// Schemas for the format `json`, and JSON as other programs write it.
import { replaceOne } from "./inputs.js";
import { listKind, plainKind, scalarKind, wrapped } from "./schemas.js";

const KEYS = ["a", "b", "constructor", "x y"];

const sometimesWrapped = (random, kind) => (random.chance(0.35) ? wrapped(random, kind) : kind);

const sometimesUnknown = (random, kind) => (random.chance(0.1) ? { source: "z.unknown()", make: kind.make } : kind);

function objectKind(random, inner, first = []) {
  // The oldest zod fails on the key `constructor` beside a discriminator.
  const keys = KEYS.filter((key) => random.chance(0.45) && !(first.length && key === "constructor"));
  const members = [...first, ...keys.map((key) => [key, sometimesUnknown(random, inner())])];
  const shape = members.map(([key, { source }]) => `"${key}": ${source}`);
  const [maker, after = ""] = random.pick([
    ["object"],
    ["object"],
    ["strictObject"],
    ["looseObject"],
    ["object", ".catchall(z.int())"],
  ]);
  const more = () => (random.chance(0.1) ? [["other", random.pick([1, null, "x"])]] : []);
  return {
    source: `z.${maker}({${shape}}${random.chance(0.2) ? ', "stated object"' : ""})${after}`,
    make: () =>
      Object.fromEntries([
        ...members.filter(() => random.chance(0.9)).map(([key, { make }]) => [key, make()]),
        ...more(),
      ]),
  };
}

function recordKind(random, inner) {
  const value = sometimesUnknown(random, inner());
  const start = random.pick([
    "record(z.string()",
    "record(z.string()",
    "record(z.string().max(1)",
    'record(z.enum(["a", "b"])',
    'partialRecord(z.enum(["a", "b"])',
  ]);
  const keys = () => KEYS.filter((_, index) => random.chance(index < 2 ? 0.8 : 0.15));
  return {
    source: `z.${start}, ${value.source})`,
    make: () => Object.fromEntries(keys().map((key) => [key, value.make()])),
  };
}

function tupleKind(random, inner) {
  const members = random.some(1 + random.below(3), inner);
  const rest = random.chance(0.15) ? `, ${members[0].source}` : "";
  return {
    source: `z.tuple([${members.map(({ source }) => source)}]${rest})`,
    make: () =>
      [...members, members[0]].slice(0, members.length + random.pick([0, 0, 0, 0, -1, 1])).map(({ make }) => make()),
  };
}

const unionOf = (random, start, members) => ({
  source: `z.${start}[${members.map(({ source }) => source)}])`,
  make: () => random.pick(members).make(),
});

const constantKind = (source, value) => ({ source, make: () => value });

function taggedKind(random, inner) {
  const tagged = (tag) => objectKind(random, inner, [["kind", constantKind(`z.literal(${JSON.stringify(tag)})`, tag)]]);
  return unionOf(random, 'discriminatedUnion("kind", ', ["one", 2].map(tagged));
}

function dataKind(random, depth) {
  if (!depth) return scalarKind(random);
  const bare = () => dataKind(random, random.below(depth));
  const inner = () => sometimesWrapped(random, bare());
  const member = () => (random.chance(0.1) ? constantKind("z.null()", null) : bare());
  return random.pick([
    () => objectKind(random, inner),
    () => objectKind(random, inner),
    () => listKind(random, inner()),
    () => listKind(random, objectKind(random, inner)),
    () => recordKind(random, inner),
    () => tupleKind(random, inner),
    () => taggedKind(random, inner),
    () => unionOf(random, "union(", random.some(2 + random.below(2), member)),
  ])();
}

export function delimitedKind(random) {
  const scalar = () => scalarKind(random);
  const rich = [
    () => tupleKind(random, scalar),
    () => listKind(random, unionOf(random, "union(", random.some(2, scalar))),
  ];
  return random.chance(0.6) ? plainKind(random) : wrapped(random, random.pick(rich)());
}

export const jsonKind = (random) =>
  random.chance(0.25) ? plainKind(random) : wrapped(random, dataKind(random, 1 + random.below(3)));

const JSON_VALUES = [
  "null",
  "5",
  '"5"',
  '"+5"',
  "1.10",
  "12345678901234567890",
  "true",
  '"a b"',
  '""',
  "[]",
  "{}",
  '["a"]',
];
const JSON_SCALAR = /"(?:[^"\\]|\\.)*"(?!:)|-?\d[\d.e+-]*|true|false|null/g;

const JSON_EDITS = [
  (text, random) => replaceOne(random, text, JSON_SCALAR, () => random.pick(JSON_VALUES)),
  (text, random) => replaceOne(random, text, JSON_SCALAR, () => random.pick(JSON_VALUES)),
  (text, random) =>
    replaceOne(random, text, JSON_SCALAR, (token) => (token[0] === '"' ? token.slice(1, -1) : `"${token}"`)),
  (text, random) =>
    replaceOne(random, text, /{/g, () => `{"${random.pick(["z", "a", "__proto__"])}":${random.pick(JSON_VALUES)},`),
  (text, random) => replaceOne(random, text, /"\w+":/g, () => '"renamed":'),
  (text) => text.replace(/^\[(.*)]$/, "$1"),
  (text) => text.replace(/["[\]]/g, ""),
  (_, random) => random.pick(JSON_VALUES),
];

const toJson = (value) => JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item));

/** Puts the JSON of a value in the place of a pair's own, whether or not `build` would take it, and spoils it. */
export function withOtherJson(random, url, value) {
  const edits = random.some(random.below(3), () => random.pick(JSON_EDITS));
  const text = edits.reduce((edited, edit) => edit(edited, random), toJson(value) ?? "");
  return replaceOne(random, url, /=[^&#]*/g, () => `=${encodeURIComponent(text.toWellFormed())}`);
}
