/**
 * Routes in Next's App Router: a hook for client components, and readers for pages and their metadata.
 *
 * @packageDocumentation
 */
export type { UseRouteOptions } from "../react/options.js";
export type { SetValues } from "../react/set-values.js";
export type { UrlStatus } from "../react/status.js";
export { parseMetadata, parsePage, type RouteProps } from "./page.js";
// "use client" stands in these modules alone, so that a server component can call the others.
export { useRoute } from "./use-route.js";
export { useUrlStatus } from "./use-url-status.js";
