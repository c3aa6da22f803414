// The browser tests have framework mode, on React Router's own server.
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { thrown } from "../support/refusal.js";
import { ROUTER_KITS } from "./kit.js";

describe.each(ROUTER_KITS.slice(1))("parseLoader on React %s", (_, { parseLoader, route, miniRoute, ReactRouter }) => {
  const shape = { id: z.int(), page: z.int().default(1), tag: z.array(z.string()).default([]) };
  const order = route("/orders/{id}{?page,tag}", shape);
  const requestOf = (href, init) => new Request(`https://shop.test${href}`, init);

  /** What the router's loader or action gives, or the status of what it throws. */
  async function load(target, path, href, { basename, method } = {}) {
    const read = (args) => parseLoader(target, args);
    const { query } = ReactRouter.createStaticHandler([{ id: "page", path, loader: read, action: read }], { basename });
    const { errors, statusCode, actionData, loaderData } = await query(requestOf(href, { method }));
    return errors ? statusCode : (actionData ?? loaderData).page;
  }

  test.each([route, miniRoute])("reads leniently, and keeps an escaped comma", async (create) => {
    const values = await load(create(order.template, shape), "orders/:id", "/orders/7?page=abc&tag=a%2Cb,c");
    expect(values).toEqual({ id: 7, page: 1, tag: ["a,b", "c"] });
  });

  test("a path value that fails, or another page's route, is a 404", async () => {
    expect(await load(order, "orders/:id", "/orders/seven")).toBe(404);
    expect(await load(order, "*", "/old/orders/7")).toBe(404);
  });

  test("an action's query is without the router's mark of an index route", async () => {
    expect(await load(route("/a?{rest}"), "a", "/a?index&index=2", { method: "POST" })).toEqual({
      rest: { index: "2" },
    });
  });

  test.each([
    ["goes without", order],
    ["repeats", order.with({ base: "/app" })],
    ["repeats, with the origin,", route("https://shop.test/app/orders/{id}", { id: z.int() })],
  ])("takes a route that %s the basename", async (_, target) => {
    expect(await load(target, "orders/:id", "/app/orders/7", { basename: "/app" })).toMatchObject({ id: 7 });
  });

  test("a wildcard takes neither the basename nor a file's own .data for the router's", async () => {
    const values = await load(route("/{path*}"), "*", "/app/a%20b/c.data", { basename: "/app" });
    expect(values).toEqual({ path: "a b/c.data" });
  });

  test.each([
    ["/orders/7.data?page=2&_routes=root,order", order, { id: 7, page: 2, tag: [] }],
    ["/app/orders/7", order, { id: 7, page: 1, tag: [] }],
    ["/orders.data", route("/orders"), {}],
    ["/_root.data?_routes=root", route("/?{rest}"), { rest: {} }],
  ])("reads %s from the request alone, as earlier versions pass it", (href, target, values) => {
    expect(parseLoader(target, { request: requestOf(href) })).toEqual(values);
  });

  test("a request in place of the arguments is an error, not a 404", () => {
    expect(thrown(() => parseLoader(order, requestOf("/orders/7"))).message).toMatch(
      "the loader's arguments themselves",
    );
  });
});
