// Turbopack keeps or drops a module whole, so a schema that is exported beside a route would keep zod. Such a module
// becomes two: the schemas are served under a query, and the module passes them on.
import path from "node:path";
import type { MagicString } from "magic-string";
import type { Node } from "oxc-parser";
import type { Evaluator } from "../evaluate/evaluator.js";
import { isPrimitive, orUnknown, partsOf, Unknown } from "../evaluate/values.js";
import type { Module } from "../source/module.js";
import { originOf } from "../source/origin.js";
import { isZod } from "../source/packages.js";
import type { Binding } from "../source/scope.js";
import { enclosing, isFunction, outermost } from "../source/syntax.js";
import { holdsSchema, isInert } from "./effects.js";
import { addUnused, type Removed } from "./unused.js";

export const SCHEMAS_QUERY = "?hrefine-schemas";

export type Half = "module" | "schemas";

/** A statement of the module's top level. */
interface Unit {
  readonly statement: Node;
  readonly declares: Binding[];
  /** The references in it to variables of the top level. */
  readonly uses: { node: Node; binding: Binding }[];
}

const statementOf = (node: Node): Node => enclosing(node, ({ parent }) => parent?.type === "Program") ?? node;

function unitsOf(module: Module, removed: Removed): Unit[] {
  const units = new Map<Node, Unit>(
    module.program.body.map((statement) => [statement, { statement, declares: [], uses: [] }]),
  );
  for (const binding of module.scopes.topLevel.filter(({ declaration }) => !removed.covers(declaration))) {
    units.get(statementOf(binding.declaration))!.declares.push(binding);
    for (const node of removed.usesOf(binding)) {
      if (node.parent?.type !== "ExportSpecifier") units.get(statementOf(node))!.uses.push({ node, binding });
    }
  }
  return [...units.values()];
}

/** The statements that need zod, themselves or through each other. */
async function findMoved(units: readonly Unit[], evaluator: Evaluator): Promise<Set<Unit>> {
  const needZod = new Set<Binding>();
  for (const binding of units.flatMap(({ declares }) => declares)) {
    if (binding.link ? isZod(binding.link.source) : await holdsSchema(binding, evaluator)) needZod.add(binding);
  }
  const moved = new Set<Unit>();
  for (const binding of needZod) {
    for (const unit of units) {
      const isDeclaredHere = !binding.link && unit.declares.includes(binding);
      if (!isDeclaredHere && !unit.uses.some((use) => use.binding === binding)) continue;
      moved.add(unit);
      for (const declared of unit.declares) needZod.add(declared);
    }
  }
  return moved;
}

function withDependencies(moved: ReadonlySet<Unit>, units: readonly Unit[]): Set<Unit> {
  const needed = new Set(moved);
  for (const { uses } of needed) {
    for (const { binding } of uses) needed.add(units.find(({ declares }) => declares.includes(binding))!);
  }
  return needed;
}

/** Both halves may have a copy of a constant, so long as nothing could tell the copies apart. */
async function takesCopy(node: Node, evaluator: Evaluator): Promise<boolean> {
  const { app } = evaluator;
  const context = evaluator.contextOf(app.entry);
  const value = await orUnknown(context.evaluate(node, context));
  if (value instanceof Unknown) return false;
  if (isPrimitive(value) || !enclosing(node, isFunction)) return true;
  const expression = outermost(node);
  const parent = expression.parent!;
  if (parent.type === "MemberExpression" || parent.type === "SpreadElement") return partsOf(value).every(isPrimitive);
  if (parent.type !== "CallExpression") return false;
  return parent.callee === expression || isZod((await originOf(app, app.entry, parent.callee))?.source ?? "");
}

async function canStandAlone(needed: ReadonlySet<Unit>, moved: Binding[], evaluator: Evaluator): Promise<boolean> {
  for (const { declares, uses } of needed) {
    if (!declares.length) return false;
    for (const binding of declares) {
      if (!binding.link && !(await isInert(binding, evaluator.app.entry, evaluator))) return false;
    }
    for (const use of uses) {
      if (!use.binding.link && !moved.includes(use.binding) && !(await takesCopy(use.node, evaluator))) return false;
    }
  }
  return true;
}

/** Next and React give a meaning to where a page, a component or an action is declared. */
const isOfTheFramework = ({ program, exports, scopes }: Module): boolean =>
  scopes.hasJsx ||
  exports.has("default") ||
  program.body.some((statement) => "directive" in statement && statement.directive);

/** Turns the module into one of its halves, where that frees the rest of it from zod. */
export async function split(half: Half, code: MagicString, removed: Removed, evaluator: Evaluator): Promise<void> {
  const module = evaluator.app.entry;
  if (isOfTheFramework(module)) return;
  const units = unitsOf(module, removed);
  const moved = await findMoved(units, evaluator);
  const needed = withDependencies(moved, units);
  const bindings = [...moved].flatMap(({ declares }) => declares);
  const exports = bindings.flatMap((binding) => module.exportedNames(binding).map((name) => ({ name, binding })));
  const isWorthIt = exports.length > 0 && exports.length < module.exports.size;
  if (!isWorthIt || !(await canStandAlone(needed, bindings, evaluator))) return;

  const aliasOf = (index: number): string => module.freeName(`schema${index}`);
  if (half === "schemas") {
    for (const unit of units) if (!needed.has(unit)) removed.add(unit.statement);
    const specifiers = exports.map(({ binding }, index) => `${binding.name} as ${aliasOf(index)}`);
    code.prepend('"use turbopack: no side effects";').append(`\nexport { ${specifiers.join(", ")} };`);
    return;
  }
  for (const { statement } of moved) removed.add(statement);
  for (const { parent } of bindings.flatMap(({ references }) => references)) {
    if (parent?.type === "ExportSpecifier") removed.add(parent);
  }
  await addUnused(removed, evaluator);
  const specifiers = exports.map(({ name }, index) => `${aliasOf(index)} as ${JSON.stringify(name)}`);
  const source = JSON.stringify(`./${path.basename(module.file)}${SCHEMAS_QUERY}`);
  code.append(`\nexport { ${specifiers.join(", ")} } from ${source};`);
}
