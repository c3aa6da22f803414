"use client";
import { useBoundStatus, type UrlStatus } from "../react/status.js";
import { useReactRouterBinding } from "./binding.js";

/**
 * Whether a `set` of any hook is still loading its data, and a way to write React Router's location now.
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
  return useBoundStatus(useReactRouterBinding);
}
