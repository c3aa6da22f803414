import assert from "node:assert/strict";

const ROUNDS = 41;
const ROUND_NANOSECONDS = 10e6;

let sink = 0;

/** Reading a string's last character makes the engine finish joining it. */
const consume = (result) => (typeof result === "string" ? result.charCodeAt(result.length - 1) : result ? 1 : 0);

function time(run, inputs, passes) {
  const start = process.hrtime.bigint();
  for (let pass = 0; pass < passes; pass++) for (const input of inputs) sink += consume(run(input));
  return Number(process.hrtime.bigint() - start) / (passes * inputs.length);
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Median nanoseconds a call, by contender. They take turns, so that a slow moment hits all alike.
 * `comparable` gives the form in which their results have to be equal.
 */
export function race(contenders, inputs, comparable) {
  const entries = Object.entries(contenders);
  for (const [name, run] of entries) {
    for (const input of inputs) assert.deepEqual(comparable(run(input)), comparable(entries[0][1](input)), name);
  }
  const passes = entries.map(
    ([, run]) => (time(run, inputs, 30), Math.ceil(ROUND_NANOSECONDS / time(run, inputs, 5) / inputs.length)),
  );
  const samples = entries.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    entries.forEach(([, run], index) => samples[index].push(time(run, inputs, passes[index])));
  }
  assert.ok(sink > 0);
  return Object.fromEntries(entries.map(([name], index) => [name, median(samples[index])]));
}

export function printTable(title, head, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log([`\n## ${title}\n`, line(head), line(head.map(() => "---")), ...rows.map(line)].join("\n"));
}
