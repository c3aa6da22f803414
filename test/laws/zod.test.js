// A route gives what its schema gives for the typed value, and shows a user's functions just what zod shows them.
import fc from "fast-check";
import { route } from "hrefine";
import { brackets, json } from "hrefine/formats";
import { expect, test } from "vitest";
import * as newest from "zod";
import * as oldest from "zod-oldest";
import { runs, scaled } from "../support/runs.js";

/** Text that no type but a string reads. */
const junk = fc.constantFrom("x", "a b", "é", "1x");
const orJunk = (values) => fc.oneof({ weight: 3, arbitrary: values }, junk);
const small = fc.integer({ min: -3, max: 12 });
const kind = (source, inputs) => ({ source, inputs });

/** In each source, `E` gives the schema an error map. */
const SCALARS = [
  kind("z.string(E).min(2, E)", fc.constantFrom("a", "tea", "7")),
  kind("z.string(E).trim().toLowerCase()", fc.constantFrom("Tea", " a ")),
  kind("z.email(E)", orJunk(fc.constant("a@x.test"))),
  kind("z.int(E).min(0, E).max(9, E)", orJunk(small)),
  kind("z.number(E).multipleOf(2, E)", orJunk(small)),
  kind("z.bigint(E).positive(E)", orJunk(small.map(BigInt))),
  kind("z.boolean(E)", orJunk(fc.boolean())),
  kind("z.date(E).min(new Date(0), E)", orJunk(small.map((days) => new Date(days * 86_400_000)))),
  kind('z.enum(["new", "top"], E)', orJunk(fc.constant("new"))),
  kind("z.literal(5, E)", orJunk(fc.constant(5))),
  kind('z.templateLiteral(["v", z.int()], E)', orJunk(fc.constant("v1"))),
  kind('z.union([z.literal("all"), z.int(E)], E)', orJunk(fc.oneof(fc.constant("all"), small))),
  kind("z.int(E).refine((n) => n % 2, E)", orJunk(small)),
  kind("z.int(E).transform((n) => [n])", orJunk(small)),
  kind("z.string(E).pipe(z.email(E))", orJunk(fc.constant("a@x.test"))),
  kind("z.stringbool(E)", orJunk(fc.constantFrom("yes", "0"))),
];

const WRAPPERS = ["", "", ".optional()", ".nullable()", ".readonly()", ".catch(C)", ".catch(C)"];
const wrapped = (kinds) =>
  fc.tuple(kinds, fc.constantFrom(...WRAPPERS)).map(([{ source, inputs }, wrapper]) => kind(source + wrapper, inputs));

const someOf = (inputs) => fc.array(inputs, { minLength: 1, maxLength: 3 });
const arrayOf = ({ source, inputs }) => kind(`z.array(${source}, E).max(2, E)`, someOf(inputs));
const tupleOf = ([a, b]) => kind(`z.tuple([${a.source}, ${b.source}], E)`, fc.tuple(a.inputs, b.inputs));
const toObject = ([a, b]) => ({ a, b });

const scalar = wrapped(fc.constantFrom(...SCALARS));
const flat = fc.oneof(scalar, wrapped(scalar.map(arrayOf)), wrapped(fc.tuple(scalar, scalar).map(tupleOf)));
const { nested } = fc.letrec((tie) => ({
  any: fc.oneof({ maxDepth: 2 }, scalar, tie("nested")),
  nested: wrapped(
    fc.oneof(
      tie("any").map(arrayOf),
      tie("any").map(({ source, inputs }) =>
        kind(
          `z.lazy(() => z.record(z.string(), ${source}, E))`,
          inputs.map((k) => ({ k })),
        ),
      ),
      fc.tuple(tie("any"), tie("any")).chain(([a, b]) => {
        const inputs = fc.tuple(a.inputs, b.inputs).map(toObject);
        return fc.constantFrom(
          tupleOf([a, b]),
          kind(`z.object({ a: ${a.source}, b: ${b.source} }, E)`, inputs),
          kind(`z.object({ a: ${a.source} }, E).and(z.object({ b: ${b.source} }, E))`, inputs),
        );
      }),
    ),
  ),
}));

const isBranch = (input) => typeof input === "object" && !(input instanceof Date);
const textOf = (input) => encodeURIComponent(input instanceof Date ? input.toISOString() : input);
const pairsOf = (key, input) =>
  isBranch(input)
    ? Object.entries(input).flatMap(([name, item]) => pairsOf(`${key}[${name}]`, item))
    : `${key}=${textOf(input)}`;
const jsonOf = (input) => JSON.stringify(input, (_, item) => (typeof item === "bigint" ? `${item}` : item));

const SPELLINGS = [
  [
    "a repeated key",
    flat,
    {},
    (input) =>
      [input]
        .flat()
        .map((item) => `f=${textOf(item)}`)
        .join("&"),
  ],
  ["brackets", nested, { format: { f: brackets } }, (input) => pairsOf("f", input).join("&")],
  ["json", nested, { format: { f: json } }, (input) => `f=${encodeURIComponent(jsonOf(input))}`],
];

/** Its error map and its catch function both print their input. */
const schemaOf = (z, source) =>
  new Function("z", "E", "C", `return ${source}`)(
    z,
    { error: ({ input, code }) => `${code}: ${jsonOf(input)}`.slice(0, 100) },
    ({ input, error }) => `caught ${jsonOf(input)} for ${error.issues.map(({ message }) => message)}`,
  );

const withInput = (kinds) => kinds.chain(({ source, inputs }) => inputs.map((input) => ({ source, input })));
const outcomeOf = ({ data, error }) => data ?? error.issues.map(({ code, path, message }) => ({ code, path, message }));

for (const [version, z] of Object.entries({ newest, oldest })) {
  test.each(SPELLINGS)(`on the ${version} zod, %s reads as safeParse does`, (_, kinds, options, spell) => {
    const counts = { true: 0, false: 0 };
    const property = fc.property(withInput(kinds), ({ source, input }) => {
      const shape = { f: schemaOf(z, source) };
      const expected = z.object(shape).safeParse({ f: input });
      expect(outcomeOf(route("/{?f*}", shape, options).safeParse(`/?${spell(input)}`))).toEqual(outcomeOf(expected));
      counts[expected.success]++;
    });
    fc.assert(property, runs(300));
    expect(Math.min(counts.true, counts.false)).toBeGreaterThan(scaled(30));
  });

  test.each(SPELLINGS.slice(0, 2))(
    `on the ${version} zod, unreadable text in %s reaches them as typed`,
    (_, kinds, options, spell) => {
      const property = fc.property(withInput(kinds), ({ source, input }) => {
        const target = route("/{?f*}", { f: schemaOf(z, source) }, options);
        const result = target.safeParse(`/?${spell(input).replace(/[^=]*$/, "%E9")}`);
        const shown = jsonOf(outcomeOf(result));
        // Only a catch function lets it pass. A marker of the library would print as an object or not at all.
        if (result.success) expect(shown).toMatch(/caught.*%E9/);
        expect(shown).not.toMatch(/typed|cause|: undefined|Symbol/);
      });
      fc.assert(property, runs(150));
    },
  );
}
