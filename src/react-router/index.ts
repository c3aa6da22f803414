/**
 * A route's values as React state, kept in the URL through React Router, and a reader for its loaders and actions.
 *
 * @packageDocumentation
 */
export type { UseRouteOptions } from "../react/options.js";
export type { SetValues } from "../react/set-values.js";
export type { UrlStatus } from "../react/status.js";
export { parseLoader, type LoaderArgs } from "./loader.js";
export { useRoute } from "./use-route.js";
export { useUrlStatus } from "./use-url-status.js";
