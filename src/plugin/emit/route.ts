import { planOf } from "../../route/plan-of.js";
import { NotCompilable } from "../not-compilable.js";

/** What emitted code imports. */
export const RUNTIME_SPECIFIER = "hrefine/compiled";

/** One pure expression that makes the same route. `nameOf` gives the local name of an export of the runtime. */
export function emitRoute(route: object, nameOf: (runtimeExport: string) => string): string {
  throw new NotCompilable(`the runtime has no ${nameOf("createRoute")} for ${planOf(route).template} yet`);
}
