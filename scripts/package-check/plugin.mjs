// The plugin has to work straight after `npm install`, with the app's own zod, however a configuration loads it.
import assert from "node:assert/strict";
import fs from "node:fs";
import { createRequire } from "node:module";
import { createProject, manifest } from "./project.mjs";

const APP = `
  import { route } from "hrefine/mini";
  import * as z from "zod";
  console.log(route("/users/{id}{?page}", { id: z.uuid(), page: z.int().default(1) }).safeBuild({ id: "7" }).error.issues[0].code);`;

const buildWith = (entry) => `
  const { compileRoutes } = require(${JSON.stringify(entry)});
  const esbuild = require(${JSON.stringify(createRequire(import.meta.url).resolve("esbuild"))});
  esbuild.build({ entryPoints: ["app.js"], bundle: true, outfile: "out.cjs", plugins: [compileRoutes.esbuild({ strict: true })] });`;

function megabytesIn(folder) {
  const entries = fs.readdirSync(folder, { recursive: true }).map((name) => fs.lstatSync(`${folder}/${name}`));
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 1e6;
}

export async function checkPlugin(tarball) {
  const project = await createProject("module", tarball, `zod@${manifest.peerDependencies.zod.slice(1)}`);
  const { packages } = JSON.parse(project.read("package-lock.json"));
  const withScripts = Object.keys(packages).filter((name) => packages[name].hasInstallScript);
  assert.deepEqual(withScripts, []);

  project.write("app.js", APP);
  for (const entry of ["hrefine/plugin", "./node_modules/hrefine/dist/cjs/plugin/index.js"]) {
    await project.node("--input-type=commonjs", "--eval", buildWith(entry));
    assert.doesNotMatch(project.read("out.cjs"), /node_modules\/zod/);
    assert.equal(await project.node("out.cjs"), "invalid_format\n");
    fs.rmSync(project.pathOf("out.cjs"));
  }
  const size = megabytesIn(project.pathOf("node_modules")) - megabytesIn(project.pathOf("node_modules/zod"));
  console.log(
    `ok the plugin on zod ${project.versionOf("zod")}, with no install script and ${size.toFixed(1)} MB beside zod`,
  );
}
