import type { Node, ObjectExpression, TemplateLiteral, TSEnumDeclaration } from "oxc-parser";
import { keyOf } from "../source/syntax.js";
import { readKey } from "./members.js";
import { primitive } from "./platform.js";
import { isArray, isPlainObject, isPrimitive, refuse, type Context } from "./values.js";

type EvaluatePart = (node: Node) => Promise<unknown>;

/** The items of an array, or the arguments of a call. */
export async function evaluateList(
  nodes: readonly (Node | null)[],
  context: Context,
  evaluateItem: EvaluatePart = (node) => context.evaluate(node, context),
): Promise<unknown[]> {
  const items: unknown[] = [];
  for (const node of nodes) {
    if (node?.type === "SpreadElement") {
      const spread = await context.evaluate(node.argument, context);
      items.push(...(isArray(spread) ? spread : refuse({ node, context })));
    } else items.push(node ? await evaluateItem(node) : undefined);
  }
  return items;
}

export async function evaluateObject(
  { properties }: ObjectExpression,
  context: Context,
  evaluateValue: EvaluatePart = (node) => context.evaluate(node, context),
): Promise<object> {
  const entries: [string, unknown][] = [];
  for (const node of properties) {
    const site = { node, context };
    if (node.type === "SpreadElement") {
      const spread = await context.evaluate(node.argument, context);
      entries.push(...Object.entries(isPlainObject(spread) || isPrimitive(spread) ? (spread ?? {}) : refuse(site)));
      continue;
    }
    if (node.kind !== "init") refuse(site, "is your own function, which the plugin cannot compile");
    const key = await readKey(node.key, node.computed, context);
    if (key === "__proto__" && !node.computed) refuse(site, "sets a prototype");
    entries.push([key, await evaluateValue(node.value)]);
  }
  return Object.fromEntries(entries);
}

export async function evaluateTemplate({ quasis, expressions }: TemplateLiteral, context: Context): Promise<string> {
  let text = quasis[0]!.value.cooked!;
  for (const [index, node] of expressions.entries()) {
    text += String(primitive(await context.evaluate(node, context), { node, context }));
    text += quasis[index + 1]!.value.cooked!;
  }
  return text;
}

/** The object that TypeScript makes of an enum, in which a number also leads back to its name. */
export async function evaluateEnum({ body }: TSEnumDeclaration, outer: Context): Promise<object> {
  const locals = new Map(outer.locals);
  const context = { ...outer, locals };
  const entries: [string, unknown][] = [];
  let next = 0;
  for (const node of body.members) {
    const name = keyOf(node.id, false) ?? refuse({ node, context });
    const value = node.initializer ? await context.evaluate(node.initializer, context) : next;
    if (typeof value !== "string" && typeof value !== "number") refuse({ node, context });
    entries.push([name, value]);
    if (typeof value === "number") {
      entries.push([String(value), name]);
      next = value + 1;
    }
    for (const binding of context.module.bindingsIn(node.id)) locals.set(binding, value);
  }
  return Object.fromEntries(entries);
}
