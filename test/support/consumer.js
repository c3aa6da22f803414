import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Runs `use` in a project outside the checkout that holds `files`, a copy of the built package and these other packages. */
export function inConsumer(files, use, packages = ["zod", "type-fest", "@eslint-community"]) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "hrefine-"));
  try {
    // A copy, since a link would let the compiler name types by their path in the checkout.
    for (const name of ["package.json", "dist"]) {
      fs.cpSync(path.join(ROOT, name), path.join(folder, "node_modules/hrefine", name), { recursive: true });
    }
    for (const name of packages) {
      fs.symlinkSync(path.join(ROOT, "node_modules", name), path.join(folder, "node_modules", name), "junction");
    }
    for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
      fs.writeFileSync(path.join(folder, name), text);
    }
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export function node(folder, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return { status, output: stdout + stderr };
}

const TSC = path.join(ROOT, "node_modules/typescript/bin/tsc");

export const tsc = (folder, ...args) =>
  node(folder, TSC, "--strict", "--skipLibCheck", "--module", "nodenext", "--pretty", "false", ...args);
