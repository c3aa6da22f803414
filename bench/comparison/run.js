// Runs every package, and fails where the table in docs/performance.md says otherwise.
// --update rewrites its cells. Without Node's --conditions=development, TanStack Router runs only as a server.
import { close } from "./browser.js";
import fs from "node:fs";
import path from "node:path";
import prettier from "prettier";
import { CONTENDERS } from "./contenders/index.js";
import { ROWS } from "./rows.js";

const PAGE = "docs/performance.md";
const isUpdate = process.argv.includes("--update");

/** A Markdown table with a column for hrefine and one for TanStack Router. */
const TABLE = /^\|.*\| hrefine .*\| TanStack Router .*\n(\|.*\n)+/m;

const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

async function measure() {
  const results = {};
  for (const [label, probe] of Object.entries(ROWS)) {
    results[label] = {};
    for (const contender of CONTENDERS) results[label][contender.title] = await probe(contender);
    console.log(`${label}: ${Object.values(results[label]).join(" | ")}`);
  }
  return results;
}

async function checkPage(page, results) {
  const file = path.join(import.meta.dirname, "../..", page);
  const text = fs.readFileSync(file, "utf8");
  const [table] = TABLE.exec(text) ?? [];
  if (!table) return [`${page} has no table of the comparison`];

  const [header, rule, ...rows] = table.trim().split("\n").map(cellsOf);
  const faults = [];
  for (const row of rows) {
    for (let column = 1; column < header.length; column++) {
      const [place, actual] = [`${page}: ${row[0]}, ${header[column]}`, results[row[0]]?.[header[column]]];
      if (actual === undefined) faults.push(`${place}: nothing checks this cell`);
      else if (isUpdate) row[column] = actual;
      else if (row[column] !== actual) faults.push(`${place}: says ${row[column]}, but it is ${actual}`);
    }
  }
  if (isUpdate) {
    const lines = [header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |\n`);
    fs.writeFileSync(
      file,
      await prettier.format(
        text.replace(TABLE, () => lines.join("")),
        { ...(await prettier.resolveConfig(file)), filepath: file },
      ),
    );
  }
  return faults;
}

console.log(CONTENDERS.map(({ title }) => title).join(" | "));
const results = await measure();
close();
const faults = await checkPage(PAGE, results);
console.log(`\n${faults.join("\n") || "Every cell holds."}`);
// The routers leave timers behind.
process.exit(faults.length ? 1 : 0);
