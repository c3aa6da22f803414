import type { CallExpression, NewExpression, Node } from "oxc-parser";
import { isVariable, type App } from "../source/app.js";
import { functionOf, type Module } from "../source/module.js";
import { originOf } from "../source/origin.js";
import { External, GLOBALS, isKnownPackage } from "../source/packages.js";
import { isFunction, keyOf, unwrap, type AnyFunction } from "../source/syntax.js";
import { givesCopy, givesNothing, READING_GLOBALS, READING_METHODS, type Gives } from "./holding.js";

/** What a call does with an array or an object that it is handed. */
export type ArgumentUse =
  | { readonly kind: "read"; readonly gives: Gives }
  | { readonly kind: "parameter"; readonly pattern: Node; readonly module: Module }
  | { readonly kind: "change" }
  | { readonly kind: "unknown" };

/** React's hooks, like its components, must not change what they are given. */
const HOOK_NAME = /(^|\.)use[A-Z]\w*$/;

/** Some of their functions change an object whatever its type says. */
const REFLECTING = new Set(["Object", "Reflect", "Array"]);

const isSpreadOrRest = ({ type }: Node): boolean => type === "SpreadElement" || type === "RestElement";

/** The function of the app's that an expression stands for. */
export async function functionAt(
  app: App,
  module: Module,
  expression: Node,
): Promise<{ node: AnyFunction; module: Module } | undefined> {
  const inline = unwrap(expression);
  if (isFunction(inline)) return { node: inline, module };
  const target = await app.targetOf(inline, module);
  const node = isVariable(target) && functionOf(target.binding);
  return node ? { node, module: target.module } : undefined;
}

function useByGlobal({ name, path }: External, index: number): ArgumentUse {
  const gives = name === "Object.assign" && index > 0 ? givesCopy : READING_GLOBALS.get(name);
  if (gives) return { kind: "read", gives };
  return { kind: REFLECTING.has(path[0]!) ? "change" : "unknown" };
}

export async function useOfArgument(
  app: App,
  module: Module,
  call: CallExpression | NewExpression,
  argument: Node,
): Promise<ArgumentUse> {
  const callee = unwrap(call.callee);
  const index = (call.arguments as Node[]).indexOf(argument);
  const helper = await functionAt(app, module, callee);
  if (helper) {
    const leading = [...call.arguments.slice(0, index + 1), ...helper.node.params.slice(0, index + 1)];
    const pattern = !leading.some(isSpreadOrRest) && helper.node.params[index];
    return pattern ? { kind: "parameter", pattern, module: helper.module } : { kind: "unknown" };
  }
  const target = await app.targetOf(callee, module);
  if (target instanceof External && target.source === GLOBALS) return useByGlobal(target, index);
  const origin = await originOf(app, module, callee);
  if ((origin && isKnownPackage(origin.source)) || HOOK_NAME.test(module.textOf(callee))) {
    return { kind: "read", gives: givesNothing };
  }
  const method = callee.type === "MemberExpression" && keyOf(callee.property, callee.computed);
  return method && READING_METHODS.has(method) ? { kind: "read", gives: givesCopy } : { kind: "unknown" };
}
