import ts from "typescript";
import { blocksOf, readFile } from "./manual.js";

/** Each entry of the package, with every export and the examples in its doc comment. */
export const ENTRIES = Object.entries(JSON.parse(readFile("package.json")).exports).flatMap(([key, { types }]) => {
  if (!types) return [];
  const file = ts.createSourceFile(types, readFile(types), ts.ScriptTarget.Latest);
  const exports = file.statements
    .filter(({ modifiers }) => modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword))
    .map((node) => ({
      name: (node.name ?? node.declarationList.declarations[0].name).text,
      examples: blocksOf(node.getFullText(file).replace(/^ *\* ?/gm, "")),
    }));
  return { specifier: `hrefine${key.slice(1)}`, exports };
});

/** The example of a doc comment has zod and every export in scope. Where entries share a name, its own entry wins. */
export function programOfComment(example, ownEntry) {
  const sources = new Map();
  for (const { specifier, exports } of [...ENTRIES.toReversed(), ownEntry]) {
    for (const { name } of exports) sources.set(name, specifier);
  }
  const imports = [...sources].map(([name, specifier]) => `import { ${name} } from "${specifier}";`);
  return `import * as z from "zod";\n${imports.join("\n")}\n{\n${example}}\n`;
}

/** Only a program with an element is TSX, where `<T>(value: T) => value` would not parse. */
export const extensionOf = (program) => (/<\/\w*>|\s\/>/.test(program.replace(/"[^"\n]*"/g, "")) ? "tsx" : "ts");

const CLAIM = /^\s*\/\/ (=>|throws) (.*(?:\n *\/\/ {4}.*)*)/;

/** Turns each `expression; // => value` and `expression; // throws code: message` into a check. */
export function withChecks(program) {
  const file = ts.createSourceFile(`example.${extensionOf(program)}`, program, ts.ScriptTarget.Latest);
  let checked = program;
  for (const node of file.statements.flatMap((node) => (ts.isBlock(node) ? node.statements : node)).reverse()) {
    const [, kind, stated] = CLAIM.exec(program.slice(node.end)) ?? [];
    if (!kind || !ts.isExpressionStatement(node)) continue;
    const [expression, claim] = [node.expression.getText(file), stated.replace(/\n *\/\/ +/g, " ")];
    const check =
      kind === "=>"
        ? `gives(${expression}, ${claim});`
        : `await throws(async () => ${expression}, ${JSON.stringify(claim)});`;
    checked = checked.slice(0, node.getStart(file)) + check + checked.slice(node.end);
  }
  return `import { gives, throws } from "./checks.js";\n${checked}`;
}

/** Each check prints a dot, so that a claim that never ran is missed in the count. */
export const CHECKS = `
  import assert from "node:assert/strict";
  export function gives(actual: unknown, stated: unknown) {
    assert.deepEqual(actual, stated);
    process.stdout.write(".");
  }
  export async function throws(action: () => Promise<unknown>, stated: string) {
    const outcome = await action().then((value) => "no error: " + value, (error) => (error.code ?? error.name) + ": " + error.message);
    gives(outcome.startsWith(stated) ? stated : outcome, stated);
  }`;

export const countClaims = (program) => program.match(/\/\/ (=>|throws) /g)?.length ?? 0;
