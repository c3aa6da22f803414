import { expectError, expectType } from "tsd";
import * as z from "zod";
import { createUrl, expand, group, registry, route, routes, shadowed, url, type Result } from "hrefine";

const user = route("/users/{id}{?page}", { id: z.int(), page: z.int().default(1) });

const post = user.extend("/posts/{n}", { n: z.int() });
expectType<{ id: number; page: number; n: number }>(post.parse("/"));
expectError(post.build({ n: 1 }));
expectError(user.extend("/{n}", { m: z.int() }));
expectType<[string, number]>(route("/{}").extend("/{}", { 1: z.int() }).parse("/"));

expectType<{ page: number; n: number }>(post.bind({ id: 1 }).parse("/"));
post.bind({ id: 1, n: 2 }).build();
expectError(post.bind({ id: "1" }));
expectError(post.bind({ id: 1 }).build({ id: 1, n: 2 }));
expectType<[string]>(route("/{}/{}").bind([1]).parse("/"));

expectType<typeof user>(user.with({ base: "/app" }));
user.update("/", { page: null });
expectError(user.update("/", { id: null }));
expectError(user.update("/", { pgae: 1 }));

const app = routes({
  home: "/",
  user,
  admin: group(route("/admin/{org}", { org: z.int() }), { index: "", keys: group("/keys", { one: "/{key}" }) }),
});
expectType<readonly ("home" | "user" | "admin.index" | "admin.keys.one")[]>(app.names);
app.build("home");
app.build("admin.keys.one", { org: 1, key: "a" });
expectError(app.build("admin.keys.one", { key: "a" }));
expectError(app.build("user"));
expectError(app.build("admin"));
expectError(app.build("home", { x: 1 }));
expectType<{ org: number; key: string }>(app.get("admin.keys.one").parse("/"));
const found = app.with({ base: "/v1" }).parse("/");
app.build(found);
if (found.name === "admin.index") expectType<{ org: number }>(found.params);
expectType<(typeof app.names)[number]>(shadowed(app)[0]!.by);
expectError(routes({ a: group("/a", { b: "/{" }) }));
expectType<string>(routes({} as Record<string, string>).parse("/").name);

const links = registry();
links.add("user", user);
expectType<string>(links.build("anything", [1, 2]));

expectType<string>(url`/a/${1}?b=${null}&${{ c: [1] }}`);
expectType<Result<string>>(createUrl().safe("{}://{}:{}/{*}", "https", "x.test", undefined, ["a"]));
url("{}/a/{}", new URL("https://x.test"), 1);
expectError(url("/a/{}", null));
expectError(url("/a/{}", 1, 2));
expectError(url("/a/{id}", 1));
expectError(url`/a/${() => 1}`);
expectError(expand("{a}", { a: { b: {} } }));
