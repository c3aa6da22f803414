import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { inConsumer, node, ROOT, tsc } from "../support/consumer.js";

const SETUP = `
  import * as z from "zod";
  import * as hrefine from "hrefine";
  import { group, registry, route, routes, shadowed, url, type Route, type Table } from "hrefine";
  import * as client from "hrefine/client";
  import * as formats from "hrefine/formats";
  import * as html from "hrefine/html";
  import * as interop from "hrefine/interop";
  import { fromPattern, fromPrintf, toSchema, type Dialect } from "hrefine/interop";
  import * as regexp from "hrefine/regexp";
  import * as server from "hrefine/server";
  import * as mini from "hrefine/mini";
  const user = route("/users/{id}{?page}", { id: z.int(), page: z.int().default(1) });
  const news = mini.route("/news{?page}", { page: z.int().default(1) });
  const app = routes({ home: "/", user, news, admin: group("/admin/{org}", { key: "/keys/{key}" }) });
  const wrap = <Args extends unknown[], Result>(call: (...args: Args) => Result) => (...args: Args) => call(...args);`;

/** Each of these exposes a type that waits for a type argument, which the compiler must be able to name. */
const EXPORTS = {
  spreadRoute: "{ ...user }",
  spreadPositional: '{ ...route("/{}/{}") }',
  spreadMini: "{ ...news }",
  spreadTable: "{ ...app }",
  spreadRegistry: "{ ...registry() }",
  spreadEntry: "{ ...hrefine }",
  spreadMiniEntry: "{ ...mini }",
  build: "app.build",
  href: "app.href",
  extend: "user.extend",
  safe: "url.safe",
  wrappedRoute: "wrap(route)",
  wrappedMini: "wrap(mini.route)",
  wrappedRoutes: "wrap(routes)",
  wrappedGroup: "wrap(group)",
  ofTemplate: "<T extends string>(template: hrefine.CheckedTemplate<T>) => route<T>(template)",
  ofChild: "<T extends string>(child: T) => user.extend<T>(child as never)",
  ofField: '<S extends z.ZodType<string>>(x: S) => route("/a/{x}", { x })',
  hrefOfField: '<S extends z.ZodType<string>>(x: S) => route("/a/{x}", { x }).href',
  hrefOfBase: "<B extends string>(base: B) => user.with({ base }).href({ id: 1 })",
  hrefOfRoute: "<R extends Route>(to: R, params: hrefine.BuildParams<R>) => to.href(params)",
  spreadGeneric: "<I, O>(to: Route<I, O>) => ({ ...to })",
  paged: '<I, O>(to: Route<I, O>) => to.extend("{?n}", { n: z.int() })',
  bound: "<V extends { id: number }>(values: V) => user.bind(values)",
  search: '<I, O>(to: Route<I, O>) => toSchema(to, { part: "query" })',
  spreadClient: "{ ...client }",
  spreadFormats: "{ ...formats }",
  spreadHtml: "{ ...html }",
  spreadInterop: "{ ...interop }",
  spreadRegexp: '{ ...regexp, ...regexp.reversible("/a") }',
  serverVerbs: "{ on: server.on, router: server.router, middleware: server.middleware }",
  wrappedPattern: "wrap(fromPattern)",
  wrappedPrintf: "wrap(fromPrintf)",
  wrappedSchema: "wrap(toSchema)",
  ofPattern: '<P extends string>(pattern: P) => fromPattern(pattern, "express")',
  ofDialect: "<P extends string, D extends Dialect>(pattern: P, dialect: D) => fromPattern(pattern, dialect)",
  ofFormat: "<F extends string>(format: F) => fromPrintf(format)",
  searchOfAny: '<I, O, T>(to: hrefine.AnyRoute<I, O, T>) => toSchema(to, { part: "query" })',
  ofPart: "<P extends hrefine.Part>(part: P) => toSchema(user, { part })",
  spreadGenericTable: "<C>(table: Table<C>) => ({ ...table, hidden: shadowed(table) })",
  byName: "<N extends (typeof app.names)[number]>(name: N) => app.get(name)",
  hrefByName: "<N extends (typeof app.names)[number]>(name: N) => app.get(name).href",
};

