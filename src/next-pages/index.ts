/**
 * A route's values as React state, kept in the URL through Next's Pages Router.
 *
 * @packageDocumentation
 */
export type { UseRouteOptions } from "../react/options.js";
export type { SetValues } from "../react/set-values.js";
export type { UrlStatus } from "../react/status.js";
export { useRoute } from "./use-route.js";
export { useUrlStatus } from "./use-url-status.js";
