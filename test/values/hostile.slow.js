import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

test("a URL of the greatest length is read or refused in a heap of 256 MB", () => {
  const script = fileURLToPath(new URL("hostile.js", import.meta.url));
  const outcomes = Object.entries(JSON.parse(execFileSync(process.execPath, ["--max-old-space-size=256", script])));
  const namesOf = (wanted) => outcomes.filter(([, outcome]) => outcome === wanted).map(([name]) => name);
  const read = [
    "good items",
    "caught items",
    "bare keys",
    "good json objects",
    "any json",
    "bracketed items",
    "deep brackets",
  ];
  expect(namesOf("read")).toEqual(read);
  expect(namesOf("invalid, few issues")).toHaveLength(outcomes.length - read.length);
});
