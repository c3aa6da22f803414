// A `const` array or object can still be changed. This follows one through the app, to each place that could do so.
import type { CallExpression, NewExpression, Node } from "oxc-parser";
import { isVariable, type App, type Variable } from "../source/app.js";
import { importsOf } from "../source/importers.js";
import { functionOf, initializerOf, type Module } from "../source/module.js";
import { originOf } from "../source/origin.js";
import { External, GLOBALS, isKnownPackage } from "../source/packages.js";
import type { Binding } from "../source/scope.js";
import { enclosing, isFunction, isWrapper, isWritten, keyOf, unwrap, type AnyFunction } from "../source/syntax.js";
import {
  copied,
  holdingOf,
  inside,
  isChangeable,
  READING_GLOBALS,
  READING_METHODS,
  REORDERING_METHODS,
  wrapped,
  type Holding,
} from "./holding.js";
import { Closure, isFromZod, quote } from "./values.js";

/** Beyond this, the trail is given up and the constant is in doubt. */
const MAX_WRAPS = 8;

/** React's hooks, like its components, must not change what they are given. */
const HOOK_NAME = /(^|\.)use[A-Z]\w*$/;

const READONLY_DECLARATION = /^[^=]*\b(readonly|Readonly\w*)\b|=\s*Object\.freeze\(/;

class Change extends Error {}

function isConstAssertion(node: Node, module: Module): boolean {
  const isCast = node.type === "TSAsExpression" || node.type === "TSTypeAssertion";
  return isCast && module.textOf(node.typeAnnotation) === "const";
}

function isReadonly({ module, binding }: Variable): boolean {
  for (let node = initializerOf(binding); node && isWrapper(node); node = node.expression) {
    if (isConstAssertion(node, module)) return true;
  }
  const { declaration } = binding;
  return declaration.type === "TSEnumDeclaration" || READONLY_DECLARATION.test(module.textOf(declaration));
}

class Trail {
  /** For each variable, the objects that were followed into it, by their wraps. */
  readonly #followed = new Map<Binding, Set<unknown>[]>();

  constructor(private readonly app: App) {}

  async fromVariable({ module, binding }: Variable, holding: Holding): Promise<void> {
    const byWraps = this.#followed.get(binding) ?? [];
    const followed = (byWraps[holding.wraps] ??= new Set());
    this.#followed.set(binding, byWraps);
    if (holding.objects.every((object) => followed.has(object))) return;
    for (const object of holding.objects) followed.add(object);
    for (const reference of binding.references) await this.#from(reference, module, holding);
    // Schemas are imported all over an app, and nothing changes one by accident.
    if (!holding.objects.some(isChangeable)) return;
    for (const use of await importsOf(this.app, { module, binding })) await this.#from(use.node, use.module, holding);
  }

  /** Goes from an expression that has the holding to the syntax around it. */
  async #from(node: Node, module: Module, holding: Holding): Promise<void> {
    if (!holding.objects.length) return;
    const parent = node.parent!;
    const goOn = (next = holding): Promise<void> => this.#from(parent, module, next);
    if (holding.wraps > MAX_WRAPS) return this.#escape(parent, module, { ...holding, isReadonly: false });
    if (isWrapper(parent)) {
      const isCast = parent.type === "TSAsExpression" && !isConstAssertion(parent, module);
      return goOn({ ...holding, isReadonly: holding.isReadonly && !isCast });
    }
    switch (parent.type) {
      case "MemberExpression":
        if (parent.object !== node) return;
        if (isWritten(parent) && !holding.wraps) this.#change("is changed by", parent.parent!, module);
        return this.#fromMember(parent, keyOf(parent.property, parent.computed), module, holding);
      case "CallExpression":
      case "NewExpression":
        return parent.callee === node ? goOn(inside(holding)) : this.#fromArgument(parent, node, module, holding);
      case "ConditionalExpression":
      case "LogicalExpression":
      case "SequenceExpression":
      case "AwaitExpression":
      case "ObjectExpression":
        return goOn();
      case "ArrayExpression":
        return goOn(wrapped(holding));
      case "Property":
        return parent.value === node ? goOn(wrapped(holding)) : undefined;
      case "SpreadElement":
        return goOn(parent.parent?.type === "ObjectExpression" ? copied(holding) : inside(holding));
      case "VariableDeclarator":
        return this.#into(parent.id, module, holding);
      case "AssignmentExpression":
      case "AssignmentPattern":
        if (parent.left === node) return;
        await this.#into(parent.left, module, holding);
        return parent.type === "AssignmentExpression" ? goOn() : undefined;
      case "ForOfStatement": {
        const { left } = parent;
        return this.#into(
          left.type === "VariableDeclaration" ? left.declarations[0]!.id : left,
          module,
          inside(holding),
        );
      }
      case "ExportDefaultDeclaration":
        return this.fromVariable({ module, binding: module.exports.get("default") as Binding }, holding);
      case "ReturnStatement":
      case "ArrowFunctionExpression":
        return this.#fromResult(enclosing(node, isFunction)!, module, holding);
      case "PropertyDefinition":
      case "AccessorProperty":
      case "YieldExpression":
        return this.#escape(parent, module, holding);
    }
  }

  async #fromMember(member: Node, key: string | undefined, module: Module, holding: Holding): Promise<void> {
    let callee = member;
    while (isWrapper(callee.parent!)) callee = callee.parent;
    const call = callee.parent!;
    if (call.type !== "CallExpression" || call.callee !== callee)
      return this.#from(member, module, inside(holding, key));
    if (holding.objects.every(isFromZod) && !holding.wraps) return;
    const isHarmless = holding.wraps && REORDERING_METHODS.has(key!);
    const results = isHarmless ? [holding] : READING_METHODS.get(key!)?.(holding);
    if (!results) return this.#fromOtherMethod(call, key, module, holding);
    for (const result of results) await this.#from(call, module, result);
    const items = inside(holding);
    const callback = call.arguments[0] && (await this.#functionAt(call.arguments[0], module));
    for (const [index, parameter] of callback?.node.params.entries() ?? []) {
      await this.#into(parameter, callback!.module, index < 2 ? items : holding);
    }
  }

  /** A method of the app's own is called with `this`, unless it is an arrow function. */
  async #fromOtherMethod(call: Node, key: string | undefined, module: Module, holding: Holding): Promise<void> {
    if (holding.wraps) return this.#from(call, module, inside(holding));
    const isHelper = (object: unknown): boolean => {
      const method = (object as Record<string, unknown>)[key!];
      return (
        isFromZod(object) || (method instanceof Closure && !USES_THIS.test(method.context.module.textOf(method.node)))
      );
    };
    if (!holding.objects.every(isHelper)) this.#change("may be changed by", call, module);
  }

  async #fromArgument(
    call: CallExpression | NewExpression,
    argument: Node,
    module: Module,
    holding: Holding,
  ): Promise<void> {
    const target = await this.app.targetOf(call.callee, module);
    const reader = target instanceof External && target.source === GLOBALS && READING_GLOBALS.get(target.name);
    const callee = unwrap(call.callee);
    const method = callee.type === "MemberExpression" ? keyOf(callee.property, callee.computed) : undefined;
    const index = call.arguments.indexOf(argument as never);
    if (reader || (target instanceof External && target.name === "Object.assign" && index > 0)) {
      for (const result of reader ? reader(holding) : [copied(holding)]) await this.#from(call, module, result);
      return;
    }
    if (method && READING_METHODS.has(method)) return this.#from(call, module, copied(holding));
    const origin = await originOf(this.app, module, callee);
    const helper = await this.#functionAt(callee, module);
    if (!helper && origin && isKnownPackage(origin.source)) return;
    const parameters: Node[] = helper?.node.params.slice(0, index + 1) ?? [];
    const isInOrder = ![...call.arguments.slice(0, index + 1), ...parameters].some(isSpreadOrRest);
    if (helper && isInOrder) return parameters[index] && this.#into(parameters[index], helper.module, holding);
    if (target instanceof External && target.source === GLOBALS)
      return this.#escape(call, module, { ...holding, isReadonly: false });
    if (!HOOK_NAME.test(module.textOf(callee))) this.#escape(call, module, holding);
  }

  /** A function that returns the objects holds them, as an array does. */
  async #fromResult(node: AnyFunction, module: Module, holding: Holding): Promise<void> {
    const { parent } = node;
    if (parent?.type === "CallExpression" && parent.callee !== node) {
      // As for `useMemo`, and as for `map`.
      await this.#from(parent, module, holding);
      return this.#from(parent, module, wrapped(holding));
    }
    if (node.type === "FunctionDeclaration" && node.id) return this.#into(node.id, module, wrapped(holding));
    if (parent?.type === "MethodDefinition") return this.#escape(parent, module, holding);
    return this.#from(node, module, wrapped(holding));
  }

  /** Goes on from each variable of a pattern. */
  async #into(pattern: Node, module: Module, holding: Holding): Promise<void> {
    if (!holding.objects.length) return;
    switch (pattern.type) {
      case "AssignmentPattern":
        return this.#into(pattern.left, module, holding);
      case "RestElement":
        return this.#into(pattern.argument, module, wrapped(holding));
      case "ArrayPattern":
        for (const element of pattern.elements) if (element) await this.#into(element, module, inside(holding));
        return;
      case "ObjectPattern":
        for (const part of pattern.properties) {
          if (part.type === "RestElement") await this.#into(part, module, inside(holding));
          else await this.#into(part.value, module, inside(holding, keyOf(part.key, part.computed)));
        }
        return;
    }
    const binding = module.bindingOf(pattern);
    return binding ? this.fromVariable({ module, binding }, holding) : this.#escape(pattern.parent!, module, holding);
  }

  async #functionAt(expression: Node, module: Module): Promise<{ node: AnyFunction; module: Module } | undefined> {
    const inline = unwrap(expression);
    if (isFunction(inline)) return { node: inline, module };
    const target = await this.app.targetOf(inline, module);
    const node = isVariable(target) && functionOf(target.binding);
    return node ? { node, module: target.module } : undefined;
  }

  /** The objects go where they cannot be followed. */
  #escape(node: Node, module: Module, { objects, isReadonly }: Holding): void {
    if (isReadonly || !objects.some(isChangeable)) return;
    this.#change("is not read-only (`as const`), and may be changed through", node, module);
  }

  #change(how: string, node: Node, module: Module): never {
    throw new Change(`${how} ${quote(node, module, this.app)}`);
  }
}

const USES_THIS = /\bthis\b/;
const isSpreadOrRest = ({ type }: Node): boolean => type === "SpreadElement" || type === "RestElement";

/** Says how a constant's value may be changed, if it may. */
export async function findChange(app: App, variable: Variable, value: unknown): Promise<string | undefined> {
  try {
    await new Trail(app).fromVariable(variable, holdingOf(value, isReadonly(variable)));
    return undefined;
  } catch (error) {
    if (error instanceof Change) return error.message;
    throw error;
  }
}
