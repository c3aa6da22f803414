import type { Node } from "oxc-parser";
import { isVariable, type Target, type Variable } from "../source/app.js";
import { functionOf, initializerOf, Module } from "../source/module.js";
import type { Binding } from "../source/scope.js";
import { enclosing, isFunction, unwrap } from "../source/syntax.js";
import { findChange } from "./changes.js";
import { evaluateEnum, evaluateList, evaluateObject } from "./literals.js";
import { destructure, readExternal } from "./members.js";
import { Closure, known, orUnknown, refusal, refuse, Unknown, type Context, type Site } from "./values.js";

const NO_LOCALS = new Map<Binding, unknown>();

/** The parts of a literal are known one by one, so that `CONFIG.base` is, even where `CONFIG.key` is not. */
function evaluateParts(expression: Node, context: Context): Promise<unknown> {
  const node = unwrap(expression);
  const evaluatePart = (part: Node): Promise<unknown> => orUnknown(evaluateParts(part, context));
  if (node.type === "ObjectExpression") return evaluateObject(node, context, evaluatePart);
  if (node.type === "ArrayExpression") return evaluateList(node.elements, context, evaluatePart);
  return context.evaluate(node, context);
}

async function evaluateDeclared(binding: Binding, context: Context, site: Site): Promise<unknown> {
  const { declaration, isRedeclared } = binding;
  const helper = functionOf(binding);
  if (helper) return new Closure(helper, context);
  if (declaration.type === "TSEnumDeclaration" && !declaration.declare && !isRedeclared) {
    return evaluateEnum(declaration, context);
  }
  const value = await evaluateParts(initializerOf(binding) ?? refuse(site, "is not a constant"), context);
  if (declaration.type !== "VariableDeclarator") return value;
  const locals = new Map<Binding, unknown>();
  await destructure(declaration.id, value, locals, { ...context, locals });
  return locals.get(binding);
}

/** A function is there from the start, and code in another function may run at any time. */
const isReadEarly = ({ declaration }: Binding, node: Node): boolean =>
  !isFunction(declaration) &&
  node.start < declaration.start &&
  enclosing(node, isFunction) === enclosing(declaration, isFunction);

/** The values of the app's constants, each worked out once. */
export class Constants {
  readonly #values = new Map<Binding, unknown>();
  readonly #changes = new Map<Binding, string | undefined>();

  /** The value of what a name leads to, for the code at `site`. */
  async read(target: Target | undefined, site: Site): Promise<unknown> {
    if (!target) refuse(site, "is not exported where it is imported from");
    if (!isVariable(target)) return target instanceof Module ? target : readExternal(target, site);
    const { app, module } = site.context;
    if (target.module === module) {
      if (isReadEarly(target.binding, site.node)) refuse(site, "is read before it is declared");
    } else if (await app.imports(target.module, module)) {
      refuse(site, "comes from a module that imports this one, so it may not be set yet");
    }
    const value = known(await this.valueOf(target, site));
    if (!this.#changes.has(target.binding)) this.#changes.set(target.binding, await findChange(app, target, value));
    const change = this.#changes.get(target.binding);
    return change ? refuse(site, change) : value;
  }

  /** The value that it starts with, or an `Unknown`. */
  async valueOf({ module, binding }: Variable, site: Site): Promise<unknown> {
    if (!this.#values.has(binding)) {
      const context = { ...site.context, module, locals: NO_LOCALS };
      this.#values.set(binding, new Unknown(refusal(site, "depends on itself")));
      this.#values.set(binding, await orUnknown(evaluateDeclared(binding, context, site)));
    }
    return this.#values.get(binding);
  }
}
