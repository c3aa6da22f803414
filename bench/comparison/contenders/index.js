import hrefine from "./hrefine.js";
import nextTypesafeUrl from "./next-typesafe-url.js";
import nuqs from "./nuqs.js";
import pathToRegexp from "./path-to-regexp.js";
import routePattern from "./route-pattern.js";
import tanstack from "./tanstack.js";
import typesafeRoutes from "./typesafe-routes.js";

/**
 * Each package declares the same two routes, as far as it can and with its default options:
 * /users/{id}/posts{?q,page}, where `id` and `page` are integers and `q` is text, and /files/{name}/edit.
 *
 * @typedef {object} Contender
 * @property {string} title
 * @property {(url: URL) => object | Promise<object>} read The first route's values. It throws, or gives nothing, to refuse.
 * @property {(name: string) => string} [linkToFile] A link to the second route. A package without paths has none.
 * @property {object} types TypeScript: a `setup`, then a link that is `right`, one `withoutId` and one `withTextPage`.
 * @property {(folder: string) => void} [generateTypes] Runs the package's generator, if it has to have one.
 * @property {(report: (page: number, setPage?: Function) => void) => object} [render] An element that uses its hook.
 * @property {(setup: import("../navigation.js").AppSetup) => object} [createRoutedApp] A routed app, if its hook writes.
 * @property {object[]} [modules] All that it exports, where it has no `render`.
 * @property {Record<string, string>} bundles What an app imports for the above, by a label.
 * @property {string} [compiled] The same as a module of routes, for hrefine's plugin.
 */

/** @type {Contender[]} */
export const CONTENDERS = [hrefine, tanstack, nuqs, typesafeRoutes, nextTypesafeUrl, pathToRegexp, routePattern];
