import { route } from "hrefine";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { typeCheck } from "../support/compiler.js";
import { refusal, thrown } from "../support/refusal.js";
import { BAD, GOOD } from "./cases.js";

describe("at run time", () => {
  test.each(GOOD)("%s", (template, _input, _output, ...examples) => {
    for (const [values, url, back = values] of examples) {
      expect(route(template).build(values)).toBe(url);
      expect(route(template).parse(url)).toStrictEqual(back);
    }
  });

  test.each(BAD)("%s is refused", (template, sentence, position) => {
    const error = thrown(() => route(template));
    expect([error.code, error.issues[0].message.slice(0, sentence.length), error.position]).toEqual([
      "template",
      sentence,
      position,
    ]);
  });

  test.each([
    "/u/{id:[}",
    "/u/{id:a)|(b}",
    "/s{?a}&a=1",
    "/s?{a}&{b}",
    "https://a b/",
    "https://x.test:99999",
    "/\ud800",
    7,
  ])("%s is refused, though types cannot see why", (template) =>
    expect(refusal(() => route(template))).toBe("template"),
  );

  test("a caret points at the character, and credentials are hidden", () => {
    expect(thrown(() => route("/u/{id")).message).toMatch(/\n {2}\/u\/{id\n {5}\^$/);
    expect(thrown(() => route("https://me:secret@x.test/")).message).not.toContain("secret");
  });
});

describe("in the compiler", () => {
  const IMPORTS =
    'import * as z from "zod"; import { route, type BuildParams, type ParsedParams, type Scalar } from "hrefine";';

  test("each good template has its types", () => {
    const same =
      "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;";
    const lines = GOOD.map(
      ([template, input, output], n) =>
        `const r${n} = route(${JSON.stringify(template)}); const t${n}: [Same<BuildParams<typeof r${n}>, ${input}>, Same<ParsedParams<typeof r${n}>, ${output}>] = [true, true];`,
    );
    const output = typeCheck([IMPORTS + same, ...lines].join("\n"));
    expect(output.replace(/main\.ts\((\d+)/g, (_, line) => `${GOOD[line - 2]?.[0]} (`)).toBe("");
  });

  test("each fault gives the sentence of the run-time error", () => {
    const calls = [
      ...BAD.map(([template]) => [JSON.stringify(template), () => route(template)]),
      ['"/u/{id}", { ID: z.int() }', () => route("/u/{id}", { ID: z.int() })],
      [
        '"/u/{id}", z.object({ id: z.int(), x: z.int() })',
        () => route("/u/{id}", z.object({ id: z.int(), x: z.int() })),
      ],
      ['"/u/v{id}", { id: z.int().optional() }', () => route("/u/v{id}", { id: z.int().optional() })],
    ];
    const output = typeCheck([IMPORTS, ...calls.map(([text]) => `route(${text});`)].join("\n")).split("\n");
    for (const [index, [text, call]] of calls.entries()) {
      expect
        .soft(output.find((line) => line.startsWith(`main.ts(${index + 2},`)) ?? "no error", text)
        .toContain(thrown(call).issues[0].message);
    }
  });
});
