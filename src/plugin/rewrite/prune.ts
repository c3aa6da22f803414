// Takes out what only compiled routes used. No bundler would: to them a schema is a call that may do anything.
import type MagicString from "magic-string";
import type { ImportDeclaration, Node, VariableDeclaration } from "oxc-parser";
import type { Evaluator } from "../evaluate/evaluator.js";
import { findWithin, isFromZod } from "../evaluate/values.js";
import { initializerOf, type Module } from "../source/module.js";
import type { Binding } from "../source/scope.js";
import { enclosing, isFunction } from "../source/syntax.js";
import { isInert, isInertImport } from "./effects.js";

const BLOCKS = new Set<string | undefined>(["Program", "BlockStatement"]);

const isWithin = (node: Node, outers: ReadonlySet<Node>): boolean => !!enclosing(node, (outer) => outers.has(outer));

export const isUsed = ({ references }: Binding, removed: ReadonlySet<Node>): boolean =>
  references.some((reference) => !isWithin(reference, removed));

/** A constant or a function that is a statement of its own, and so no export and no loop's variable. */
function isPrivate({ declaration }: Binding): boolean {
  const statement = declaration.type === "VariableDeclarator" ? declaration.parent! : declaration;
  const isRemovable = statement.type === "VariableDeclaration" || statement.type === "FunctionDeclaration";
  return isRemovable && BLOCKS.has(statement.parent?.type);
}

const holdsSchema = async (binding: Binding, evaluator: Evaluator): Promise<boolean> =>
  !!findWithin(await evaluator.valueOf(evaluator.app.entry, binding), isFromZod);

/** Adds to `removed` the declarations that nothing else uses. Of those that nothing ever used, it takes the schemas. */
async function findUnused(removed: Set<Node>, evaluator: Evaluator): Promise<void> {
  const module = evaluator.app.entry;
  const candidates = module.scopes.declared.filter(isPrivate).reverse();
  for (let size = -1; size < removed.size;) {
    size = removed.size;
    for (const binding of candidates) {
      const { declaration, references } = binding;
      const siblings = declaration.type === "VariableDeclarator" ? module.bindingsIn(declaration.id) : [binding];
      if (removed.has(declaration) || siblings.some((sibling) => isUsed(sibling, removed))) continue;
      const isOurs = references.length > 0 || (await holdsSchema(binding, evaluator));
      if (isOurs && (await isInert(binding, module, evaluator))) removed.add(declaration);
    }
  }
}

/** An empty statement stays, so that the lines around it do not run together where they have no semicolon. */
const removeStatement = (code: MagicString, { start, end }: Node): unknown => code.overwrite(start, end, ";");

function removeDeclarators(code: MagicString, statement: VariableDeclaration, removed: ReadonlySet<Node>): void {
  const { declarations } = statement;
  const lastKept = declarations.findLast((declarator) => !removed.has(declarator));
  if (!lastKept) return void removeStatement(code, statement);
  for (const [index, declarator] of declarations.entries()) {
    if (!removed.has(declarator)) continue;
    // Each goes with one comma, and the last with the one before it.
    if (declarator.start < lastKept.start) code.remove(declarator.start, declarations[index + 1]!.start);
    else code.overwrite(declarations[index - 1]!.end, declarator.end, ";");
  }
}

function removeDeclarations(code: MagicString, declarations: readonly Node[], removed: ReadonlySet<Node>): void {
  const outermost = declarations.filter((declaration) => !isWithin(declaration, removed));
  for (const statement of new Set(outermost.map((node) => (isFunction(node) ? node : node.parent!)))) {
    if (statement.type === "VariableDeclaration") removeDeclarators(code, statement, removed);
    else removeStatement(code, statement);
  }
}

function spellImport(module: Module, statement: ImportDeclaration, kept: readonly Node[]): string {
  const isNamed = ({ type }: Node): boolean => type === "ImportSpecifier";
  const named = kept.filter(isNamed).map((specifier) => module.textOf(specifier));
  const clauses = kept.filter((specifier) => !isNamed(specifier)).map((specifier) => module.textOf(specifier));
  if (named.length) clauses.push(`{ ${named.join(", ")} }`);
  const from = module.source.slice(statement.source.start, statement.end);
  return `import ${clauses.length ? `${clauses.join(", ")} from ` : ""}${from};`;
}

async function pruneImport(
  code: MagicString,
  statement: ImportDeclaration,
  removed: ReadonlySet<Node>,
  evaluator: Evaluator,
): Promise<void> {
  const module = evaluator.app.entry;
  const referenced = statement.specifiers.filter(({ local }) => module.bindingOf(local)?.references.length);
  const used = referenced.filter(({ local }) => isUsed(module.bindingOf(local)!, removed));
  if (used.length === referenced.length) return;
  if (!used.length && (await isInertImport(statement.source.value, module, evaluator))) {
    return void removeStatement(code, statement);
  }
  // A name without a reference may still be used by JSX.
  const unreferenced = statement.specifiers.filter((specifier) => !referenced.includes(specifier));
  const kept = statement.specifiers.filter((specifier) => used.includes(specifier) || unreferenced.includes(specifier));
  // TypeScript drops an import that only types use, and with it all that its module does.
  const imports = used.length ? [kept] : kept.length ? [[], kept] : [[]];
  code.overwrite(
    statement.start,
    statement.end,
    imports.map((names) => spellImport(module, statement, names)).join(""),
  );
}

/** Lets a bundler drop a schema that is exported or still named, where nothing that it keeps uses it. */
async function markSchemas(code: MagicString, removed: ReadonlySet<Node>, evaluator: Evaluator): Promise<Binding[]> {
  const module = evaluator.app.entry;
  const marked: Binding[] = [];
  for (const binding of module.scopes.declared) {
    const { declaration } = binding;
    const initializer = initializerOf(binding);
    const isSimple = declaration.type === "VariableDeclarator" && declaration.id.type === "Identifier";
    if (!initializer || !isSimple || removed.has(declaration) || enclosing(declaration, isFunction)) continue;
    if (!(await holdsSchema(binding, evaluator)) || !(await isInert(binding, module, evaluator))) continue;
    code.prependRight(initializer.start, "/* @__PURE__ */ (() => (").appendLeft(initializer.end, "))()");
    marked.push(binding);
  }
  return marked;
}

/** `compiled` are the calls that were replaced. It gives them with all else that is gone. */
export async function prune(code: MagicString, compiled: readonly Node[], evaluator: Evaluator): Promise<Set<Node>> {
  const removed = new Set(compiled);
  await findUnused(removed, evaluator);
  removeDeclarations(code, [...removed].slice(compiled.length), removed);
  for (const statement of evaluator.app.entry.program.body) {
    if (statement.type === "ImportDeclaration") await pruneImport(code, statement, removed, evaluator);
  }
  await markSchemas(code, removed, evaluator);
  return removed;
}
