import * as runtime from "hrefine/compiled";
import * as newest from "zod";
import * as oldest from "zod-oldest";
import { emitRoute } from "../../dist/plugin/emit/route.js";
import { NotCompilable } from "../../dist/plugin/not-compilable.js";

export const ZODS = [
  ["the newest zod", newest],
  ["the oldest zod", oldest],
];

export const sourceOf = (route) => emitRoute(route, (name) => `runtime.${name}`);

/** Globals that an app's module may shadow, and that emitted code must therefore do without. */
const SHADOWED = ["Date", "Object", "RegExp", "BigInt", "Set", "NaN", "Infinity", "undefined"];

/** The route that the plugin would put in the place of this one. */
export const compile = (route) =>
  new Function("runtime", ...SHADOWED, `return ${sourceOf(route)};`)(runtime, ...SHADOWED.map(() => "shadowed"));

/** Undefined for a route that is left alone. */
export function tryCompile(planned) {
  try {
    return compile(planned);
  } catch (error) {
    if (!(error instanceof NotCompilable)) throw error;
  }
}
