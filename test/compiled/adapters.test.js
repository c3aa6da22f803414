import { group, registry, route as fullRoute, routes } from "hrefine";
import { toRequest } from "hrefine/client";
import { toPattern, toRegExp, toSchema } from "hrefine/interop";
import { route } from "hrefine/mini";
import { UrlProvider, useRoute } from "hrefine/react";
import { middleware, on } from "hrefine/server";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import * as z from "zod";
import { thrown } from "../support/refusal.js";
import { compile } from "./compile.js";

const shape = { id: z.int(), page: z.int().default(1) };
const posts = compile(route("/users/{id}{/tab}{?page}", shape, { base: "https://me:pw@api.test/v1" }));

test("the client sends it, with the base's credentials in a header", () => {
  const { url, headers } = toRequest(posts, { id: 7, page: 2 });
  expect([url, headers.get("authorization")]).toEqual(["https://api.test/v1/users/7?page=2", `Basic ${btoa("me:pw")}`]);
});

test("toPattern writes its path", () => {
  expect(toPattern(posts, "react-router")).toBe("/v1/users/:id/:tab?");
});

test("a hook reads it leniently", () => {
  const Values = () => Object.values(useRoute(posts)[0]).join(" ");
  const page = createElement(UrlProvider, { href: "/v1/users/7?page=x", navigate() {} }, createElement(Values));
  expect(renderToString(page)).toBe("7 1");
});

test.each([
  ["a table", () => routes({ posts })],
  ["a group's prefix", () => routes({ all: group(posts, { index: "" }) })],
  ["a registry", () => registry().add("posts", posts)],
  ["extend", () => fullRoute("/admin").extend(posts)],
  ["toSchema", () => toSchema(posts)],
  ["toRegExp", () => toRegExp(posts)],
  ["an endpoint", () => on("GET", posts, () => new Response())],
  ["middleware", () => middleware(posts, () => {})],
])("%s refuses it at once, and says how to leave it uncompiled", (_, use) => {
  expect(thrown(use)).toMatchObject({ code: "template", message: expect.stringContaining('route from "hrefine"') });
});
