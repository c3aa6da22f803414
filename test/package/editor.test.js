// What a person sees while typing: the text of errors, and completions.
import { beforeAll, describe, expect, test } from "vitest";
import { completionsAt, typeCheck } from "../support/compiler.js";

const SETUP = [
  'import * as z from "zod"; import { group, route, routes, url, type Format } from "hrefine";',
  'import * as mini from "hrefine/mini"; declare const json: Format;',
  'const user = route("/users/{id}{?page}", { id: z.int() });',
  'const app = routes({ home: "/", user, admin: group("/admin", { login: "/login" }) });',
].join(" ");

const UNCALLED = "call its function, as in z.int()";
const NOT_IN_MINI = 'hrefine/mini lacks this; import route from \\"hrefine\\"';
const NEEDS_SCHEMA = "{?...} stands for the keys of a schema, so it needs one";

const MISTAKES = [
  ['app.build("hoem")', "no route is named hoem"],
  ['app.build("usr", { id: 1 })', "no route is named usr"],
  ['app.safeBuild("usr", { id: 1 })', "no route is named usr"],
  ['app.href("admin.logn")', "no route is named admin.logn"],
  ['app.get("admin")', "no route is named admin"],
  ['app.build("user", { page: 1 })', "'{ page: number; }' is not assignable"],
  ['route("/{id}", { id: z.int })', UNCALLED],
  ['route("/{id}/{n}", { id: z.string(), n: z.int().optional })', UNCALLED],
  ['route("/{id}", z.object({ id: z.int }))', UNCALLED],
  ['user.extend("/{n}", { n: z.int })', UNCALLED],
  ['mini.route("/{id}", { id: z.int })', UNCALLED],
  ["user.bind({ idd: 1 })", "the template has no variable idd"],
  ["user.bind({ id: 1, pgae: 2 })", "the template has no variable pgae"],
  ['route("/{}/{}", { 0: z.int() }).bind(["a"])', "'string' is not assignable to type 'number'"],
  ['user.extend("/{n}", { m: z.int() })', "the template has no variable m"],
  ['route("/f/:from-:to")', "only the first :name of a segment is a variable"],
  ['route("/s{?...}")', NEEDS_SCHEMA],
  ['user.extend("{?...}")', NEEDS_SCHEMA],
  ['routes({ s: "/s{?...}" })', NEEDS_SCHEMA],
  ['mini.route("/{a")', "a brace has no partner"],
  ['mini.route("/{a}", { b: z.int() })', "the template has no variable b"],
  ['mini.route("{?a}", {}, { format: { a: json, b: json } })', "the template has no variable b"],
  ['mini.route("/{a}-{b}")', NOT_IN_MINI],
  ['mini.route("/{a}", { a: z.stringbool() })', NOT_IN_MINI],
  ['mini.route("/{a}", z.object({ a: z.int() }).readonly())', NOT_IN_MINI],
  ['mini.route("/{a}", z.looseObject({ a: z.int() }))', NOT_IN_MINI],
  ['mini.route("/a", {}, { space: "+" })', NOT_IN_MINI],
  ['mini.route("/a", {}, { base: { hostname: "x.test" } })', NOT_IN_MINI],
];

describe("a mistake gets one error, whose first line says what is wrong", () => {
  let lines;
  beforeAll(() => {
    lines = typeCheck([SETUP, ...MISTAKES.map(([call]) => `${call};`)].join("\n")).split("\n");
  }, 120_000);

  test.each(MISTAKES.map((mistake, index) => [...mistake, index + 2]))("%s", (_call, sentence, line) => {
    const errors = lines.filter((text) => text.startsWith(`main.ts(${line},`));
    expect(errors).toEqual([expect.stringContaining(sentence)]);
    expect(errors[0]).not.toContain("_zod");
  });
});

test("url says that names are for route", () => {
  expect(typeCheck(`${SETUP} url("/{id}", 1);`)).toContain("url takes {} only; use route for names");
});

/** `|` is the caret. */
const COMPLETIONS = [
  ['route("/{id}{?q,page}", { | })', ["id", "page", "q"]],
  ['route("/{id}{?q,page}", { id: z.int(), | })', ["page", "q"]],
  ['route("/{id}{?...}", { | })', ["id"]],
  ['mini.route("/{id}{?q}", { | })', ["id", "q"]],
  ['user.extend("/{slug}", { | })', ["slug"]],
  ["user.href({ | })", ["id", "page"]],
  ["user.bind({ | })", ["id", "page"]],
  ["user.bind({ id: 1, | })", ["page"]],
  ["user.with({ space: '|' })", ["%20", "+"]],
  ["route('/a', {}, { defaults: '|' })", ["omit", "write"]],
  ['app.href("|")', ["admin.login", "home", "user"]],
  ['app.build("|")', ["admin.login", "home", "user"]],
  ['app.get("|")', ["admin.login", "home", "user"]],
  ['app.build("user", { | })', ["id", "page"]],
];

test.each(COMPLETIONS)("%s completes", (call, names) => {
  const source = `${SETUP}\n${call};`;
  expect(completionsAt(source.replace("|", ""), source.indexOf("|")).sort().slice(0, 10)).toEqual(names);
});
