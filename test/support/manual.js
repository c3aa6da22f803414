import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./consumer.js";

export const readFile = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

/** The README and the manual, without the generated API reports. */
export const PAGES = [
  "README.md",
  ...fs
    .readdirSync(path.join(ROOT, "docs"), { recursive: true })
    .map((name) => `docs/${name.replaceAll(path.sep, "/")}`)
    .filter((page) => page.endsWith(".md") && !page.startsWith("docs/api/")),
];

const CODE_BLOCK = /^```(?:tsx?|svelte)\n(.*?)^```$/gms;
const IMPORT = /^import /m;
const FILE_NAME = /^(?:\/\/|<!--) (\S+\.(?:tsx?|svelte))\b/;

export const blocksOf = (text) => Array.from(text.matchAll(CODE_BLOCK), ([, code]) => code);

/** A block with an import or a name starts a file, and any other continues the last. A first line `// a.ts` names it. */
export function filesOfPage(page) {
  const files = [];
  for (const code of blocksOf(readFile(page))) {
    const name = FILE_NAME.exec(code)?.[1];
    if (name || IMPORT.test(code)) files.push({ name, code });
    else files.at(-1).code += code;
  }
  return files;
}

const TABLE_ROWS = /^\|[ |-]+\n((?:\|.*\n)+)/m;

/** The rows of the first table after a heading, as lists of cells. */
export function tableUnder(page, heading) {
  const [, section] = readFile(page).split(`# ${heading}\n`);
  const rows = TABLE_ROWS.exec(section)[1].trim().split("\n");
  return rows.map((row) =>
    row
      .split("|")
      .map((cell) => cell.trim())
      .slice(1, -1),
  );
}
