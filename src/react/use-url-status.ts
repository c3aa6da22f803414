"use client";
import { historyBinding } from "./history-binding.js";
import { useBoundStatus, type UrlStatus } from "./status.js";

/**
 * Whether a `set` of any hook is still loading its data, and a way to write the browser's URL now.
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
  return useBoundStatus(historyBinding);
}
