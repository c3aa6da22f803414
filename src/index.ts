/**
 * Write a URL once, as a template and a zod schema. Get typed links out and validated values back.
 *
 * @packageDocumentation
 */
export { UrlError, type Result, type UrlErrorCode, type UrlIssue } from "./errors.js";
export type { Scalar } from "./escape/scalar.js";
export type { Part } from "./escape/text.js";
export type { UrlInput } from "./match/address.js";
export { expand, type ExpandValue } from "./route/expand.js";
export type { RouteSchema } from "./route/infer.js";
export { joinPath } from "./route/join-path.js";
export type { RouteOptions, UrlOptions } from "./route/options.js";
export type { FrameworkParams } from "./route/params.js";
export { route } from "./route/route.js";
export type { AnyRoute, BuildParams, ParsedParams, Route, Variable } from "./route/types.js";
export type { UrlBuilder, UrlValue } from "./route/url-types.js";
export { createUrl, url } from "./route/url.js";
export { registry } from "./table/registry.js";
export { group, routes } from "./table/routes.js";
export { shadowed } from "./table/shadowed.js";
export type { Entries, Group, Registry, RegistryGroup, Table } from "./table/types.js";
export type { BaseParts } from "./template/base-option.js";
