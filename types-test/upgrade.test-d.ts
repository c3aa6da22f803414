// Programs written against 0.1.0, which have to keep compiling.
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as z from "zod";
import {
  group,
  route,
  routes,
  type AnyRoute,
  type BuildParams,
  type MiniRoute,
  type Result,
  type Route,
  type RouteOptions,
  type Scalar,
  type UrlInput,
} from "hrefine";
import { toRegExp } from "hrefine/interop";
import { on, router, type Endpoint } from "hrefine/server";

const user = route("/users/{id}", { id: z.int() });
const post = route("/users/{id}/posts/{slug}", { id: z.int() });

// A name from a string enum, or with a brand.
enum Page {
  Home = "home",
  User = "user",
  Login = "admin.login",
}
enum Gone {
  Help = "help",
}
declare const page: Page.Home | Page.Login;
declare const branded: "user" & { readonly brand: "page" };
const app = routes({ home: "/", user, admin: group("/admin", { login: "/login" }) });
expectType<string>(app.build(Page.User, { id: 1 }));
expectType<string>(app.build(page));
expectType<string>(app.build(branded, { id: 1 }));
expectType<string>(app.build({ name: Page.User, params: { id: 1 } }));
expectType<Result<string>>(app.safeBuild(Page.Login));
expectType<{ id: number }>(app.get(Page.User).parse("/"));
expectType<"/admin/login">(app.href(Page.Login));
expectType<string>(routes({ [Page.User]: user }).build(Page.User, { id: 1 }));
expectError(app.build(Page.User, { id: "1" }));
expectError(app.get(Gone.Help));

// A function that has gained options, as a callback.
expectType<RegExp[]>([user, post].map(toRegExp));
expectError(toRegExp(user, 1));

// Narrowing an input.
const textOf = (input: UrlInput) =>
  typeof input === "string" ? input : "href" in input ? input.href : "pathname" in input ? input.pathname : input.url;
expectType<string | undefined>(textOf(new URLSearchParams()));

// The server's functions are about routes, unless they are given a `reversible`.
declare const untyped: ReturnType<typeof JSON.parse>;
expectType<Endpoint>(on("GET", untyped, () => new Response()));
expectType<Endpoint>({} as ReturnType<typeof on>);
expectAssignable<Parameters<typeof on>[1]>(user);
expectType<AnyRoute>(({} as Parameters<typeof router>[0][number]).route);

// A choice between routes or tables that differ only in their base.
declare const stage: "live" | "test";
const posts = { live: post.with({ base: "/live" }), test: post.with({ base: "/test" }) }[stage];
expectType<{ slug: string }>(posts.bind({ id: 1 }).parse("/"));
expectError(posts.bind({ idd: 1 }));
const pair = route("/{}/{}");
const pairs = { live: pair.with({ base: "/live" }), test: pair.with({ base: "/test" }) }[stage];
expectType<[string]>(pairs.bind([1]).parse("/"));
const apps = { live: app.with({ base: "/live" }), test: app.with({ base: "/test" }) }[stage];
expectType<string>(apps.build("user", { id: 1 }));
expectType<{ id: number }>(apps.with({ space: "+" }).get("user").parse("/"));

// Options that are a type parameter, or that hold a function.
const withOptions = <Options extends RouteOptions>(options: Options): typeof user => user.with(options);
withOptions({ space: "+" });
const made = <Options extends RouteOptions>(options?: Options) => route("/users/{id}", {}, options).build({ id: 1 });
made({ space: "+" });
const tabled = <Options extends RouteOptions>(options: Options) => routes({ user }, options).build("user", { id: 1 });
tabled({ space: "+" });
route("/a", {}, { base: "/v1", fold: (text) => text.toLowerCase() }).with({ fold: (text) => text.normalize() });
expectAssignable<Parameters<typeof user.with>[0]>({ space: "+" } as const);
expectAssignable<RouteOptions>({} as Parameters<typeof user.with>[0]);

// Binding a route whose input is a type parameter.
function forUser<Input extends { id: number }, Output>(target: Route<Input, Output>, id: Input["id"] & number) {
  target.bind({ id });
  expectError(target.bind({ id: "7" }));
  expectError(target.bind({ idd: 7 }));
  return target.bind({ id: 7 });
}
expectType<{ slug: string }>(forUser(post, 7).parse("/"));
expectError(pair.bind({ 0: 1 }));
expectError(post.bind([1]));

// The type of a list, or the keys, as the type argument of `bind`.
expectType<[string]>(pair.bind<[number]>([1]).parse("/"));
expectType<{ slug: string }>(post.bind<"id">({ id: 1 }).parse("/"));
const inFront = <Values extends readonly [Scalar]>(values: Values) => pair.bind<Values>(values);
expectType<[string]>(inFront([1] as const).parse("/"));
expectError(post.bind<[number]>([1]));

// An input that names no variable stands for any route.
const home = route("/");
const search = route("/search{?q}");
const loose = route("/" as string);
expectAssignable<Route<object>[]>([user, post, home, search, pair, loose]);
expectAssignable<MiniRoute<object, object>[]>([user, home, search]);
expectAssignable<Route<Record<string, unknown>, Record<string, unknown>>[]>([user, post, home, search, loose]);
expectAssignable<Route<Record<string, Scalar>>>(user);
expectAssignable<Route<readonly unknown[]>>(pair);
expectAssignable<Route<{ id: number }>>({} as Route<object>);
expectAssignable<Route<{ id: number }>>(loose);
expectNotAssignable<Route<object, { slug: string }>>(user);
expectNotAssignable<Route<Record<string, never> | void>>(user);
expectNotAssignable<Route<{ id: number; [key: string]: unknown }>>(post);
const widen = <Input extends object>(target: Route<Input>): Route<object> => target;
widen(user);
const linkTo = <R extends Route<Record<string, unknown>>>(target: R, params: BuildParams<R>) => target.build(params);
linkTo(user, { id: 1 });
expectError(linkTo(user, {}));

// `BuildParams` of a route whose input is a type parameter.
const toParams = <Input>(params: Exclude<Input, void>): BuildParams<AnyRoute<Input>> => params;
const fromParams = <Input>(params: BuildParams<Route<Input>>): Exclude<Input, void> => params;
expectType<{ id: number }>(fromParams<{ id: number }>(toParams<{ id: number }>({ id: 1 })));
const patch = <Input>(target: Route<Input>, params: Partial<BuildParams<Route<Input>>>) => target.update("/", params);
patch(user, {});
