import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { compileAndRun, PEERS } from "./main-job.mjs";
import { createProject, run, scratch } from "./project.mjs";

export async function pack() {
  await run(".", "npm", "pack", "--pack-destination", scratch);
  return path.join(scratch, fs.readdirSync(scratch)[0]);
}

export async function checkManifest(tarball) {
  await run(".", "npx", "publint", "--strict", tarball);
  // Only the code that the plugin writes imports the runtime, so it has no types.
  await run(".", "npx", "attw", tarball, "--exclude-entrypoints", "compiled");
  console.log("ok publint and attw");
}

export async function checkGit() {
  const project = await createProject("module", `git+${pathToFileURL(process.cwd())}`, ...PEERS, "typescript@6");
  await compileAndRun(project, "--skipLibCheck", "--module", "nodenext");
  console.log("ok the last commit, from a git URL");
}
