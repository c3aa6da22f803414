import type { CallExpression, Node } from "oxc-parser";
import { UrlError } from "../../errors.js";
import { route } from "../../mini.js";
import type { Evaluator } from "../evaluate/evaluator.js";
import { toFormat } from "../evaluate/formats.js";
import { evaluateList } from "../evaluate/literals.js";
import { refuse, toArgument } from "../evaluate/values.js";
import { functionWithin } from "../evaluate/zod.js";
import type { App } from "../source/app.js";
import { External, FULL_ENTRY, isHrefine, MINI_ENTRY } from "../source/packages.js";
import { unwrap } from "../source/syntax.js";

export interface RouteCall {
  readonly node: CallExpression;
  readonly isMini: boolean;
}

const NAMES_ROUTE = /route$/i;
const TEMPLATE_START = /^["'`](\/|\?|\{|\$\{|https?:)/;

/** Following a call into other files costs a parse of each, so only a likely one is followed. */
function mayMakeRoute({ callee, arguments: [template] }: CallExpression, { entry }: App): boolean {
  let root: Node = unwrap(callee);
  while (root.type === "MemberExpression") root = unwrap(root.object);
  const binding = entry.bindingOf(root);
  if (!binding) return false;
  if (!binding.link || isHrefine(binding.link.source)) return true;
  const names = [binding.link.name, entry.textOf(callee)];
  return names.some((name) => NAMES_ROUTE.test(name)) || (!!template && TEMPLATE_START.test(entry.textOf(template)));
}

/** The calls of either entry's `route`, under whatever name and through whatever re-exports. */
export async function findRouteCalls(app: App): Promise<RouteCall[]> {
  const found: RouteCall[] = [];
  for (const node of app.entry.scopes.calls.filter((call) => mayMakeRoute(call, app))) {
    const target = await app.targetOf(node.callee, app.entry);
    if (!(target instanceof External) || target.name !== "route") continue;
    if ([MINI_ENTRY, FULL_ENTRY].includes(target.source)) found.push({ node, isMini: target.source === MINI_ENTRY });
  }
  return found;
}

/** Makes the route as the app would. It throws `NotCompilable`, or the `UrlError` that the app would throw. */
export async function makeRoute(node: CallExpression, evaluator: Evaluator): Promise<object> {
  const context = evaluator.contextOf(evaluator.app.entry);
  const args = await evaluateList(node.arguments, context);
  const fault = functionWithin(args);
  if (fault) throw fault;
  const given = toArgument(args, (other) => toFormat(other) ?? refuse({ node, context })) as unknown[];
  return (route as (...args: unknown[]) => object)(...given);
}

export const isTemplateError = (error: unknown): error is UrlError =>
  error instanceof UrlError && error.code === "template";
