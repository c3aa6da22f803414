import type { Node } from "oxc-parser";
import type { Evaluator } from "../evaluate/evaluator.js";
import { findWithin, isFromZod, orUnknown, Unknown } from "../evaluate/values.js";
import { initializerOf, type Module } from "../source/module.js";
import { isKnownPackage } from "../source/packages.js";
import type { Binding } from "../source/scope.js";
import { isFunction, isTypeOnly } from "../source/syntax.js";

/** For a variable of the module that is being compiled. */
export const holdsSchema = async (binding: Binding, evaluator: Evaluator): Promise<boolean> =>
  !!findWithin(await evaluator.valueOf(evaluator.app.entry, binding), isFromZod);

/** Declaring it does nothing but make its value, since all of that is known. */
export async function isInert(binding: Binding, module: Module, evaluator: Evaluator): Promise<boolean> {
  const initializer = initializerOf(binding);
  const context = evaluator.contextOf(module);
  // The value alone does not tell, since a pattern or a later key may leave out a part that is not known.
  if (initializer && (await orUnknown(context.evaluate(initializer, context))) instanceof Unknown) return false;
  return !((await evaluator.valueOf(module, binding)) instanceof Unknown);
}

async function isInertStatement(statement: Node, module: Module, evaluator: Evaluator): Promise<boolean> {
  if (isTypeOnly(statement) || isFunction(statement)) return true;
  switch (statement.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "EmptyStatement":
      return true;
    case "ExportNamedDeclaration":
      return !statement.declaration || isInertStatement(statement.declaration, module, evaluator);
    case "ExportDefaultDeclaration":
      return isInert(module.exports.get("default") as Binding, module, evaluator);
    case "VariableDeclaration":
    case "TSEnumDeclaration": {
      const bindings = module.declaredBy(statement);
      for (const binding of bindings) if (!(await isInert(binding, module, evaluator))) return false;
      return bindings.length > 0;
    }
    default:
      return statement.type === "ExpressionStatement" && !!statement.directive;
  }
}

/** Whether loading a source, with all that it loads, does nothing that the app could notice. */
export async function isInertImport(
  source: string,
  importer: Module,
  evaluator: Evaluator,
  seen = new Set([importer]),
): Promise<boolean> {
  if (isKnownPackage(source)) return true;
  const module = await evaluator.app.load(source, importer);
  if (!module || seen.has(module)) return !!module;
  seen.add(module);
  for (const statement of module.program.body) {
    if (!(await isInertStatement(statement, module, evaluator))) return false;
    const loaded = "source" in statement && !isTypeOnly(statement) && statement.source;
    if (loaded && !(await isInertImport(loaded.value, module, evaluator, seen))) return false;
  }
  return true;
}
