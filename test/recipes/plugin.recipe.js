// @vitest-environment node
import { build } from "esbuild";
import { compileRoutes } from "hrefine/plugin";
import { expect, test } from "vitest";
import { readFile } from "../support/manual.js";
import { PROJECT } from "./project.js";

const bundle = (file) =>
  build({
    absWorkingDir: PROJECT,
    entryPoints: [file],
    plugins: [compileRoutes.esbuild()],
    bundle: true,
    write: false,
    metafile: true,
    logLevel: "silent",
  });

const hasZod = ({ metafile }) => Object.keys(metafile.inputs).some((file) => file.includes("node_modules/zod/"));

test("the manual's route is compiled", async () => {
  const result = await bundle("products.ts");
  expect([result.warnings, hasZod(result)]).toEqual([[], false]);
});

test("the manual's warning is the plugin's", async () => {
  const result = await bundle("src/even.ts");
  expect(hasZod(result)).toBe(true);
  expect(readFile("docs/guide/plugin.md")).toContain(result.warnings[0].text);
});