const USER = `
  import * as z from "zod";
  import * as lib from "./out/lib.js";
  const link: \`/admin/\${string}/keys/\${string}\` = lib.href("admin.key", { org: 1, key: "a" });
  const based: "/v1/news" | \`/v1/news?\${string}\` = lib.spreadTable.with({ base: "/v1" }).href("news");
  lib.extend("/{n}", { n: z.int() }).parse("/").n.toFixed();
  lib.paged(lib.ofTemplate("/{a}")).build({ a: 1, n: 2 });
  lib.byName("user").parse("/").id.toFixed();
  const template: "/a/{b}" = lib.ofPattern("/a/:b");
  lib.ofFormat("/%d").parse("/1")[0].toFixed();
  lib.ofPart("path").parse({}).id.toFixed();
  // @ts-expect-error the page is in the query
  lib.ofPart("path").parse({}).page;
  // @ts-expect-error the id is missing
  lib.build("user", {});
  // @ts-expect-error the id is a number
  lib.spreadRoute.build({ id: "1" });
  // @ts-expect-error mini lacks this
  lib.wrappedMini("/{a}-{b}");`;

test("detached methods, spreads and generic results have short declarations that keep their types", () => {
  const lines = Object.entries(EXPORTS).map(([name, value]) => `export const ${name} = ${value};`);
  const check = (folder) => {
    const compiler = ["--max-old-space-size=512", path.join(ROOT, "node_modules/typescript/bin/tsc")];
    const flags = [
      "--strict",
      "--skipLibCheck",
      "--module",
      "nodenext",
      "--declaration",
      "--outDir",
      "out",
      "--types",
      "node",
    ];
    expect(node(folder, ...compiler, ...flags, "lib.ts")).toEqual({ status: 0, output: "" });
    const declarations = fs.readFileSync(path.join(folder, "out/lib.d.ts"), "utf8");
    expect(declarations).not.toMatch(/\bany\b|node_modules/);
    expect(declarations.length).toBeLessThan(100_000);
    expect(tsc(folder, "--noEmit", "--types", "node", "user.ts").output).toBe("");
  };
  const packages = ["zod", "type-fest", "@eslint-community", "@types", "cheerio"];
  inConsumer({ "lib.ts": [SETUP, ...lines].join("\n"), "user.ts": USER }, check, packages);
});

test("the compiler can check the declarations of a spread route whose only field is generic", () => {
  const source = `
    import * as z from "zod";
    import { route } from "hrefine";
    export const list = <Sort extends z.ZodType>(sort: Sort) => ({ ...route("/a{?sort}", { sort }) });`;
  const check = (folder) => [
    tsc(folder, "--declaration", "--outDir", "out", "lib.ts").output,
    tsc(folder, "--noEmit", "--skipLibCheck", "false", "out/lib.d.ts").output,
  ];
  expect(inConsumer({ "lib.ts": source }, check)).toEqual(["", ""]);
});

test("isolatedDeclarations can annotate every kind of value, and the annotations keep the links' types", () => {
  const source = `
    import * as z from "zod";
    import { group, route, routes } from "hrefine";
    import type { Bound, Extended, Group, RouteOf, Table } from "hrefine";
    import { route as miniRoute, type MiniRouteOf } from "hrefine/mini";
    export const user: RouteOf<"/users/{id}", { id: z.ZodInt }, "/v1"> = route("/users/{id}", { id: z.int() }, { base: "/v1" });
    export const post: Extended<typeof user, "/posts/{slug}"> = user.extend("/posts/{slug}");
    export const own: Bound<typeof post, { id: number }> = post.bind({ id: 7 });
    export const news: MiniRouteOf<"/news"> = miniRoute("/news");
    export const admin: Group<"/admin", { login: "/login" }> = group("/admin", { login: "/login" });
    export const app: Table<{ own: typeof own; admin: typeof admin }, undefined> = routes({ own, admin });
    const links: [\`/v1/users/\${string}/posts/\${string}\`, "/admin/login", "/news"] =
      [app.href("own", { slug: "a" }), app.href("admin.login"), news.href()];`;
  const check = (folder) => tsc(folder, "--declaration", "--isolatedDeclarations", "main.ts").output;
  expect(inConsumer({ "main.ts": source }, check)).toBe("");
});
