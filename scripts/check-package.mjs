// Installs the package as a user would, and tries it with each tool and runtime that it claims to support.
// Names as arguments run only those checks.
import { checkDirectives } from "./package-check/directives.mjs";
import { checkJest } from "./package-check/jest.mjs";
import { checkNext } from "./package-check/next.mjs";
import { checkCheerio, checkNodes, checkZod } from "./package-check/oldest.mjs";
import { checkBundler, checkOneCopy } from "./package-check/one-copy.mjs";
import { checkGit, checkManifest, pack } from "./package-check/pack.mjs";
import { checkPlugin } from "./package-check/plugin.mjs";
import { checkRuntimes } from "./package-check/runtimes.mjs";
import { checkTypeScript } from "./package-check/typescript.mjs";

const CHECKS = {
  manifest: checkManifest,
  typescript: checkTypeScript,
  "one-copy": checkOneCopy,
  bundler: checkBundler,
  plugin: checkPlugin,
  directives: checkDirectives,
  jest: checkJest,
  next: checkNext,
  runtimes: checkRuntimes,
  zod: checkZod,
  node: checkNodes,
  cheerio: checkCheerio,
  git: checkGit,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS);
const unknown = names.filter((name) => !Object.hasOwn(CHECKS, name));
if (unknown.length) throw new Error(`no check is named ${unknown}; there are ${Object.keys(CHECKS).join(", ")}`);

const tarball = await pack();
for (const name of names) await CHECKS[name](tarball);
