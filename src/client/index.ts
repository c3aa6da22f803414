/**
 * Requests from routes, and JSON with a schema, a timeout and retries.
 *
 * @packageDocumentation
 */
export { HttpError } from "./http-error.js";
export { fetchJson, type JsonOptions, type JsonResult } from "./json.js";
export type { FetchOptions, RetryOptions } from "./options.js";
export { toRequest } from "./request.js";
