// A production build with each bundler but Next.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import * as esbuild from "esbuild";
import { compileRoutes } from "hrefine/plugin";
import assert from "node:assert/strict";
import fs from "node:fs";
import { SourceMap } from "node:module";
import path from "node:path";
import { after, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { rollup } from "rollup";
import * as vite from "vite";
import webpack from "webpack";
import { createWorkspace } from "../support/workspace.js";
import { assertWarnings, BOTH, NEITHER, SOURCES, SUMMARIES, weightsIn } from "./app.js";

const EXTENSIONS = [".ts", ".tsx", ".js"];
const TYPESCRIPT = /\.tsx?$/;

const TYPESCRIPT_LOADER = `module.exports = function (source, map) {
  const inline = map ? "\\n//# sourceMappingURL=data:application/json;base64," + Buffer.from(JSON.stringify(map)).toString("base64") : "";
  const { code, map: next } = require("esbuild").transformSync(source + inline, { loader: "tsx", sourcemap: true, sourcefile: this.resourcePath });
  this.callback(null, code, JSON.parse(next));
};`;

const workspace = createWorkspace();
after(() => workspace.remove());
const root = workspace.createApp({
  ...SOURCES,
  "typescript-loader.cjs": TYPESCRIPT_LOADER,
  "src/broken.ts": 'import { route } from "hrefine/mini";\n\nexport const r = route("/u/{id");',
});
// Rollup has no root but this.
process.chdir(root);
const alias = { "@": path.join(root, "src") };

/** Each writes `file` and its source map, and gives the warnings. */
const BUILDS = {
  async esbuild(entry, file, { isServer, ...options }) {
    const { warnings } = await esbuild.build({
      entryPoints: [entry],
      outfile: file,
      absWorkingDir: root,
      platform: isServer ? "node" : "browser",
      bundle: true,
      format: "esm",
      sourcemap: true,
      logLevel: "silent",
      plugins: [compileRoutes.esbuild(options)],
    });
    return warnings.map(({ text }) => text);
  },

  async rollup(input, file, options) {
    const warnings = [];
    const typescript = {
      name: "typescript",
      resolveId(source, importer) {
        return source.startsWith("@/") ? this.resolve(alias["@"] + source.slice(1), importer) : null;
      },
      transform: (code, id) =>
        TYPESCRIPT.test(id) ? esbuild.transform(code, { loader: "tsx", sourcemap: true }) : null,
    };
    const plugins = [compileRoutes.rollup(options), typescript, nodeResolve({ extensions: EXTENSIONS })];
    const bundle = await rollup({ input, plugins, onwarn: ({ message }) => warnings.push(message) });
    await bundle.write({ file, sourcemap: true });
    return warnings;
  },

  async vite(entry, file, { isServer, ...options }) {
    const warnings = [];
    await vite.build({
      root,
      configFile: false,
      logLevel: "silent",
      resolve: { alias },
      plugins: [compileRoutes.vite(options)],
      ssr: { noExternal: true },
      build: {
        ssr: !!isServer,
        outDir: path.dirname(file),
        sourcemap: true,
        rollupOptions: {
          input: entry,
          preserveEntrySignatures: "strict",
          output: { entryFileNames: path.basename(file) },
          onwarn: ({ message }) => warnings.push(message),
        },
      },
    });
    return warnings;
  },

  async webpack(entry, file, { isServer, ...options }) {
    const stats = await promisify(webpack)({
      mode: "production",
      context: root,
      entry,
      target: isServer ? "node" : "web",
      devtool: "source-map",
      experiments: { outputModule: true },
      output: { path: path.dirname(file), filename: path.basename(file), library: { type: "module" } },
      optimization: { minimize: !isServer && !entry.endsWith("left.ts") },
      resolve: { alias, extensions: EXTENSIONS },
      module: { rules: [{ test: TYPESCRIPT, loader: path.join(root, "typescript-loader.cjs") }] },
      plugins: [compileRoutes.webpack(options)],
    });
    if (stats.hasErrors()) throw new Error(stats.compilation.errors.map(({ message }) => message).join("\n"));
    return stats.compilation.warnings.map(({ message }) => message);
  },
};

for (const [name, runBuild] of Object.entries(BUILDS)) {
  async function build(entry, options = {}) {
    const file = path.join(fs.mkdtempSync(path.join(root, ".out-")), "app.js");
    const warnings = await runBuild(path.join(root, "src", entry), file, options);
    const { summary } = await import(pathToFileURL(file));
    const [code, map] = [file, `${file}.map`].map((written) => fs.readFileSync(written, "utf8"));
    return { summary, warnings, code, map: JSON.parse(map) };
  }

  describe(name, () => {
    test("compiles the routes, and maps back to the source", async () => {
      const { summary, code, map } = await build("compiled.tsx", { strict: true });
      assert.deepEqual([summary, weightsIn(code)], [SUMMARIES.compiled, NEITHER]);
      const lines = code.slice(0, code.lastIndexOf("/orders/x") - 1).split("\n");
      const { originalSource, originalLine } = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length);
      assert.match(originalSource, /compiled\.tsx$/);
      assert.match(SOURCES["src/compiled.tsx"].split("\n")[originalLine], /orders\/x/);
    });

    test("leaves what it must, and warns", async () => {
      const { summary, code, warnings } = await build("left.ts");
      assert.deepEqual([summary, weightsIn(code)], [SUMMARIES.left, BOTH]);
      assertWarnings(warnings.join("\n"));
    });

    test("fails at the line of a template error", () => assert.rejects(build("broken.ts"), /src\/broken\.ts:3:18: /));

    if (name === "rollup") return;
    test("leaves the server's code", async () => {
      const { summary, code } = await build("compiled.tsx", { isServer: true });
      assert.deepEqual([summary, weightsIn(code)], [SUMMARIES.compiled, BOTH]);
    });
  });
}
