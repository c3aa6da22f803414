import type { CallExpression, NewExpression } from "oxc-parser";
import { Module } from "../source/module.js";
import { External, GLOBALS, isZod } from "../source/packages.js";
import { unwrap } from "../source/syntax.js";
import { callHrefine } from "./hrefine.js";
import { evaluateList } from "./literals.js";
import { destructure, destructureList, readKey } from "./members.js";
import { callGlobal, callPlainMethod, constructGlobal } from "./platform.js";
import { Closure, isArray, isFromZod, isPlainObject, refuse, type Context, type Site } from "./values.js";
import { callSchema, callZod } from "./zod.js";

/** A helper that goes deeper is taken to call itself without end. */
const MAX_DEPTH = 32;

const DOES_MORE = "is your own function, and does more than return a value";

/** Interprets a helper: some constants, and then a result. */
async function callClosure(closure: Closure, args: unknown[], site: Site): Promise<unknown> {
  const { params, body, async, generator } = closure.node;
  const depth = site.context.depth + 1;
  if (depth > MAX_DEPTH) refuse(site, "calls itself too often");
  if (async || generator || !body) refuse(site, DOES_MORE);
  const locals = new Map(closure.context.locals);
  const context = { ...closure.context, locals, depth };
  await destructureList(params, args, locals, context);
  if (body.type !== "BlockStatement") return context.evaluate(body, context);
  for (const statement of body.body) {
    if (statement.type === "ReturnStatement" && statement.argument)
      return context.evaluate(statement.argument, context);
    if (statement.type !== "VariableDeclaration" || statement.kind !== "const") break;
    for (const { id, init } of statement.declarations) {
      await destructure(id, await context.evaluate(init!, context), locals, context);
    }
  }
  return refuse(site, DOES_MORE);
}

function callValue(callee: unknown, args: unknown[], site: Site): unknown {
  if (callee instanceof Closure) return callClosure(callee, args, site);
  if (!(callee instanceof External)) refuse(site);
  if (isZod(callee.source)) return callZod(callee, args, site);
  return callee.source === GLOBALS ? callGlobal(callee.name, args, site) : callHrefine(callee, args, site);
}

/** Each makes its result of the items, and of what the callback gave for them. */
const WITH_CALLBACK = new Map<string, (items: unknown[], results: unknown[]) => unknown>([
  ["map", (_, results) => results],
  ["flatMap", (_, results) => results.flat()],
  ["filter", (items, results) => items.filter((_, index) => results[index])],
]);

async function reduce(items: unknown[], [callback, start]: unknown[], site: Site): Promise<unknown> {
  let result = start;
  for (const [index, item] of items.entries()) result = await callValue(callback, [result, item, index, items], site);
  return result;
}

async function callMethod(owner: unknown, method: string, args: unknown[], site: Site): Promise<unknown> {
  if (isFromZod(owner)) return callSchema(owner, method, args, site);
  if (method === "reduce" && isArray(owner) && args.length === 2) return reduce(owner, args, site);
  const combine = WITH_CALLBACK.get(method);
  if (!combine || !isArray(owner)) return callPlainMethod(owner, method, args, site);
  const results: unknown[] = [];
  for (const [index, item] of owner.entries()) results.push(await callValue(args[0], [item, index, owner], site));
  return combine(owner, results);
}

/** Their members are functions in their own right, and no methods. */
const isNamespace = (value: unknown): boolean =>
  value instanceof External || value instanceof Module || isPlainObject(value);

export async function evaluateCall(node: CallExpression, context: Context): Promise<unknown> {
  const site = { node, context };
  const callee = unwrap(node.callee);
  if (callee.type === "MemberExpression") {
    const owner = await context.evaluate(callee.object, context);
    if (!isNamespace(owner)) {
      const method = await readKey(callee.property, callee.computed, context);
      return callMethod(owner, method, await evaluateList(node.arguments, context), site);
    }
  }
  return callValue(await context.evaluate(callee, context), await evaluateList(node.arguments, context), site);
}

export async function evaluateNew(node: NewExpression, context: Context): Promise<unknown> {
  const site = { node, context };
  const callee = await context.evaluate(node.callee, context);
  if (!(callee instanceof External) || callee.source !== GLOBALS) refuse(site);
  return constructGlobal(callee.name, await evaluateList(node.arguments, context), site);
}
