/**
 * A route's values as React state, kept in the URL through the History API.
 *
 * @packageDocumentation
 */
export type { NavigateOptions, UseRouteOptions } from "./options.js";
export { UrlProvider, type UrlProviderProps } from "./provider.js";
export type { SetValues } from "./set-values.js";
export type { UrlStatus } from "./status.js";
export { useRoute } from "./use-route.js";
export { useUrlStatus } from "./use-url-status.js";
