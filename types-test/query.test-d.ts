import { expectError, expectType } from "tsd";
import * as z from "zod";
import { group, route, routes, type Format } from "hrefine";
import { toSchema } from "hrefine/interop";
import { route as miniRoute } from "hrefine/mini";

declare const format: Format;
const filters = { q: z.string().optional(), page: z.int().default(1), tag: z.array(z.string()) };

// {?...} stands for the keys of the schema that the template does not name.
const shop = route("/shops/{id}{?sort,...}", { id: z.int(), ...filters });
expectType<{ id: number; page: number; tag: string[]; sort?: string; q?: string | undefined }>(shop.parse("/"));
shop.build({ id: 1, tag: [], page: null });
expectError(shop.build({ id: 1 }));
expectError(shop.build({ id: 1, tag: [], other: 1 }));
expectType<{ id: number }>(toSchema(shop, { part: "path" }).parse({}));
expectType<number>(toSchema(shop, { part: "query" }).parse({}).page);
expectType<{ n: number }>(route("/a?b=1{&...}", z.object({ n: z.int() })).parse("/"));
expectType<{ id: string; n: number }>(route("/{id}").extend("{?...}", { n: z.int() }).parse("/"));
expectType<string>(route("/a{?...}", {}, { lenient: true }).build());
expectType<string>(miniRoute("/a{?...}", {}).build());
expectType<{ id: string }>(route("/{id}").extend("{?...}", {}).parse("/"));
expectError(route("/a{?...}", {}).build({ b: 1 }));
expectError(route("/a{?...}"));
expectError(route("/a{?...,b}", filters));
expectError(route("/a{/...}", filters));
expectError(route("/a").extend("{?...}"));
expectError(routes({ a: "/a{?...}" }));
expectError(group("/a{?...}", { b: "/b" }));
// It stays with the schema that it came with.
expectError(shop.extend("/x", { n: z.int() }));

// z.object lets a schema's function in without its call, and route does not.
expectError(route("/{id}", z.object({ id: z.int })));

// Names.
expectType<{ $top: number; $filter?: string }>(route("/a{?$top,$filter}", { $top: z.int() }).parse("/"));
expectType<{ id: string }>(route("/jobs/:id:cancel").parse("/"));
expectError(route("/f/:from-:to"));
expectError(route("/f/:name.:ext"));

// An object schema may be read-only.
const frozen = route("/{id}{?page}", z.object({ id: z.int(), page: z.int().default(1) }).readonly());
expectType<{ id: number; page: number }>(frozen.parse("/"));
expectError(frozen.build({ id: "1" }));
expectError(route("/{id}", z.object({ ID: z.int() }).readonly()));

// Under a format the schema decides the type at any depth.
const where = z.object({ since: z.date(), price: z.object({ min: z.int().default(0) }).optional() });
const orders = route("/orders{?where,sort}", { where, sort: z.array(z.object({ by: z.string() })) }, { format });
expectType<z.output<typeof where>>(orders.parse("/").where);
orders.build({ where: { since: new Date(), price: {} }, sort: [{ by: "age" }] });
orders.build(orders.parse("/"));
expectError(orders.build({ where: { since: "today" }, sort: [] }));

// Null removes at any depth, where a member may be absent.
const deep = route(
  "{?counts,sizes,range}",
  {
    counts: z.record(z.string(), z.object({ min: z.int().optional(), max: z.int() })).optional(),
    sizes: z.record(z.enum(["s", "m"]), z.int()).optional(),
    range: z.tuple([z.int().optional(), z.int()]).optional(),
  },
  { format },
);
deep.build({ counts: { a: null, b: { min: null, max: 1 } }, range: [null, 50] });
deep.build(deep.parse("/"));
expectError(deep.build({ counts: { b: { max: null } } }));
expectError(deep.build({ sizes: { s: null, m: 1 } }));
expectError(deep.build({ range: [1, null] }));

interface Tree {
  name: string;
  children: Tree[];
}
const lazyTree: z.ZodType<Tree> = z.lazy(() => z.object({ name: z.string(), children: z.array(lazyTree) }));
route("{?tree}", { tree: lazyTree }, { format }).build({ tree: { name: "a", children: [] } });

const getterTree = z.object({
  name: z.string(),
  get children() {
    return z.array(getterTree).optional();
  },
});
const forest = route("{?tree,any}", { tree: getterTree, any: z.json() }, { format });
forest.build({ tree: { name: "a", children: [{ name: "b" }] }, any: { a: [1, null] } });
forest.build(forest.parse("/"));
expectError(forest.build({ tree: { name: "a", children: [{ name: 1 }] }, any: 1 }));

// Options.
route("/a{?b,...}", filters, { format: { b: format, tag: format }, lenient: true });
shop.with({ format, lenient: true });
routes({ shop }, { format, lenient: true });
expectError(route("/a{?b}", {}, { format: { c: format } }));
expectError(route("/a{?b}", {}, { format: "json" }));
expectError(route("/a{?b}", {}, { lenient: "yes" }));

// A query set may be an intersection, or a discriminated union.
const both = route("/a?{rest}", {
  rest: z.intersection(z.object({ a: z.int() }), z.object({ b: z.date().optional() })),
});
expectType<number>(both.parse("/").rest.a);
both.build({ rest: { a: 1, b: null } });
expectError(both.build({ rest: { b: new Date() } }));

const shape = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("circle"), radius: z.int() }),
  z.object({ kind: z.literal("text"), radius: z.string() }),
]);
const either = route("/a{?shape*}", { shape });
expectType<z.output<typeof shape>>(either.parse("/").shape);
either.build({ shape: { kind: "text", radius: "1" } });
expectError(either.build({ shape: { kind: "circle", radius: "1" } }));
