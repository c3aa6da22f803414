// Run by hostile.slow.js with a small heap. Reads URLs of the greatest length, and prints what became of each.
import { route } from "hrefine";
import { brackets, delimited, json } from "hrefine/formats";
import * as z from "zod";

const MAX_LENGTH = 2_097_152;

/** As many of the pieces as fit between `start` and `end`. */
function fill(start, piece, end = "") {
  const pieces = [start];
  for (let length = start.length + end.length, count = 0; ; count++) {
    const text = typeof piece === "string" ? piece : piece(count.toString(36));
    if ((length += text.length) > MAX_LENGTH) return pieces.join("") + end;
    pieces.push(text);
  }
}

const [int, text] = [z.int(), z.string()];
const ints = z.array(int);
const pair = z.object({ a: int, b: int });
const loose = z.object({ a: int.optional(), b: z.array(text) });
const tree = z.lazy(() => z.union([int, z.array(tree)]));
const deep = "[a]".repeat(31);

// prettier-ignore
const CASES = {
  "blank items": ["{?f}", ints, {}, () => fill("?f=", ",")],
  "good items": ["{?f}", z.array(text), {}, () => fill("?f=", ",")],
  "caught items": ["{?f}", z.array(int.catch(0)), {}, () => fill("?f=", "x,")],
  "items that fail a check": ["{?f}", z.array(int.min(5)), {}, () => fill("?f=", "1,", "1")],
  "unreadable items": ["{?f}", z.array(text), {}, () => fill("?f=", "%E9,")],
  "a repeated key": ["{?f*}", z.set(int), {}, () => fill("?", (n) => `f=x${n}&`)],
  "bare keys": ["{?f*}", z.array(text.length(0).email().or(z.literal(""))), {}, () => fill("?", "f&")],
  "segments": ["{/f*}", ints, {}, () => fill("", "/x")],
  "rows": ["{?f*}", z.array(z.tuple([int, int])), {}, () => fill("?", "f=x&")],
  "a tuple's rest": ["{?f}", z.tuple([int], int), {}, () => fill("?f=", "x,")],
  "members of a union": ["{?f}", z.array(z.union([int, z.boolean()])), {}, () => fill("?f=", "x,")],
  "a codec's output": ["{?f}", z.codec(text, ints, { decode: (all) => [...all], encode: String }), {}, () => fill("?f=", "x")],
  "values of a query set": ["{?f*}", z.record(text, int), {}, () => fill("?", (n) => `${n}=x&`)],
  "keys of a query set": ["{?f*}", z.record(z.uuid(), text), {}, () => fill("?", (n) => `${n}&`)],
  "delimited items": ["{?f}", ints, { format: delimited("|") }, () => fill("?f=", "|")],
  "json objects": ["{?f}", z.array(pair), { format: json }, () => fill("?f=[", "{},", "{}]")],
  "good json objects": ["{?f}", z.array(pair.partial()), { format: json }, () => fill("?f=[", "{},", "{}]")],
  "any json": ["{?f}", z.json(), { format: json }, () => fill(`?f=${"[".repeat(30)}`, "[],", `1${"]".repeat(30)}`)],
  "a json tree": ["{?f}", tree, { format: json }, () => fill("?f=[", `[${`[${"{},".repeat(60)}{}],`.repeat(60)}{}],`, "1]")],
  "bracketed objects": ["{?f}", z.array(loose), { format: brackets }, () => fill("?", "f[][a]=x&")],
  "bracketed items": ["{?f}", z.array(text.length(0)), { format: brackets }, () => fill("?", "f[]&")],
  "deep brackets": ["{?f}", z.json(), { format: brackets }, () => fill("?", (n) => `f[k${n}]${deep}=1&`)],
};

const outcomes = {};
for (const [name, [template, f, options, makeUrl]] of Object.entries(CASES)) {
  const { error } = route(template, { f }, options).safeParse(makeUrl());
  outcomes[name] = error ? `${error.code}, ${error.issues.length <= 100 ? "few" : "many"} issues` : "read";
}
console.log(JSON.stringify(outcomes));
