// Bundles small apps with esbuild, and runs them with the plugin and without.
import { build } from "esbuild";
import { compileRoutes } from "hrefine/plugin";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { afterAll, expect } from "vitest";
import { createWorkspace } from "./workspace.js";

export const IMPORTS = 'import * as z from "zod"; import { route } from "hrefine/mini";\n';

const EXTERNAL_IMPORT = /^import\b[^"]*"([^"]+)"/gm;

/** Gives `compile`, for the tests of one file. */
export function useCompiler() {
  const workspace = createWorkspace();
  afterAll(() => workspace.remove());
  const require = createRequire(import.meta.url);

  /** The first file is the entry. The packages stay outside the bundle, and `imports` lists those that it needs. */
  return async function compile(files, options, buildOptions) {
    const folder = workspace.createApp(files);
    const bundle = (outfile, plugins) =>
      build({
        absWorkingDir: folder,
        entryPoints: [Object.keys(files)[0]],
        outfile,
        bundle: true,
        format: "esm",
        logLevel: "silent",
        plugins: [...plugins, leavePackagesOut],
        ...buildOptions,
      });
    const { warnings } = await bundle("out/compiled.js", [compileRoutes.esbuild(options)]);
    const read = (name) => fs.readFileSync(path.join(folder, "out", name), "utf8");
    const code = read("compiled.js");
    return {
      code,
      read,
      warnings: warnings.map(({ text }) => text),
      imports: [...new Set([...code.matchAll(EXTERNAL_IMPORT)].map(([, source]) => source))].sort(),
      run: () => require(path.join(folder, "out/compiled.js")),
      runPlain: () => bundle("out/plain.js", []).then(() => require(path.join(folder, "out/plain.js"))),
    };
  };
}

const leavePackagesOut = {
  name: "leave-packages-out",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^(zod|hrefine|react)\b/ }, () => ({ external: true, sideEffects: false })),
};

const outcomeOf = ({ data, error }) => data ?? error.code;

/** The export `r` reads each URL as it does without the plugin. It gives what was read. */
export async function expectSameReadings(app, urls) {
  const [compiled, plain] = [app.run().r, (await app.runPlain()).r];
  const readings = urls.map((url) => outcomeOf(compiled.safeParse(url)));
  expect(readings).toEqual(urls.map((url) => outcomeOf(plain.safeParse(url))));
  expect([compiled.template, compiled.variables]).toEqual([plain.template, plain.variables]);
  return readings;
}
