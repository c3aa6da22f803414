// zod's runner takes longer than the tests that it runs, so a value that is there goes straight to those.
import { definitionOf, type Check, type Schema } from "./schema.js";
import type { LeafTest } from "./validate.js";

/** These hand on a value that is there, and return what passes as it is. */
const TRANSPARENT_WRAPPERS = ["optional", "nullable", "default", "catch"];

/** Bounds, lengths, formats and case changes call no function that could mind running twice. */
const isStock = ({ _zod: { def } }: Check): boolean => !/custom|property/.test(def.check) && !("fn" in def);

/** The type test and the checks of the scalar inside `layers`. Undefined where they are not all that a value meets. */
export function leafTestsOf(layers: readonly Schema[]): LeafTest[] | undefined {
  const leaf = layers.at(-1)!;
  const { checks = [], coerce, element } = definitionOf(leaf);
  // A format such as `z.int()` is its own first check.
  const all = leaf._zod.traits.has("$ZodCheck") ? [leaf as unknown as Check, ...checks] : checks;
  const wrappers = layers.slice(0, -1).map(definitionOf);
  const isBare = wrappers.every(({ type, checks }) => TRANSPARENT_WRAPPERS.includes(type) && !checks?.length);
  if (!isBare || coerce || element || !all.every(isStock)) return undefined;
  return [
    (leaf._zod as { parse: unknown }).parse,
    ...all.map(({ _zod }) => (_zod as { check: unknown }).check),
  ] as LeafTest[];
}
