import { fail } from "../errors.js";

/**
 * Any test of a request.
 *
 * @example
 * ```ts
 * const isUpload: RequestMatcher = (request) => request.body !== null;
 * ```
 * @public
 */
export type RequestMatcher = (request: Request) => boolean;

/**
 * Requests that a path matcher took in a spelling that a guard in front does not know. The matcher still says yes,
 * since it may be a guard itself, and the router serves no such request.
 */
export const misspelled = /* @__PURE__ */ new WeakSet<Request>();

/** `instanceof Promise` would miss one from another realm or library. */
const isThenable = (value: unknown): boolean => typeof (value as PromiseLike<unknown> | undefined)?.then === "function";

/** A promise or a function is truthy, so an async or uncalled matcher would let every request in. */
export function passes(matcher: RequestMatcher, request: Request): boolean {
  const verdict: unknown = matcher(request);
  if (!isThenable(verdict) && typeof verdict !== "function") return !!verdict;
  // Nobody waits for it, and an unhandled rejection would end the process.
  Promise.resolve(verdict).catch(() => undefined);
  return fail("template", "a matcher must return a boolean, not a promise or a function");
}
