"use client";
import { useBoundStatus, type UrlStatus } from "../react/status.js";
import { usePagesBinding } from "./binding.js";

/**
 * Whether a `set` of any hook is still loading its data, and a way to write the Pages Router's URL now.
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
  return useBoundStatus(usePagesBinding);
}
