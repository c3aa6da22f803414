// Builds the example apps on the packed tarball, and runs the tests of test/browser against them.
// Arguments choose among the test files, and BROWSERS=Chromium,Firefox among the browsers for typing and history.
// OLDER_NEXT=15.0,16.0 names the versions that the Next fixture is tested on beside the example's.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { installExample, pack, run } from "../test/browser/support/apps.js";
import {
  buildFrameworkMode,
  buildNext,
  buildNextFixture,
  buildOlderNext,
  buildReactRouter,
  checkWrongLinkFails,
} from "../test/browser/support/builds.js";

const TESTS = "test/browser";
const OLDER_NEXT = process.env.OLDER_NEXT?.split(",") ?? ["15.5.31"];
const REACT_ROUTER_VERSIONS = ["7.18.7", "8.5.5"];
const files = fs.readdirSync(TESTS).filter((name) => name.endsWith(".browser.js"));
const words = process.argv.slice(2);
const chosen = files.filter((name) => !words.length || words.some((word) => name.includes(word)));
if (!chosen.length) throw new Error(`no such test file; there are ${files.join(", ")}`);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "hrefine-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, maxRetries: 3 }));

async function step(title, action) {
  const result = await action();
  console.log(`ok ${title}`);
  return result;
}

/** Gives the URL of each version's build, by the name that its tests go under. */
async function buildEach(versions, nameOf, build) {
  const roots = {};
  for (const version of versions) {
    roots[nameOf(version)] = await step(`${nameOf(version)} builds`, () => build(version, scratch, tarball));
  }
  return roots;
}

run(TESTS, ["npm", "ci", "--no-audit", "--no-fund"]);
const tarball = pack(scratch);
const [next, reactRouter] = ["next", "react-router"].map((name) => installExample(name, scratch, tarball));
const origins = {
  ...(await step("the Next example builds", () => buildNext(next))),
  ...(await step("the Next fixture builds on both bundlers", () => buildNextFixture(next))),
  ...(await step("the React Router example builds", () => buildReactRouter(reactRouter))),
  olderNext: await buildEach(OLDER_NEXT, (version) => `Next ${version}`, buildOlderNext),
  frameworkMode: await buildEach(
    REACT_ROUTER_VERSIONS,
    (version) => `React Router ${version} in framework mode`,
    buildFrameworkMode,
  ),
};
await step("a link to a page that does not exist fails the type check", () => checkWrongLinkFails(next));

const { status } = spawnSync(process.execPath, ["--test", "--test-concurrency=1", "--test-reporter=spec", ...chosen], {
  cwd: TESTS,
  env: { ...process.env, ORIGINS: JSON.stringify(origins) },
  stdio: "inherit",
});
// Exiting stops the servers.
process.exit(status ?? 1);
