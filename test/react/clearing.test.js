// What `set` takes beyond a route's `update`.
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { thrown } from "../support/refusal.js";
import { KITS } from "./kit.js";
import { openHook } from "./routers.js";

const [, kit] = KITS.at(-1);

async function open(route, href) {
  const { page, hook, set } = await openHook(kit, "the History API", href, { route });
  async function hrefAfter(patch) {
    await set(patch);
    await page.wait();
    return page.href();
  }
  return { hook, hrefAfter };
}

describe.each(["route", "miniRoute"])("with %s", (entry) => {
  const orders = kit[entry]("/shops/{shop}{?key,q,day,min,state,firms,tag*}{#part}", {
    key: z.int(),
    q: z.string().default("all"),
    day: z.iso.date().optional(),
    min: z.number().nullable(),
    state: z.enum(["open", "paid"]).default("open"),
    firms: z.array(z.string()).default([]),
    tag: z.array(z.string()),
  });
  const FULL = "/shops/a?key=1&q=x&day=2024-01-02&min=3&state=paid&firms=a,b&tag=t&utm=1#top";

  test.each([
    ["null", null],
    ["a function that gives null", () => null],
  ])("%s removes all that may be absent, and keeps the path, what is required and others' keys", async (_, patch) => {
    const { hrefAfter } = await open(orders, FULL);
    expect(await hrefAfter(patch)).toBe("/shops/a?key=1&utm=1");
  });

  test("a cleared control removes its variable, unless the schema takes the blank", async () => {
    const { hrefAfter } = await open(orders, FULL);
    const href = await hrefAfter({ q: "", day: "", min: NaN, state: "" });
    expect(href).toBe("/shops/a?key=1&q=&firms=a,b&tag=t&utm=1#top");
  });

  test.each([
    [{ key: NaN }, "key"],
    [{ shop: "" }, "shop"],
    [{ day: "", state: "lost" }, "state"],
  ])("%o is still refused, for its %s", async (patch, name) => {
    const { hook } = await open(orders, FULL);
    expect(thrown(() => hook.set(patch))).toMatchObject({ code: "invalid", issues: [{ path: [name] }] });
  });

  test.each([[["Acme, Inc."]], [["Acme, Inc.", "Bolt"]]])("the list %j survives decoding", async (firms) => {
    const { hook, hrefAfter } = await open(orders, "/shops/a?key=1");
    const { searchParams } = new URL(await hrefAfter({ firms }), "https://shop.test");
    expect(searchParams.getAll("firms[]")).toEqual(firms);
    expect([hook.values.firms, orders.parseParams({ params: { shop: "a" }, searchParams }).firms]).toEqual([
      firms,
      firms,
    ]);
  });
});

test("null removes variables that a refinement ties together, and a record", async () => {
  const schema = z
    .object({ from: z.int().optional(), to: z.int().optional(), filter: z.record(z.string(), z.string()) })
    .refine(({ from, to }) => (from === undefined) === (to === undefined));
  const { hrefAfter } = await open(kit.route("/log{?from,to,filter*}", schema), "/log?from=1&to=2&level=warn");
  expect(await hrefAfter(null)).toBe("/log");
});
