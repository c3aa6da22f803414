// Compiles the examples of the manual and of the doc comments as one program, and runs them.
import { buildSync } from "esbuild";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { inConsumer, node, tsc } from "../support/consumer.js";
import { CHECKS, countClaims, ENTRIES, extensionOf, programOfComment, withChecks } from "../support/examples.js";
import { filesOfPage, PAGES } from "../support/manual.js";

const PACKAGES = [
  "zod",
  "type-fest",
  "@eslint-community",
  "@types",
  "cheerio",
  "express",
  "next",
  "nuqs",
  "react",
  "react-dom",
  "react-router",
  "unplugin",
  "oxc-parser",
  "magic-string",
  "picomatch",
];

/** The named files of these pages need a real framework around them, which test/recipes gives. */
const FRAMEWORK_PAGES = ["docs/guide/next.md", "docs/guide/recipes.md"];

const NON_WORD = /\W+/g;
const group = (title, files) => ({
  title,
  files: files.map(({ name, code }, index) => ({
    name: name ?? `${title.replace(NON_WORD, "-")}-${index}.${extensionOf(code)}`,
    code,
  })),
});

const GROUPS = [
  ...PAGES.map((page) =>
    group(
      page,
      filesOfPage(page).filter(({ name }) => !name || !FRAMEWORK_PAGES.includes(page)),
    ),
  ),
  ...ENTRIES.map((entry) =>
    group(
      `the doc comments of ${entry.specifier}`,
      entry.exports.flatMap(({ examples }) => examples.map((example) => ({ code: programOfComment(example, entry) }))),
    ),
  ),
].filter(({ files }) => files.length);

const END_OF_GROUP = "<end of group>";

/** Runs every example in one process. A failure is printed, so that it shows under its own group. */
const RUNNER = GROUPS.flatMap(({ files }) => [
  ...files.map(({ name }) => `await import("./${name}").catch(console.log);`),
  `process.stdout.write("${END_OF_GROUP}");`,
]).join("\n");

describe("examples", () => {
  const files = GROUPS.flatMap(({ files }) => files);
  let compilerOutput, outputs;

  beforeAll(() => {
    const sources = { "checks.ts": CHECKS };
    for (const { name, code } of files) sources[name] = withChecks(code);
    const compileAndRun = (folder) => {
      const flags = ["--noEmit", "--module", "preserve", "--types", "node", "--jsx", "react-jsx"];
      compilerOutput = tsc(folder, ...flags, ...Object.keys(sources)).output;
      buildSync({
        stdin: { contents: RUNNER, resolveDir: folder },
        outdir: path.join(folder, "out"),
        splitting: true,
        bundle: true,
        packages: "external",
        format: "esm",
        jsx: "automatic",
        logLevel: "error",
      });
      outputs = node(folder, "out/stdin.js").output.split(END_OF_GROUP);
    };
    inConsumer(sources, compileAndRun, PACKAGES);
  }, 600_000);

  test("have names of their own", () => expect(new Set(files.map(({ name }) => name)).size).toBe(files.length));

  test("compile", () => expect(compilerOutput).toBe(""));

  test.each(GROUPS)("give what they state in $title", (group) => {
    const claims = countClaims(group.files.map(({ code }) => code).join(""));
    expect(outputs[GROUPS.indexOf(group)]).toBe(".".repeat(claims));
  });

  test("leave nothing to fail later", () => expect(outputs.slice(GROUPS.length)).toEqual([""]));
});
