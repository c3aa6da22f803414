// From a route that mini has planned to the source of one that needs neither the planner nor zod.
import { tryUnescape } from "../../escape/text.js";
import { querySplitterOf } from "../../parts/query/plain.js";
import { planOf } from "../../route/plan-of.js";
import type { Plan } from "../../route/plan.js";
import { isSlot, type Origin, type Piece } from "../../template/tree.js";
import { splitQuery } from "../../values/entry.js";
import { NotCompilable } from "../not-compilable.js";
import { call, data, dataIfAny, listIfAny, listOf, objectIfAny, type Code } from "./source.js";
import { emitVariable } from "./variable.js";

/** What emitted code imports. */
export const RUNTIME_SPECIFIER = "hrefine/compiled";

function emitSteps({ tree, needsOrigin }: Plan): Code[] {
  const { scheme, host: [host] = [], port } = tree as Origin<never>;
  const { page, anyPath, basePath } = tree;
  const steps: Code[] = [];
  if (host) steps.push(call("atOrigin", data(host), dataIfAny(scheme), dataIfAny(needsOrigin), dataIfAny(port)));
  if (page) steps.push(call("inPage", data(page.path), data(page.mark)));
  if (anyPath) steps.push(call("underPath", dataIfAny(basePath)));
  return steps;
}

function emitOptions(plan: Plan): Code | undefined {
  const { path, host, page, anyPath } = plan.tree;
  const { lenient, defaults, maxLength } = plan.recipe.options;
  const mayBeEmpty = path.every((piece) => isSlot(piece) && piece.removable);
  return objectIfAny({
    start: dataIfAny(plan.start),
    credentials: dataIfAny(plan.tree.credentials),
    steps: listIfAny(emitSteps(plan)),
    anyPath: dataIfAny(anyPath),
    emptyPath: mayBeEmpty && (anyPath || (host && !page)) ? data("") : undefined,
    lenient: dataIfAny(lenient),
    writesDefaults: dataIfAny(defaults === "write"),
    maxLength: dataIfAny(maxLength),
  });
}

function emitPiece(plan: Plan, piece: Piece): Code {
  if (isSlot(piece)) return emitVariable(plan, piece);
  // The runtime compares the path's literals unescaped.
  if (tryUnescape(piece) === undefined) throw new NotCompilable("its path has escapes that are not UTF-8");
  return data(piece);
}

/**
 * One pure expression that makes the same route. `nameOf` gives the local name of an export of the runtime, and is
 * called only once the whole route is known to compile.
 */
export function emitRoute(route: object, nameOf: (runtimeExport: string) => string): string {
  const plan = planOf(route);
  if ("extend" in route) throw new NotCompilable("it is a route of the full entry");
  if (querySplitterOf(plan.tree) !== splitQuery) throw new NotCompilable('its scheme reads a "+" in its own way');
  const { template, path, slots } = plan.tree;
  const pieces = [...path, ...slots.filter(({ part }) => part !== "path")].map((piece) => emitPiece(plan, piece));
  return call("createRoute", data(template), listOf(pieces), emitOptions(plan))(nameOf);
}
