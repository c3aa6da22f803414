// Runs the type tests in types-test. tsd's own command also checks every package in node_modules and then drops what
// it finds there, which takes three times as long. `npm run test:package` checks our declarations themselves.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { formatter } from "tsd";
import { expect, test } from "vitest";
import { ROOT } from "../support/consumer.js";

const requireFromTsd = createRequire(createRequire(import.meta.url).resolve("tsd"));
const { default: loadConfig } = requireFromTsd("./lib/config.js");
const { getDiagnostics } = requireFromTsd("./lib/compiler.js");

test("the public types are as types-test says", () => {
  const { directory, compilerOptions } = loadConfig(requireFromTsd(path.join(ROOT, "package.json")), ROOT);
  const testFiles = fs.readdirSync(path.join(ROOT, directory)).map((name) => path.join(ROOT, directory, name));
  expect(testFiles).not.toEqual([]);
  const config = { compilerOptions: { ...compilerOptions, skipLibCheck: true } };
  expect(formatter(getDiagnostics({ testFiles, config }))).toBe("");
});
