import type { CallExpression, Node } from "oxc-parser";
import type { App } from "../source/app.js";
import { initializerOf, type Module } from "../source/module.js";
import { originOf } from "../source/origin.js";
import { needsEngine } from "../source/packages.js";
import { contains, isFunction, walk } from "../source/syntax.js";

/** The code that some arguments take their values from. A parameter or a `let` may have its value from anywhere. */
function sourcesOf(args: readonly Node[], module: Module): Node[] {
  const sources = new Set(args);
  for (const source of sources) {
    walk(source, (node) => {
      const binding = module.bindingOf(node);
      if (!binding || binding.link || contains(source, binding.declaration)) return;
      const { declaration, references } = binding;
      const isFixed = initializerOf(binding) || isFunction(declaration) || declaration.type === "TSEnumDeclaration";
      const isFilledLater = references.some(({ parent }) => parent?.type === "MemberExpression" && isFilled(parent));
      sources.add(isFixed && !isFilledLater ? declaration : module.program);
    });
    if (sources.has(module.program)) break;
  }
  return [...sources];
}

/** As in `all.home = home` and `all.push(home)`. */
const isFilled = (member: Node): boolean =>
  member.parent?.type === "AssignmentExpression" ||
  (member.parent?.type === "CallExpression" &&
    "property" in member &&
    FILLING.has((member.property as { name?: string }).name));

const FILLING = new Set<string | undefined>(["push", "unshift", "set"]);

/**
 * Finds where the module hands routes to a table, to `toSchema` or to anything else that needs their schemas. The
 * result gives, for a route's call, the call that takes it.
 */
export async function findTables(app: App): Promise<(route: Node) => CallExpression | undefined> {
  const { entry } = app;
  const tables: { call: CallExpression; sources: Node[] }[] = [];
  for (const call of entry.scopes.calls.filter(({ arguments: args }) => args.length)) {
    const origin = await originOf(app, entry, call.callee);
    if (origin && needsEngine(origin)) tables.push({ call, sources: sourcesOf(call.arguments, entry) });
  }
  return (route) => tables.find(({ sources }) => sources.some((source) => contains(source, route)))?.call;
}
