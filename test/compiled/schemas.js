// Schemas as source text, so that a failure shows what to paste, each with values near the edges of its checks.
import * as z from "zod";

const DAY = new Date("2024-02-29T00:00:00Z");
const UUID = "123e4567-e89b-42d3-a456-426614174000";
const JWT = `${btoa('{"alg":"HS256"}')}.e30.x`;

const TEXTS = ["a", "ab", "abc", "", " ", " a ", "a b", "a+b", "a,b", "A", "a/b", ".", "..", "é", "😀", "😀😀", "%41"];
const JSON_TEXTS = ["5", "1.10", "true", "null", '"a"', "[1]", "{", "a|b", "a&b=c#d"];
const NUMBERS = [0, 1, 2, 3, 5, 10, -1, -0, 0.5, 0.1 + 0.2, 1e-7, 2 ** 31, 2 ** 53, -(2 ** 53)];
const BIGINTS = [0n, 1n, 6n, -3n, 2n ** 63n, 2n ** 64n];
const URLS = ["https://a.com/x", " http://a.com ", "http:a.com", "a:b\tc", "ftp://b.org", "HTTP://A.com", "a b"];

const kindsOf = (values, ...sources) =>
  sources.map((source) => {
    const schema = new Function("z", `return ${source};`)(z);
    return { source, values, good: values.filter((value) => schema.safeParse(value).success) };
  });

export const SCALARS = [
  ...kindsOf(
    [...TEXTS, ...JSON_TEXTS],
    "z.string()",
    "z.coerce.string()",
    'z.string("stated text").min(2)',
    'z.string().min(1, "stated min").max(2, { message: "stated max" })',
    "z.string().length(2)",
    "z.string().trim()",
    "z.string().trim().min(1).toUpperCase()",
    'z.string().toLowerCase().normalize("NFD").max(2)',
    'z.string().regex(/^[a-z+,]+$/g, "stated pattern")',
    "z.string().trim().regex(/^[a+]+$/)",
    "z.string().regex(/^a/, { abort: true }).endsWith('b')",
    "z.string().startsWith('a').includes('b', { position: 2 })",
    "z.string().lowercase().describe('text').meta({ id: undefined }).brand()",
  ),
  ...kindsOf(["a@b.co", "a+b@c.de", " a@b.co", "a b@c.de", "a"], "z.email()", "z.string().trim().email('stated')"),
  ...kindsOf([UUID, UUID.toUpperCase(), "0".repeat(36)], "z.uuid()", "z.uuidv7()", "z.guid()", "z.string().uuid()"),
  ...kindsOf(URLS, "z.url()", "z.httpUrl()", "z.url({ normalize: true })", "z.string().url().max(13)"),
  ...kindsOf(
    ["2024-02-29", "2023-02-29", "2024-02-29T10:00:00Z", "2024-02-29T10:00:00+02:00", "10:30", "P1D"],
    ...["z.iso.date()", "z.iso.datetime({ offset: true })", "z.iso.time()", "z.iso.duration()"],
  ),
  ...kindsOf(
    ["", "QQ==", "QQ", "Q", "a+b/", "a-b_", "QQ  ", "::1", "::1\n", "1.2.3.4", "a.com", "ff", "+4930123456", JWT],
    ...["z.base64()", "z.base64url()", "z.ipv6()", "z.ipv4()", "z.hostname()", "z.hex()", "z.e164()", "z.jwt()"],
  ),
  ...kindsOf(
    NUMBERS,
    "z.int()",
    "z.coerce.number().int().positive()",
    'z.int("stated integer").min(1).max(5, "stated max")',
    'z.number({ error: "stated number" }).int("stated whole").lt(5)',
    "z.number().nonnegative().multipleOf(0.1)",
    "z.int().multipleOf(5)",
    "z.int32()",
    "z.uint32().gt(0)",
    "z.float32()",
  ),
  ...kindsOf([...NUMBERS, 1e21], "z.number()"),
  ...kindsOf(BIGINTS, "z.bigint()", "z.coerce.bigint().positive().multipleOf(3n)", "z.int64()", "z.uint64()"),
  ...kindsOf([true, false], "z.boolean()", "z.coerce.boolean()", "z.literal(true)"),
  ...kindsOf([DAY, new Date(0), new Date(NaN)], "z.date()", "z.coerce.date().min(new Date(1))"),
  ...kindsOf(
    ["a", "b", "", "a b", "a+b", "a,b", "1", 1, 2, true, 1n, null],
    'z.enum(["a", "b"])',
    'z.enum(["", "a+b", "a,b"], "stated choice")',
    'z.enum({ One: 1, Two: 2, 1: "One", 2: "Two" })',
    'z.literal([2, true, 1, "a"])',
    'z.literal([1n, "1", null])',
  ),
];

/** Values that few schemas take. */
export const STRAYS = [
  undefined,
  null,
  "",
  "x",
  "\ud800",
  1,
  NaN,
  true,
  [],
  ["a", "b"],
  [null],
  {},
  new Set(["a"]),
  DAY,
];

export function literalOf(value) {
  if (value instanceof Date) return `new Date(${+value})`;
  if (Array.isArray(value)) return `[${value.map(literalOf)}]`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return typeof value === "string" ? JSON.stringify(value) : `${value}`;
  return `{${Object.entries(value).map(([key, member]) => `[${JSON.stringify(key)}]: ${literalOf(member)}`)}}`;
}

/** A schema's source, and a function that makes a value for it. */
const kindOf = (source, make) => ({ source, make });

export function scalarKind(random) {
  const { source, values, good } = random.pick(SCALARS);
  // One bad value would hide all else that a call does.
  return kindOf(source, () => random.pick(good.length && random.chance(0.8) ? good : values));
}

export function wrapped(random, { source, make }) {
  const constant = () => literalOf(make());
  const wrappers = [
    () => ".optional()",
    () => ".nullable()",
    () => ".nullish()",
    () => `.default(${constant()})`,
    () => `.default(${constant()})`,
    () => `.catch(${constant()})`,
    () => `.prefault(${constant()})`,
    () => ".optional().catch(undefined)",
    () => ".readonly()",
    () => ".nonoptional()",
  ];
  const chain = random.some(random.pick([0, 1, 1, 2, 3]), () => random.pick(wrappers)());
  return kindOf(source + chain.join(""), () => (random.chance(0.1) ? random.pick(STRAYS) : make()));
}

export function listKind(random, item) {
  const checks = random.pick(["", "", "", ".min(1)", ".max(2, 'stated count')", ".length(2)"]);
  return kindOf(`z.array(${item.source})${checks}`, () => random.some(random.below(4), item.make));
}

/** What mini takes without a format. */
export function plainKind(random) {
  const scalar = scalarKind(random);
  if (random.chance(0.65)) return wrapped(random, scalar);
  return wrapped(random, listKind(random, random.chance(0.25) ? wrapped(random, scalar) : scalar));
}

export const untypedValue = (random) =>
  random.pick(random.pick([TEXTS, JSON_TEXTS, STRAYS, [["a"], ["a,b"], [1, "."]]]));
