import type { Node } from "oxc-parser";
import { isVariable, type App } from "./app.js";
import { functionOf, initializerOf, type Module } from "./module.js";
import { External } from "./packages.js";
import type { Binding } from "./scope.js";
import { unwrap, type AnyFunction } from "./syntax.js";

function resultOf({ body }: AnyFunction): Node | undefined {
  if (body?.type !== "BlockStatement") return body ?? undefined;
  const last = body.body.at(-1);
  return (last?.type === "ReturnStatement" && last.argument) || undefined;
}

/** The package's export that a chain starts from: `registry` for `links.add`, after `const links = registry()`. */
export async function originOf(
  app: App,
  module: Module,
  expression: Node,
  seen = new Set<Binding>(),
): Promise<External | undefined> {
  const node = unwrap(expression);
  if (node.type === "CallExpression") return originOf(app, module, node.callee, seen);
  const target = await app.targetOf(node, module);
  if (target instanceof External) return target;
  if (!isVariable(target))
    return node.type === "MemberExpression" ? originOf(app, module, node.object, seen) : undefined;
  if (seen.has(target.binding)) return undefined;
  const helper = functionOf(target.binding);
  const start = helper ? resultOf(helper) : initializerOf(target.binding);
  return start && originOf(app, target.module, start, seen.add(target.binding));
}
