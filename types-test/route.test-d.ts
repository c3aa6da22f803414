import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as z from "zod";
import * as mini from "zod/mini";
import { route, type AnyRoute, type BuildParams, type ParsedParams, type Route, type UrlError } from "hrefine";

// A removable variable, for each kind of schema.
const required = route("/s{?v}", { v: z.int() });
expectType<{ v: number }>(required.parse("/"));
expectError(required.build());
expectError(required.build({}));
expectError(required.build({ v: null }));

const optional = route("/s{?v}", { v: z.int().optional() });
expectType<{ v?: number | undefined }>(optional.parse("/"));
optional.build();
optional.build({ v: null });
route("/s{?v}", { v: z.int().nullish() }).build({ v: null });

const nullable = route("/s{?v}", { v: z.int().nullable() });
expectType<{ v: number | null }>(nullable.parse("/"));
nullable.build({ v: null });
expectError(nullable.build({}));

const defaulted = route("/s{?a,b}", z.object({ a: z.int().default(1), b: z.int().catch(1) }));
expectType<{ a: number; b: number }>(defaulted.parse("/"));
defaulted.build();
defaulted.build({ a: null, b: null });
defaulted.build(defaulted.parse("/"));
expectError(defaulted.build({ b: "1" }));
expectError(defaulted.build({ c: 1 }));

const lists = route("/s{?a*,b*}", { a: z.array(z.int()), b: z.record(z.string(), z.boolean()) });
expectType<{ a: number[]; b: Record<string, boolean> }>(lists.parse("/"));
lists.build({ a: [1] as const, b: {} });
expectError(lists.build({ a: null, b: {} }));
expectError(lists.build({ a: [] }));

// A schema covers some variables, in any flavour of zod.
expectType<{ id: number; tab: string }>(route("/{id}/{tab}", mini.object({ id: mini.int() })).parse("/"));
expectType<{ id: number }>(route("/{id}", z.compile(z.object({ id: z.int() }).refine(() => true))).parse("/"));
expectType<{ lang: "de" | null }>(route("/{lang}/docs", { lang: z.enum(["de"]).nullable() }).parse("/"));
expectType<[string, number]>(route("/{}/{}", { 1: z.int() }).parse("/"));

// Build takes outputs, but the input of a one-way transform.
const mixed = route("/{a}/{b}/{c}", { a: z.coerce.number(), b: z.stringbool(), c: z.string().transform(Number) });
expectType<{ a: number; b: boolean; c: number }>(mixed.parse("/"));
expectType<{ a: number; b: boolean; c: string }>({} as BuildParams<typeof mixed>);

const result = required.safeParse(new URL("https://x.test"));
if (result.success) expectType<ParsedParams<typeof required>>(result.data);
else expectType<UrlError>(result.error);
required.parse(location);
required.parse(new Request("https://x.test"));
expectError(required.parse(7));
expectType<string[]>([{ v: 1 }].map(required.build));
expectError(route("/a", {}, { space: " " }));

// A template that is not a literal has loose types.
declare const dynamic: string;
expectType<Record<string, unknown>>(route(dynamic).parse("/"));
expectType<number>(route(`/a/${dynamic}`, { id: z.int() }).parse("/").id);

// Routes pass through functions that take any route.
expectAssignable<Route>(required);
expectAssignable<Route<{ v: number }, { v: number }>>(required);
expectNotAssignable<Route<{ v: string }, { v: string }>>(required);
declare function link<R extends AnyRoute>(target: R, params: BuildParams<R>): string;
link(required, { v: 1 });
expectError(link(required, { v: "1" }));

// A query alone is an input.
expectType<{ v: number }>(required.parse(new URLSearchParams("v=1")));

// Null is absent, for either half of what a framework has split.
expectType<{ v: number }>(required.parseParams({ params: null, searchParams: { v: "1" } }));
required.safeParseParams({ params: { v: "1" }, searchParams: null });
