import type { CallExpression, Node } from "oxc-parser";
import type { App } from "../source/app.js";
import { initializerOf, type Module } from "../source/module.js";
import { originOf } from "../source/origin.js";
import { needsEngine } from "../source/packages.js";
import type { Binding } from "../source/scope.js";
import { contains, isFunction, isWritten, keyOf, outermost, unwrap, walk } from "../source/syntax.js";

const FILLING_METHODS = new Set<string | undefined>(["push", "unshift", "set", "add"]);

/** As in `all.home = home` and `all.push(home)`. */
function fills(reference: Node): boolean {
  const { parent } = outermost(reference);
  if (parent?.type !== "MemberExpression") return false;
  return isWritten(parent) || FILLING_METHODS.has(keyOf(parent.property, parent.computed));
}

/** A parameter, a `let` or a list that is filled later may have its value from anywhere. */
function hasOneSource(binding: Binding): boolean {
  const { declaration, references } = binding;
  const isFixed = !!initializerOf(binding) || isFunction(declaration) || declaration.type === "TSEnumDeclaration";
  return isFixed && !references.some(fills);
}

/** The code that some arguments take their values from. */
function sourcesOf(args: readonly Node[], module: Module): Node[] {
  const sources = new Set(args);
  for (const source of sources) {
    if (sources.has(module.program)) break;
    walk(source, (node) => {
      const binding = module.bindingOf(node);
      if (!binding || binding.link || contains(source, binding.declaration)) return;
      sources.add(hasOneSource(binding) ? binding.declaration : module.program);
    });
  }
  return [...sources];
}

/** Of a registry and of a route of the full entry. Their other methods take values. */
const TAKING_METHODS = new Set<string | undefined>(["add", "extend"]);

async function takesRoutes({ callee }: CallExpression, app: App): Promise<boolean> {
  const origin = await originOf(app, app.entry, callee);
  if (!origin || !needsEngine(origin)) return false;
  const node = unwrap(callee);
  const isMethod = node.type === "MemberExpression" && !(await app.targetOf(node, app.entry));
  return isMethod ? TAKING_METHODS.has(keyOf(node.property, node.computed)) : origin.name !== "route";
}

/**
 * Finds where the module hands routes to a table, to `toSchema` or to anything else that needs their schemas. The
 * result gives, for a route's call, the call that takes it.
 */
export async function findTables(app: App): Promise<(route: Node) => CallExpression | undefined> {
  const { entry } = app;
  const tables: { call: CallExpression; sources: Node[] }[] = [];
  for (const call of entry.scopes.calls.filter(({ arguments: args }) => args.length)) {
    if (await takesRoutes(call, app)) tables.push({ call, sources: sourcesOf(call.arguments, entry) });
  }
  return (route) => tables.find(({ sources }) => sources.some((source) => contains(source, route)))?.call;
}
