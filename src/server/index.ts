/**
 * Serves routes: a Fetch router, request matchers, and middleware for `node:http` and Express.
 *
 * @packageDocumentation
 */
export {
  all,
  any,
  header,
  host,
  method,
  never,
  path,
  pathPrefix,
  query,
  scheme,
  type RequestMatcher,
} from "./matchers.js";
export { middleware } from "./middleware.js";
export { on, router, type Endpoint, type RouterOptions } from "./router.js";
