// Takes out what only compiled routes used. No bundler would: to them a schema is a call that may do anything.
import type { MagicString } from "magic-string";
import type { ImportDeclaration, Node } from "oxc-parser";
import type { Evaluator } from "../evaluate/evaluator.js";
import { initializerOf, type Module } from "../source/module.js";
import { enclosing, isFunction } from "../source/syntax.js";
import { holdsSchema, isInert, isInertImport } from "./effects.js";
import type { Removed } from "./unused.js";

/** An empty statement stays, so that the lines around it do not run together where they have no semicolon. */
function removeStatement(code: MagicString, { start, end }: Node): void {
  code.overwrite(start, end, ";");
}

/** For a declarator or an export's specifier. It goes with one comma: the next, or else the one before it. */
function removeItem(code: MagicString, item: Node, items: readonly Node[], removed: Removed): void {
  const index = items.indexOf(item);
  const lastKept = items.findLastIndex((other) => !removed.has(other));
  if (lastKept < 0) removeStatement(code, item.parent!);
  else if (index < lastKept) code.remove(item.start, items[index + 1]!.start);
  else code.overwrite(items[index - 1]!.end, item.end, item.type === "VariableDeclarator" ? ";" : " ");
}

function removeNode(code: MagicString, node: Node, removed: Removed): void {
  const { parent } = node;
  if (parent?.type === "VariableDeclaration") removeItem(code, node, parent.declarations, removed);
  else if (parent?.type === "ExportNamedDeclaration") removeItem(code, node, parent.specifiers, removed);
  else removeStatement(code, node);
}

function spellImport(module: Module, statement: ImportDeclaration, specifiers: readonly Node[]): string {
  const isNamed = ({ type }: Node): boolean => type === "ImportSpecifier";
  const named = specifiers.filter(isNamed).map((specifier) => module.textOf(specifier));
  const clauses = specifiers.filter((specifier) => !isNamed(specifier)).map((specifier) => module.textOf(specifier));
  if (named.length) clauses.push(`{ ${named.join(", ")} }`);
  const source = module.source.slice(statement.source.start, statement.end);
  return `import ${clauses.length ? `${clauses.join(", ")} from ` : ""}${source};`;
}

async function pruneImport(
  code: MagicString,
  statement: ImportDeclaration,
  removed: Removed,
  evaluator: Evaluator,
): Promise<void> {
  const module = evaluator.app.entry;
  const specifiers = statement.specifiers.map((node) => {
    const binding = module.bindingOf(node.local);
    const isUsed = !!binding && removed.usesOf(binding).length > 0;
    // A name that never had a reference may be a type, or the function that JSX calls.
    return { node, isUsed, isKept: isUsed || !binding?.references.length };
  });
  const kept = specifiers.filter(({ isKept }) => isKept).map(({ node }) => node);
  if (kept.length === specifiers.length) return;
  const isNeeded = specifiers.some(({ isUsed }) => isUsed);
  const imports = kept.length && (isNeeded || module.scopes.hasJsx) ? [kept] : [];
  // TypeScript drops an import that only types use, and with it all that its module does.
  if (!isNeeded && !(await isInertImport(statement.source.value, module, evaluator))) imports.unshift([]);
  const text = imports.map((names) => spellImport(module, statement, names)).join("");
  code.overwrite(statement.start, statement.end, text || ";");
}

/** Lets a bundler drop a schema that is exported or still named, where nothing that it keeps uses it. */
async function markSchemas(code: MagicString, removed: Removed, evaluator: Evaluator): Promise<void> {
  const module = evaluator.app.entry;
  for (const binding of module.scopes.declared) {
    const { declaration } = binding;
    const initializer = initializerOf(binding);
    const isSimple = declaration.type === "VariableDeclarator" && declaration.id.type === "Identifier";
    if (!initializer || !isSimple || removed.covers(declaration) || enclosing(declaration, isFunction)) continue;
    if (!(await holdsSchema(binding, evaluator)) || !(await isInert(binding, module, evaluator))) continue;
    code.prependRight(initializer.start, "/* @__PURE__ */ (() => (").appendLeft(initializer.end, "))()");
  }
}

export async function prune(code: MagicString, removed: Removed, evaluator: Evaluator): Promise<void> {
  for (const node of removed) {
    // A compiled call is replaced already.
    if (node.type !== "CallExpression" && !removed.encloses(node)) removeNode(code, node, removed);
  }
  for (const statement of evaluator.app.entry.program.body) {
    if (statement.type === "ImportDeclaration" && !removed.has(statement))
      await pruneImport(code, statement, removed, evaluator);
  }
  await markSchemas(code, removed, evaluator);
}
