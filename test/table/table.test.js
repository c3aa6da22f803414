import { group, registry, route, routes, shadowed } from "hrefine";
import { json } from "hrefine/formats";
import { reversible } from "hrefine/regexp";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { refusal, thrown } from "../support/refusal.js";

const user = route("/users/{id}", { id: z.int() });

describe("routes", () => {
  const app = routes({
    home: "/",
    user,
    admin: group(route("/admin/{org}{?key}", { org: z.int() }), { index: "", keys: group("keys", { one: "/{name}" }) }),
  });

  test("names, templates and get", () => {
    expect(app.names).toEqual(["home", "user", "admin.index", "admin.keys.one"]);
    expect(app.templates["admin.keys.one"]).toBe("/admin/{org}/keys/{name}{?key}");
    expect(app.get("admin.index").parse("/admin/1")).toEqual({ org: 1 });
  });

  test("build takes a name, or what parse returns", () => {
    expect([app.build("home"), app.build(app.parse("/admin/01/keys/a?key=k&x"))]).toEqual([
      "/",
      "/admin/1/keys/a?key=k",
    ]);
    expect(app.safeBuild("user", { id: "1" }).error.code).toBe("invalid");
  });

  test("the most specific route wins, left to right, in any order", () => {
    const ranked = ["/a/b.x", "/a/{n}.x", "/a/{n}", "/a/{n*}", "/{n}/b.x", "/{n*}"];
    for (const [index, winner] of ranked.entries()) {
      for (const templates of [ranked.slice(index), ranked.slice(index).reverse()]) {
        const table = routes({ ...templates });
        expect(table.templates[table.parse("/a/b.x").name]).toBe(winner);
      }
    }
  });

  test("the query does not rank, and a tie goes to the first", () => {
    expect(routes({ first: "/a", second: "/a?x=1" }).parse("/a?x=1").name).toBe("first");
    expect(routes({ first: "/a?x=1", second: "/a" }).parse("/a").name).toBe("second");
  });

  test("a route whose values fail gives way", () => {
    const table = routes({ user, named: route("/users/{name}", { name: z.string().min(2) }) });
    expect(["/users/1", "/users/ab"].map((url) => table.parse(url).name)).toEqual(["user", "named"]);
    expect([refusal(() => table.parse("/users/a")), refusal(() => table.parse("/x"))]).toEqual([
      "invalid id",
      "no_match",
    ]);
  });

  test("the table's options go over a route's", () => {
    const table = routes({ user: user.with({ base: "/own", ignoreCase: true }) }, { base: "/v1" });
    expect([table.build("user", { id: 1 }), table.matches("/v1/USERS/1")]).toEqual(["/v1/users/1", true]);
    expect(table.with({ base: "/#" }).parse("https://x.test/#/users/1")).toEqual({ name: "user", params: { id: 1 } });
  });

  test("hosts tell routes apart", () => {
    const table = routes({ any: "/a", tenant: "https://{t}.x.test/a", api: "https://api.x.test/a" });
    expect(["/a", "https://b.x.test/a", "https://api.x.test/a"].map((url) => table.parse(url).name)).toEqual([
      "any",
      "tenant",
      "api",
    ]);
  });

  test("__proto__ and constructor are ordinary names and segments", () => {
    const table = routes({ ["__proto__"]: "/constructor", other: "/{x}" });
    expect([table.build("__proto__"), table.parse("/__proto__").name]).toEqual(["/constructor", "other"]);
    expect(refusal(() => table.build("constructor"))).toBe("template");
  });

  test.each([{ "a.b": "/1", a: group("/", { b: "/2" }) }, { a: 7 }, { a: group("/{?q}", { b: "/b{?q}" }) }, null])(
    "bad entries %# are refused",
    (entries) => {
      expect(refusal(() => routes(entries))).toBe("template");
    },
  );
});

test("shadowed lists only routes that can never win", () => {
  const table = routes({
    user,
    named: "/users/{name}",
    again: "/users/:key/",
    me: "/users/me",
    tabs: "/t{/tab}",
    twin: "/t{/other}",
    flagged: "/f?on=1",
    plain: "/f",
    late: "/f?on=2",
  });
  expect(shadowed(table)).toEqual([
    { name: "again", by: "named" },
    { name: "twin", by: "tabs" },
    { name: "late", by: "plain" },
  ]);
});

describe("registry", () => {
  test("changes, and reads what it holds now", () => {
    const links = registry({ base: "/v1" });
    expect([links.add("any", "/{a}/{b}"), links.parse("/v1/users/1").name]).toEqual(["/{a}/{b}", "any"]);
    expect([links.add("user", user), links.parse("/v1/users/1").name]).toEqual(["/users/{id}", "user"]);
    links.delete("user");
    expect([links.names, links.parse("/v1/users/1").name]).toEqual([["any"], "any"]);
    links.clear();
    expect([links.templates, links.matches("/v1/users/1")]).toEqual([{}, false]);
  });

  test("groups nest, and a list gives the values in order", () => {
    const links = registry();
    expect(links.group("/{org}").group("/a").add("x", "/:id{?q}")).toBe("/:id{?q}");
    expect(links.build("x", ["o", 1, "z"])).toBe("/o/a/1?q=z");
    expect(refusal(() => links.build("x", [1, 2, 3, 4]))).toBe("invalid");
  });

  test("an unknown or repeated name is a template error", () => {
    const links = registry();
    links.add("a", "/a");
    for (const action of [() => links.add("a", "/b"), () => links.get("b"), () => links.delete("b")])
      expect(refusal(action)).toBe("template");
  });

  test("takes a reversible", () => {
    const links = registry({ base: "/v1" });
    links.add("page", "/blog/{a}/{b}");
    links.group("/blog").add("year", reversible(/\/y\/(?<year>\d{4})/));
    expect([links.build("year", [2024]), links.parse("/v1/blog/y/2024")]).toEqual([
      "/v1/blog/y/2024",
      { name: "year", params: { year: "2024" } },
    ]);
    expect(links.parse("/v1/blog/y/x").name).toBe("page");
  });
});

test("a table's format by name goes to the routes that have the name, and needs one", () => {
  const entries = { user, list: route("/list{?ids}", { ids: z.array(z.int()) }) };
  expect(routes(entries, { format: { ids: json } }).build("list", { ids: [1] })).toBe("/list?ids=%5B1%5D");
  expect(thrown(() => routes(entries, { format: { idz: json } })).message).toContain('"idz", which no route has');
});

test("a last segment that is left out needs no trailing slash, as in the route alone", () => {
  expect(routes({ file: "/a/{.ext}" }).parse("/a")).toEqual({ name: "file", params: {} });
});
