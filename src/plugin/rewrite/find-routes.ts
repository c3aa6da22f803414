import type { CallExpression, Node } from "oxc-parser";
import { TEMPLATE_START } from "../options.js";
import type { App } from "../source/app.js";
import { External, FULL_ENTRY, isHrefine, MINI_ENTRY } from "../source/packages.js";
import { outermost, unwrap } from "../source/syntax.js";

export interface RouteCall {
  readonly node: CallExpression;
  readonly isMini: boolean;
}

const NAMES_ROUTE = /route$/i;

/** Following a call into other files costs a parse of each, so only a likely one is followed. */
function mayMakeRoute({ callee, arguments: [template] }: CallExpression, { entry }: App): boolean {
  let root: Node = unwrap(callee);
  while (root.type === "MemberExpression") root = unwrap(root.object);
  const binding = entry.bindingOf(root);
  if (!binding) return false;
  if (!binding.link || isHrefine(binding.link.source)) return true;
  const names = [binding.link.name, entry.textOf(callee)];
  return (
    names.some((name) => NAMES_ROUTE.test(name)) || (!!template && entry.textOf(template).search(TEMPLATE_START) === 0)
  );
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

const PASSES_NAME_ON = new Set(["VariableDeclarator", "ExportSpecifier", "ExportDefaultDeclaration"]);

/** Where mini's `route` is a value, as in `templates.map(route)`. No call of it can be seen there. */
export function findRouteValues({ entry }: App): Node[] {
  const imports = entry.scopes.declared.filter(({ link }) => link?.source === MINI_ENTRY && link.name === "route");
  return imports
    .flatMap(({ references }) => references.map(outermost))
    .filter(
      (node) => !PASSES_NAME_ON.has(node.parent!.type) && !("callee" in node.parent! && node.parent.callee === node),
    );
}
