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
export type { BaseParts, RouteOptions, UrlOptions } from "./options/core.js";
export type { FrameworkParams } from "./route/input.js";
export { route } from "./full.js";
export type { AnyRoute, BuildParams, ParsedParams, Variable } from "./types/any-route.js";
export type { CheckedOptions, CheckedSchema, CheckedTemplate } from "./types/checks.js";
export type { CheckedEntries, Entries, Group } from "./types/entries.js";
export type { Bound, BoundParams, Extended, Route, RouteOf } from "./types/full-route.js";
export type { Href } from "./types/href.js";
export type { ArgumentsAt, ParamsAt, RouteAt, RouteName, TableLink, TableMatch } from "./types/lookup.js";
export type { MiniRoute, Patch } from "./types/mini-route.js";
export type { Registry, RegistryGroup } from "./types/registry.js";
export type { FieldInput, RouteSchema } from "./types/schema.js";
export type { EntriesOf, Table } from "./types/table.js";
export type { UrlBuilder, UrlTag, UrlValue } from "./types/url.js";
export { createUrl, url } from "./one-off/url.js";
export { registry } from "./table/registry.js";
export { group, routes } from "./table/routes.js";
export { shadowed } from "./table/shadowed.js";
export type { Format } from "./values/format.js";
