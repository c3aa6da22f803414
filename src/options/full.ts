import type { OptionRules, RouteOptions } from "./core.js";

export type Fold = (text: string) => string;

export interface FullOptions extends RouteOptions {
  /** "http" matches whatever the scheme is. Only `fromPrintf` sets it. As an option, it lasts through all composition. */
  readonly readsHttp?: boolean;
}

export const URL_OPTIONS: OptionRules = { base: "", space: ["%20", "+"], sortQuery: "boolean", maxLength: "number" };

/** Those beyond the core's and `url`'s. */
export const MATCH_OPTIONS: OptionRules = {
  trailingSlash: ["ignore", "strict"],
  ignoreCase: "boolean",
  fold: "function",
  prefix: "boolean",
  origins: "",
};

const lowerCase: Fold = (text) => text.toLowerCase();

/** One function for each fold, so that a table can keep the routes that share it under one root. */
const caselessFolds = /* @__PURE__ */ new WeakMap<Fold, Fold>();

export function foldOf({ fold, ignoreCase }: RouteOptions): Fold | undefined {
  if (!fold || !ignoreCase) return ignoreCase ? lowerCase : fold;
  if (!caselessFolds.has(fold)) caselessFolds.set(fold, (text) => lowerCase(fold(lowerCase(text))));
  return caselessFolds.get(fold);
}
