/**
 * Write a URL once, as a template and a zod schema. Get typed links out and validated values back.
 *
 * @packageDocumentation
 */
export { UrlError, type Result, type UrlErrorCode, type UrlIssue } from "./errors.js";
export type { Scalar } from "./escape/scalar.js";
export type { Part } from "./escape/text.js";
export type { UrlInput } from "./parts/address.js";
export { expand, type ExpandValue } from "./one-off/expand.js";
export { joinPath } from "./one-off/join-path.js";
export type { BaseParts, RouteOptions, UrlOptions } from "./route/options.js";
export type { FrameworkParams } from "./route/input.js";
export { route } from "./features/route.js";
export type { AnyRoute, BuildParams, ParsedParams, Variable } from "./inference/any-route.js";
export type { CheckedOptions, CheckedSchema, CheckedTemplate } from "./inference/checks.js";
export type { CheckedEntries, Entries, Group } from "./inference/entries.js";
export type { Bound, BoundParams, Extended, Route, RouteOf } from "./inference/full-route.js";
export type { Href } from "./inference/href.js";
export type { ArgumentsAt, ParamsAt, RouteAt, RouteName, TableLink, TableMatch } from "./inference/lookup.js";
export type { MiniRoute, Patch } from "./inference/mini-route.js";
export type { Registry, RegistryGroup } from "./inference/registry.js";
export type { FieldInput, RouteSchema } from "./inference/schema.js";
export type { EntriesOf, Table } from "./inference/table.js";
export type { UrlBuilder, UrlTag, UrlValue } from "./inference/url.js";
export { createUrl, url } from "./one-off/url.js";
export { registry } from "./table/registry.js";
export { group, routes } from "./table/routes.js";
export { shadowed } from "./table/shadowed.js";
export type { Format } from "./values/format.js";
