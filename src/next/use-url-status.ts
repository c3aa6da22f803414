"use client";
import { useBoundStatus, type UrlStatus } from "../react/status.js";
import { useNextBinding } from "./binding.js";

/**
 * Whether a `set` of any hook is still loading its data, and a way to write the App Router's URL now.
 * On a prerendered page it needs a `Suspense` above it.
 *
 * @example
 * ```tsx
 * function Spinner() {
 *   const { isPending } = useUrlStatus();
 *   return <progress hidden={!isPending} />;
 * }
 * ```
 * @public
 */
export function useUrlStatus(): UrlStatus {
  return useBoundStatus(useNextBinding);
}
