// The slashes at either end of a path, which a route mends before it matches and an expression has to allow for.
import { toSteps, type SplitStep } from "../../parts/splitting/steps.js";
import type { Plan } from "../../route/plan.js";
import type { Tree } from "../../template/tree.js";

export const SEGMENT_END = "(?![^/?#])";
export const PATH_END = "(?![^?#])";

export interface PathShape {
  readonly tree: Tree;
  /** Without the trailing slash, unless that is strict. */
  readonly steps: readonly SplitStep[];
  readonly isStrict: boolean;
  readonly ignoreCase: boolean | undefined;
  readonly isUnicode: boolean;
  /** The source of what may follow the steps. */
  readonly end: string;
}

type Steps = Pick<PathShape, "tree" | "steps">;

export const isOptional = ({ isSkippable, matrix, slot }: SplitStep): boolean =>
  !!matrix || (!!isSkippable && !slot!.fixed);

export const mayStartAt = ({ steps }: Steps, at: number): boolean => steps.slice(0, at).every(isOptional);

/** A relative template is read with or without its first slash, and so is a hash router's path. */
export function withSlash(path: Steps, at: number, source: string): string {
  if (source[0] !== "/" || !mayStartAt(path, at)) return source;
  if (path.tree.relative) return `(?:/|^)${source.slice(1)}`;
  const isAfterWholeSegments = path.steps.slice(0, at).every(({ slot }) => slot!.whole);
  return path.tree.page && isAfterWholeSegments ? `(?:/|(?!/))${source.slice(1)}` : source;
}

export function shapeOf({ tree, recipe }: Plan, isUnicode: boolean): PathShape {
  const { ignoreCase, prefix, trailingSlash } = recipe.options;
  const isBoundAway = ({ matrix, slot }: SplitStep): boolean =>
    !matrix && !!slot?.fixed && slot.fixed.text === undefined;
  const steps = toSteps(tree.path, "path", {}).filter((step) => !isBoundAway(step));
  const last = steps.at(-1);
  const hasSlash = !!last && !last.slot && last.literal.endsWith("/");
  const isStrict = trailingSlash === "strict" && !(hasSlash && steps.length === 1 && last.literal === "/");
  if (hasSlash && !isStrict) steps.pop();
  if (hasSlash && !isStrict && last.literal !== "/") steps.push({ ...last, literal: last.literal.slice(0, -1) });

  const further = hasSlash && isStrict ? "[^?#]*" : `(?:${withSlash({ tree, steps }, steps.length, "/[^?#]*")})?`;
  const slash = isStrict ? "" : "/?";
  return { tree, steps, isStrict, ignoreCase, isUnicode, end: (prefix || tree.anyPath ? further : slash) + PATH_END };
}
