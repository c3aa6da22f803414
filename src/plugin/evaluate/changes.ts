// A `const` array or object can still be changed. This follows one through the app, to each place that could do so.
import type { CallExpression, NewExpression, Node } from "oxc-parser";
import type { App, Variable } from "../source/app.js";
import { importsOf } from "../source/importers.js";
import type { Module } from "../source/module.js";
import type { Binding } from "../source/scope.js";
import { enclosing, isFunction, isWrapper, isWritten, keyOf, outermost, type AnyFunction } from "../source/syntax.js";
import { functionAt, useOfArgument } from "./callees.js";
import {
  CHANGING_METHODS,
  copied,
  givesOfFresh,
  holdingOf,
  inside,
  isChangeable,
  READING_METHODS,
  wrapped,
  type Holding,
} from "./holding.js";
import { dropsReadonly, isReadonly } from "./readonly.js";
import { Closure, isFromZod, quote } from "./values.js";

/** Beyond this, the trail is given up and the constant is in doubt. */
const MAX_WRAPS = 8;

const USES_THIS = /\bthis\b/;

class Change extends Error {}

/** For a method that is none of the platform's reading ones. One of the app's own can change its object by `this`. */
function mayChange(object: unknown, key: string | undefined): boolean {
  if (isFromZod(object)) return CHANGING_METHODS.has(key!);
  const method = (object as Record<string, unknown>)[key!];
  return !(method instanceof Closure) || USES_THIS.test(method.context.module.textOf(method.node));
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
    if (isWrapper(parent)) return goOn(dropsReadonly(parent, module) ? { ...holding, isReadonly: false } : holding);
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
    const callee = outermost(member);
    const call = callee.parent!;
    if (call.type !== "CallExpression" || call.callee !== callee)
      return this.#from(member, module, inside(holding, key));
    const gives = READING_METHODS.get(key!);
    if (!gives && !holding.wraps) {
      if (holding.objects.some((object) => mayChange(object, key))) this.#change("may be changed by", call, module);
      return;
    }
    await this.#fromEach(call, module, (gives ?? givesOfFresh(key))(holding));
    const callback = call.arguments[0] && (await functionAt(this.app, module, call.arguments[0]));
    for (const [index, parameter] of callback?.node.params.entries() ?? []) {
      // A callback gets items first, as in `map` or `reduce`, and later the whole list.
      await this.#into(parameter, callback!.module, index < 2 ? inside(holding) : holding);
    }
  }

  async #fromEach(node: Node, module: Module, holdings: readonly Holding[]): Promise<void> {
    for (const holding of holdings) await this.#from(node, module, holding);
  }

  async #fromArgument(
    call: CallExpression | NewExpression,
    node: Node,
    module: Module,
    holding: Holding,
  ): Promise<void> {
    const use = await useOfArgument(this.app, module, call, node);
    if (use.kind === "read") return this.#fromEach(call, module, use.gives(holding));
    if (use.kind === "parameter") return this.#into(use.pattern, use.module, holding);
    if (use.kind === "change" && !holding.wraps) this.#change("may be changed by", call, module);
    this.#escape(call, module, holding);
  }

  /** A function that returns the objects holds them, as an array does. */
  async #fromResult(node: AnyFunction, module: Module, holding: Holding): Promise<void> {
    const { parent } = node;
    if (parent?.type === "CallExpression" && parent.callee !== node) {
      // As for `useMemo`, and as for `map`.
      return this.#fromEach(parent, module, [holding, wrapped(holding)]);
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

  /** The objects go where they cannot be followed. */
  #escape(node: Node, module: Module, { objects, isReadonly }: Holding): void {
    if (isReadonly || !objects.some(isChangeable)) return;
    this.#change("is not read-only (`as const`), and may be changed through", node, module);
  }

  #change(how: string, node: Node, module: Module): never {
    throw new Change(`${how} ${quote(node, module, this.app)}`);
  }
}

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
