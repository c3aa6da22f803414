// Works out the value of an expression without running the app. What it does not know, it refuses.
import type { CallExpression, LogicalExpression, MemberExpression, Node } from "oxc-parser";
import type { App } from "../source/app.js";
import { Module } from "../source/module.js";
import { External, GLOBALS } from "../source/packages.js";
import type { Binding } from "../source/scope.js";
import { unwrap } from "../source/syntax.js";
import { evaluateCall, evaluateNew } from "./calls.js";
import { Constants } from "./constants.js";
import { evaluateList, evaluateObject, evaluateTemplate } from "./literals.js";
import { readKey, readMember } from "./members.js";
import { operate } from "./platform.js";
import { Closure, known, refuse, type Context } from "./values.js";

/** For one module. Helpers that call each other can otherwise take for ever. */
const MAX_STEPS = 1_000_000;

const SHORT_CIRCUITS: Record<LogicalExpression["operator"], (left: unknown) => boolean> = {
  "&&": (left) => !left,
  "||": (left) => !!left,
  "??": (left) => left !== undefined && left !== null,
};

export class Evaluator {
  readonly #constants = new Constants();
  readonly #results = new Map<Node, unknown>();
  #steps = 0;

  constructor(readonly app: App) {}

  contextOf(module: Module): Context {
    const evaluate = (node: Node, context: Context): Promise<unknown> => this.#evaluate(node, context);
    return { app: this.app, module, locals: new Map(), depth: 0, evaluate };
  }

  /** The value that a variable starts with, or an `Unknown`. */
  valueOf(module: Module, binding: Binding): Promise<unknown> {
    const { declaration } = binding;
    const node = ("id" in declaration && declaration.id) || declaration;
    return this.#constants.valueOf({ module, binding }, { node, context: this.contextOf(module) });
  }

  async #evaluate(expression: Node, context: Context): Promise<unknown> {
    const node = unwrap(expression);
    const site = { node, context };
    if (++this.#steps > MAX_STEPS) refuse(site, "takes too many steps to work out");
    switch (node.type) {
      case "Literal":
        return "regex" in node ? (node.value ?? refuse(site)) : node.value;
      case "TemplateLiteral":
        return evaluateTemplate(node, context);
      case "ArrayExpression":
        return node.elements.includes(null) ? refuse(site, "has a hole") : evaluateList(node.elements, context);
      case "ObjectExpression":
        return evaluateObject(node, context);
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return new Closure(node, context);
      case "Identifier":
        return this.#readName(node, context);
      case "MemberExpression":
        return this.#readMember(node, context);
      case "CallExpression":
        return this.#call(node, context);
      case "NewExpression":
        return evaluateNew(node, context);
      case "UnaryExpression":
        return operate(node.operator, await evaluateList([node.argument], context), site);
      case "BinaryExpression":
        return operate(node.operator, await evaluateList([node.left, node.right], context), site);
      case "LogicalExpression": {
        const left = await this.#evaluate(node.left, context);
        return SHORT_CIRCUITS[node.operator](this.#asCondition(left, node.left, context))
          ? left
          : this.#evaluate(node.right, context);
      }
      case "ConditionalExpression": {
        const test = this.#asCondition(await this.#evaluate(node.test, context), node.test, context);
        return this.#evaluate(test ? node.consequent : node.alternate, context);
      }
      default:
        return refuse(site);
    }
  }

  /** A route is asked for as a call, and again as the value of its constant. It is planned once. */
  async #call(node: CallExpression, context: Context): Promise<unknown> {
    if (context.locals.size) return evaluateCall(node, context);
    if (!this.#results.has(node)) this.#results.set(node, await evaluateCall(node, context));
    return this.#results.get(node);
  }

  /** An external is only a name, and the app may find nothing under it. */
  #asCondition(value: unknown, node: Node, context: Context): unknown {
    return value instanceof External ? refuse({ node, context }) : value;
  }

  async #readName(node: Node & { name: string }, context: Context): Promise<unknown> {
    const { module, locals } = context;
    const binding = module.bindingOf(node);
    if (binding && locals.has(binding)) return known(locals.get(binding));
    const target = binding ? await this.app.follow(binding, module) : new External(GLOBALS, [node.name]);
    return this.#constants.read(target, { node, context });
  }

  async #readMember(node: MemberExpression, context: Context): Promise<unknown> {
    const site = { node, context };
    const owner = await this.#evaluate(node.object, context);
    if (node.optional && (owner === undefined || owner === null)) return undefined;
    const key = await readKey(node.property, node.computed, context);
    if (owner instanceof Module) return this.#constants.read(await this.app.exportOf(owner, key), site);
    return readMember(owner, key, site);
  }
}
