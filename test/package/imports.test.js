import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "../support/consumer.js";

const SOURCE = path.join(ROOT, "src");
const files = fs.readdirSync(SOURCE, { recursive: true }).filter((file) => file.endsWith(".ts"));

const importsOf = (file) =>
  ts
    .preProcessFile(fs.readFileSync(path.join(SOURCE, file), "utf8"))
    .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
    .map(({ fileName }) => path.join(path.dirname(file), fileName.replace(/js$/, "ts")));

// Lint keeps the folders in order. This also sees the files inside a folder.
test("the source has no import cycle, not even of types", () => {
  const visited = new Set();
  function cyclesFrom(file, trail) {
    if (trail.includes(file)) return [[...trail.slice(trail.indexOf(file)), file].join(" > ")];
    if (visited.has(file)) return [];
    visited.add(file);
    return importsOf(file).flatMap((next) => cyclesFrom(next, [...trail, file]));
  }
  expect(importsOf("mini.ts")).toContain(path.join("route", "planners", "core.ts"));
  expect(files.flatMap((file) => cyclesFrom(file, []))).toEqual([]);
});
