import type { MagicString } from "magic-string";
import type { CallExpression, Node } from "oxc-parser";
import { scanTemplate } from "../../template/outline.js";
import { emitRoute, RUNTIME_SPECIFIER } from "../emit/route.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import { withTemplateErrors, type PlannedRoute } from "../evaluate/hrefine.js";
import { orUnknown, quote } from "../evaluate/values.js";
import { NotCompilable } from "../not-compilable.js";
import { FULL_ENTRY, MINI_ENTRY } from "../source/packages.js";
import { findRouteValues, type RouteCall } from "./find-routes.js";
import { findTables } from "./tables.js";

/** The template is read first, so that its faults show also where the schema is not known. */
async function plan(node: CallExpression, evaluator: Evaluator): Promise<object> {
  const context = evaluator.contextOf(evaluator.app.entry);
  const [first] = node.arguments;
  const template = first && (await orUnknown(context.evaluate(first, context)));
  if (typeof template === "string") withTemplateErrors(() => scanTemplate(template));
  return ((await context.evaluate(node, context)) as PlannedRoute).route;
}

/** Replaces each route that can be compiled, and gives the cause for each other one. */
export async function replaceRoutes(
  code: MagicString,
  calls: readonly RouteCall[],
  evaluator: Evaluator,
): Promise<Map<Node, NotCompilable>> {
  const { app } = evaluator;
  const { entry } = app;
  const failures = new Map<Node, NotCompilable>();
  for (const node of findRouteValues(app)) {
    failures.set(node, new NotCompilable(`${quote(node, entry, app)} is passed on, so its arguments are not known`));
  }
  if (!calls.length) return failures;

  const imports = new Map<string, string>();
  const nameOf = (name: string): string => imports.get(name) ?? imports.set(name, entry.freeName(name)).get(name)!;
  const tableOf = await findTables(app);
  for (const { node, isMini } of calls) {
    try {
      if (!isMini)
        throw new NotCompilable(`it comes from "${FULL_ENTRY}", and only routes of "${MINI_ENTRY}" are compiled`);
      const route = await plan(node, evaluator);
      const taker = tableOf(node)?.callee;
      if (taker) throw new NotCompilable(`it is handed to ${quote(taker, entry, app)}, which needs its schemas`);
      code.overwrite(node.start, node.end, emitRoute(route, nameOf));
    } catch (error) {
      if (!(error instanceof NotCompilable)) throw error;
      failures.set(node, error);
    }
  }
  if (imports.size) {
    const first = entry.program.body.find((statement) => !("directive" in statement && statement.directive))!;
    const specifiers = [...imports].map(([name, local]) => `${name} as ${local}`);
    code.appendLeft(first.start, `;import { ${specifiers.join(", ")} } from "${RUNTIME_SPECIFIER}";`);
  }
  return failures;
}
