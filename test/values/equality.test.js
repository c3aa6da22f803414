// Whether a value is its default, or the bound one, is decided on what it encodes to.
import { route } from "hrefine";
import { json } from "hrefine/formats";
import { route as miniRoute } from "hrefine/mini";
import { describe, expect, test } from "vitest";
import * as z from "zod";

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}
const toMoney = (wire, decode, encode) => z.codec(wire, z.instanceof(Money), { decode, encode });
const money = toMoney(
  z.int(),
  (cents) => new Money(cents),
  ({ cents }) => cents,
);
const wallet = toMoney(
  z.object({ cents: z.int() }),
  ({ cents }) => new Money(cents),
  ({ cents }) => ({ cents }),
);
const free = () => new Money(0);

describe("a class with private fields", () => {
  test.each([
    ["/{?f}", money.default(free), {}, (f) => f, "f=500"],
    ["/{?f}", money.catch(free), {}, (f) => f, "f=500"],
    ["/{?f}", z.array(money).default([free()]), {}, (f) => [f], "f=500"],
    ["/{?f*}", z.object({ max: money.default(free) }), {}, (max) => ({ max }), "max=500"],
    ["/{?f*}", z.object({ max: money }).default({ max: free() }), {}, (max) => ({ max }), "max=500"],
    ["/{?f*}", wallet.default(free), {}, (f) => f, "cents=500"],
    ["/{?f}", wallet.default(free), { format: json }, (f) => f, 'f={"cents":500}'],
  ])("is left out only where it is the default (%#)", (template, f, options, around, query) => {
    const target = route(template, { f }, options);
    const linkTo = (cents) => decodeURIComponent(target.build({ f: around(new Money(cents)) }));
    expect([linkTo(500), linkTo(0)]).toEqual([`/?${query}`, "/"]);
    expect(decodeURIComponent(target.normalize(`/?${query}`))).toBe(`/?${query}`);
  });

  test("is left out of the query where its name stands twice", () => {
    const target = route("/{f}{?f}", { f: money.default(free) });
    expect([0, 500].map((cents) => target.build({ f: new Money(cents) }))).toEqual(["/0", "/500?f=500"]);
  });

  test.each([
    [money, new Money(500)],
    [z.int().transform((cents) => new Money(cents)), 500],
  ])("matches only the value that is bound (%#)", (f, value) =>
    expect(["/500", "/0500", "/3"].map(route("/{f}", { f }).bind({ f: value }).matches)).toEqual([true, true, false]),
  );
});

test("a codec's value may be a graph with cycles", () => {
  const node = { id: "a" };
  node.self = node;
  const byId = z.codec(z.string(), z.custom(), { decode: () => node, encode: ({ id }) => id });
  const target = route("/{?f}", { f: z.union([z.int(), byId]) });
  expect(target.parse(target.build({ f: node })).f).toBe(node);
});

describe.each([
  ["hrefine", route],
  ["hrefine/mini", miniRoute],
])("in %s, a catch function that takes zod's context", (_, create) => {
  test.each([
    [z.string(), "tea", "/?f=tea"],
    [z.int().default(1), 1, "/"],
    [z.array(z.string()), ["a"], "/?f=a"],
    [z.array(z.string()), [], "/?f[]="],
    [z.union([z.int(), z.boolean()]), 5, "/?f=5", { format: json }],
  ])("does not run for a good value (%#)", (schema, f, link, options) => {
    const inputs = [];
    const target = create("/{?f}", { f: schema.catch(({ input }) => inputs.push(input)) }, options);
    expect([target.build({ f }), target.update(link, { f }), target.parse(link)]).toEqual([link, link, { f }]);
    expect(inputs).toEqual([]);
  });

  test.each([({ input } = {}) => input.trim(), (...rest) => rest[0].input.trim()])(
    "nor does one of length 0 (%#)",
    (fix) => expect(create("/{?f}", { f: z.string().catch(fix) }).build({ f: "a" })).toBe("/?f=a"),
  );

  test("gives the value of a variable that is left out", () =>
    expect(create("/{f}", { f: z.int().catch(({ input }) => input ?? 7) }).build({})).toBe("/7"));
});
