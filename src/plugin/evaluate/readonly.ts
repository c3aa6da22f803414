import type { Node } from "oxc-parser";
import type { Variable } from "../source/app.js";
import { initializerOf, type Module } from "../source/module.js";
import { isWrapper, unwrap } from "../source/syntax.js";

/** The start of an annotation such as `: readonly string[]` or `: ReadonlyArray<string>`. */
const READONLY_TYPE = /^:\s*(readonly\b|Readonly)/;

const isCast = (node: Node): node is Extract<Node, { type: "TSAsExpression" | "TSTypeAssertion" }> =>
  node.type === "TSAsExpression" || node.type === "TSTypeAssertion";

const isConstAssertion = (node: Node, module: Module): boolean =>
  isCast(node) && module.textOf(node.typeAnnotation) === "const";

/** As `TABS as string[]` does. */
export const dropsReadonly = (node: Node, module: Module): boolean => isCast(node) && !isConstAssertion(node, module);

/** Whether the constant is an enum, frozen, or of a type that forbids a change. */
export function isReadonly({ module, binding }: Variable): boolean {
  const { declaration } = binding;
  const initializer = initializerOf(binding);
  if (!initializer) return declaration.type === "TSEnumDeclaration";
  const value = unwrap(initializer);
  if (value.type === "CallExpression" && module.textOf(value.callee) === "Object.freeze") return true;
  const type = declaration.type === "VariableDeclarator" && declaration.id.typeAnnotation;
  if (type) return READONLY_TYPE.test(module.textOf(type));
  for (let node = initializer; isWrapper(node); node = node.expression) {
    if (isCast(node)) return isConstAssertion(node, module);
  }
  return false;
}
