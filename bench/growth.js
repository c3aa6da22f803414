// Hostile and huge inputs at one size and at ten times that. Linear work takes about ten times as long.
import { getHeapStatistics } from "node:v8";
import * as z from "zod";
import { route, routes, url } from "../dist/index.js";
import { received } from "./inputs.js";
import { median } from "./measure.js";

const numbered = (count, text) => Array.from({ length: count }, (_, n) => text(n));

function parsing(template, input, expected, schema) {
  return (size) => {
    const target = route(template, schema);
    const text = received(input(size));
    return () => {
      const { data, error } = target.safeParse(text);
      if ((error?.code ?? "ok") !== expected) throw new Error(`${template}: ${error?.code}`);
      return data;
    };
  };
}

const optionals = numbered(20, (n) => `{/p${n}}`).join("");
const keys = (count) => Object.fromEntries(numbered(count, (n) => [`k${n}`, "v"]));

const GUIDED = {
  "three integers": { a: z.int(), b: z.int(), c: z.int() },
  "text and two integers": { b: z.int(), c: z.int() },
  "text between integers": { a: z.int(), c: z.int() },
  "a UUID between texts": { b: z.uuid() },
};

/** A name, the smaller size, and a function from a size to the work. */
export const GROWTH = [
  ["four variables in a segment, no match", 1e5, parsing("/{a}-{b}-{c}-{d}.x", (n) => `/${"-".repeat(n)}`, "no_match")],
  ["four variables in a segment, a match", 1e5, parsing("/{a}-{b}-{c}-{d}.x", (n) => `/${"-".repeat(n)}.x`, "ok")],
  ["three wildcards, no match", 1e5, parsing("/{a*}/x/{b*}/x/{c*}/y", (n) => "/x".repeat(n / 2), "no_match")],
  [
    "twenty optional segments and a wildcard",
    1e5,
    parsing(`${optionals}/{rest*}/y`, (n) => "/x".repeat(n / 2), "no_match"),
  ],
  [
    "guided splitting, the last split fits",
    1e4,
    parsing("/{id}-{slug}", (n) => `/1${"-a".repeat(n / 2)}`, "ok", { id: z.int() }),
  ],
  [
    "guided splitting, no split fits",
    1e4,
    parsing("/{a}-{b}-{c}", (n) => `/${"x-".repeat(n / 2)}x`, "invalid", { a: z.uuid(), b: z.int() }),
  ],
  ...Object.entries(GUIDED).map(([name, schema]) => [
    `guided splitting of 1-1-1…x, ${name}`,
    2e5,
    parsing("/p/{a}-{b}-{c}", (n) => `/p/${"1-".repeat(n / 2)}x`, "invalid", schema),
  ]),
  ["a value of stray percent signs", 1e5, parsing("/{a}{?q}", (n) => `/a?q=${"%".repeat(n)}`, "ok")],
  ["a number of zeros", 1e5, parsing("/{a}", (n) => `/1${"0".repeat(n)}`, "invalid", { a: z.number() })],
  ["query keys, read into a set", 1e4, parsing("/?{rest}", (n) => `/?${new URLSearchParams(keys(n))}`, "ok")],
  ["query keys, ignored", 1e4, parsing("/{a}{?q,page}", (n) => `/a?${new URLSearchParams(keys(n))}`, "ok")],
  [
    "one key repeated, each a bad integer",
    1e4,
    parsing("/{?t*}", (n) => `/?${"t=x&".repeat(n)}`, "invalid", { t: z.array(z.int()) }),
  ],
  ["query keys, written", 1e4, (n) => url.bind(null, "/?{}", keys(n))],
  ["separators escaped on build", 1e4, (n) => route("/{a}-{b}").build.bind(null, { a: "x", b: "-".repeat(n) })],
  ["segments through a table", 1e4, (n) => routes({ a: "/x/{a}", b: "/{b*}" }).parse.bind(null, "/x".repeat(n))],
  ["variables in a template", 150, (n) => route.bind(null, numbered(n, (k) => `/{v${k}}`).join(""))],
];

const bytesInUse = () => getHeapStatistics().used_heap_size + process.memoryUsage().arrayBuffers;

/** Median milliseconds, and megabytes held right after the call, garbage included. */
export function cost(work) {
  const samples = numbered(7, () => {
    globalThis.gc();
    globalThis.gc();
    const [before, start] = [bytesInUse(), performance.now()];
    work();
    return [performance.now() - start, (bytesInUse() - before) / 1e6];
  });
  return [0, 1].map((column) => median(samples.map((sample) => sample[column])));
}
