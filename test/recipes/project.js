// The project that the recipes run in: the manual's named files, the fixture that uses them, and the built package.
import { execFile } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../support/consumer.js";
import { filesOfPage, PAGES } from "../support/manual.js";

export const PROJECT = path.join(import.meta.dirname, ".cache/project");

/** Above the project, so that the tests and the recipes share one copy. */
const PACKAGE = path.join(import.meta.dirname, "node_modules/hrefine");

export async function setup() {
  for (const folder of [PROJECT, PACKAGE]) fs.rmSync(folder, { recursive: true, force: true });
  fs.cpSync(path.join(import.meta.dirname, "fixture"), PROJECT, { recursive: true });
  for (const name of ["package.json", "dist"]) {
    fs.cpSync(path.join(ROOT, name), path.join(PACKAGE, name), { recursive: true });
  }
  // Svelte and Vue bring other versions of some of the package's dependencies, which the copy would find first.
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    const link = path.join(PACKAGE, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(ROOT, "node_modules", name), link);
  }
  for (const { name, code } of PAGES.flatMap(filesOfPage).filter(({ name }) => name)) {
    fs.mkdirSync(path.dirname(path.join(PROJECT, name)), { recursive: true });
    fs.writeFileSync(path.join(PROJECT, name), code);
  }
}

/** Runs an installed tool in the project, and rejects with what it printed if it fails. */
export async function runTool(...command) {
  const env = { ...process.env, NODE_ENV: "production" };
  await promisify(execFile)("npx", ["--no", "--", ...command], { cwd: PROJECT, env }).catch(({ stdout, stderr }) => {
    throw new Error(`${command.join(" ")} failed:\n${stdout}${stderr}`);
  });
}
