// A user's function meets only what zod would hand it, and what it throws ends as the call's error.
import { route as fullRoute } from "hrefine";
import { brackets, json } from "hrefine/formats";
import { route as miniRoute } from "hrefine/mini";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import * as zMini from "zod/mini";
import { refusal, thrown } from "../support/refusal.js";

const echo = ({ input }) => input;
const show = { error: ({ input }) => `got ${JSON.stringify(input)}` };

describe.each([
  ["hrefine", fullRoute],
  ["hrefine/mini", miniRoute],
])("%s", (_, route) => {
  const read = (v, query, options) => route("/{?v}", { v }, options).parse(`/?${query}`).v;
  const messageOf = (...rest) => thrown(() => read(...rest)).issues[0].message;

  test.each([
    [z.int(show), "v=%E9", 'got "%E9"'],
    [z.string(show), "v=caf%E9", 'got "caf%E9"'],
    [z.enum(["a"], { error: ({ input, values }) => `${input} is not ${values.join()}` }), "v=%E9", "%E9 is not a"],
    [z.array(z.int(show)), "v=1,%E9", 'got "%E9"'],
    [z.string({ error: () => undefined }), "v=%E9", "its escapes are not UTF-8"],
    [z.union([z.int(), z.string()], show), "v=%E9", 'got "%E9"', { format: json }],
    [z.object({}, show), "v={", 'got "{"', { format: json }],
  ])("an error map gets the text that was typed (%#)", (schema, query, message, options) =>
    expect(messageOf(schema, query, options)).toBe(message),
  );

  test("so does the error map of a check on the list around it", () => {
    const { issues } = thrown(() => read(z.array(z.string()).max(1, show), "v=a,%E9"));
    expect(issues.map(({ message }) => message)).toContain('got ["a","%E9"]');
  });

  test.each([
    [z.string().catch(echo), "v=%E9", "%E9"],
    [z.array(z.string()).catch(echo), "v=a,%E9", ["a", "%E9"]],
    [z.array(z.string().catch(({ input }) => `bad ${input}`)), "v=%25E9,%E9", ["%E9", "bad %E9"]],
    [z.object({ a: z.array(z.string()) }).catch(echo), "v[a][]=%E9", { a: ["%E9"] }, { format: brackets }],
    [z.object({}).catch(echo), "v={", "{", { format: json }],
  ])("and so does a catch function (%#)", (schema, query, value, options) =>
    expect(read(schema, query, options)).toEqual(value),
  );

  test.each([z.union([z.int(), z.string()]), z.string().optional()])(
    "and a refinement that runs on failure (%#)",
    (schema) => {
      const seen = [];
      const always = schema.refine((value) => seen.push(value), { when: ({ value }) => seen.push(value) });
      expect(refusal(() => read(always, "v=%E9", { format: json }))).toBe("invalid v");
      expect(seen).toEqual(["%E9", "%E9"]);
    },
  );

  test("a schema that takes anything does not take unreadable text", () => {
    const schema = z.union([z.array(z.int()), z.unknown()]);
    expect(refusal(() => read(schema, "v[]=%E9", { format: brackets }))).toBe("invalid v");
  });

  test.each([z, zMini])("what an error map throws is the call's error (%#)", (zod) => {
    const error = () => {
      throw new Error("no sentence");
    };
    const target = route("/{?v}", { v: zod.int({ error }) });
    for (const { error } of [target.safeParse("/?v=x"), target.safeBuild({ v: "x" })]) {
      expect([error.code, error.issues[0].message]).toEqual(["invalid", "no sentence"]);
    }
  });

  test("an error map finds the schema that the user wrote, with its meta", () => {
    const error = ({ inst }) => `${inst.meta().id}: ${inst.description}`;
    const page = z.coerce.number({ error }).meta({ id: `page of ${_}`, description: "from 1" });
    expect(messageOf(page.optional(), "v=x")).toBe(`page of ${_}: from 1`);
  });

  // vitest fails the run on an unhandled rejection.
  const rejects = async () => {
    throw new Error("too late");
  };
  test.each([
    z.string().refine(rejects),
    z.string().superRefine(rejects),
    z.string().transform(rejects),
    zMini.pipe(zMini.string(), zMini.transform(rejects)),
    z.preprocess(rejects, z.string()),
    z.custom(rejects),
    z.codec(z.string(), z.string(), { decode: rejects, encode: rejects }),
    z.codec(z.string(), z.string().refine(rejects), { decode: String, encode: String }),
    z.int().catch(rejects),
    z.promise(z.string()),
  ])("an async schema is a template error at any depth, also under lenient and catch (%#)", (schema) => {
    const options = { format: json, lenient: true };
    for (const [outer, query] of [
      [schema, "v=a"],
      [z.array(schema), 'v=["a"]'],
      [z.object({ a: z.union([z.null(), schema]) }), 'v={"a":"a"}'],
    ]) {
      for (const wrapped of [z.optional(outer), z.catch(outer, null)]) {
        expect(refusal(() => read(wrapped, query, options))).toBe("template");
      }
    }
  });
});

test("an async refinement of the whole object is a template error", () => {
  const schema = z.object({}).refine(() => Promise.reject(new Error("too late")));
  expect(refusal(() => fullRoute("/", schema).parse("/"))).toBe("template");
});
