// Each function builds what its tests need in an installed example, and gives the origins that serve it.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "../../support/consumer.js";
import { copy, installPackages, NEXT, REACT_ROUTER, run, serveNext, serveReactRouter, serveVite } from "./apps.js";

const WRONG_LINK = `
  import { route } from "hrefine/mini";
  import Link from "next/link";
  export const right = <Link href={route("/teas/{slug}{?q}").href({ slug: "a" })} />;
  export const wrong = <Link href={route("/taes/{slug}{?q}").href({ slug: "a" })} />;`;

/** It needs the types of the pages, which a build writes. */
export function checkWrongLinkFails(folder) {
  const file = path.join(folder, "app/links.tsx");
  fs.writeFileSync(file, WRONG_LINK);
  assert.throws(
    () => run(folder, ["npx", "tsc", "--pretty", "false"]),
    ({ cause, message }) => {
      assert.deepEqual(cause.stdout.match(/^\S+(?=,\d+\): error)/gm), ["app/links.tsx(5"], message);
      return true;
    },
  );
  fs.rmSync(file);
}

export async function buildNext(folder) {
  run(folder, ["npm", "run", "build"]);
  return { next: (await serveNext(folder)).origin };
}

function copyFixture(name, folder) {
  copy("test/browser/fixtures/controls.jsx", path.join(folder, "controls.jsx"));
  return copy(`test/browser/fixtures/${name}`, folder);
}

/** The fixture stands inside the example, whose packages it uses. */
export async function buildNextFixture(folder) {
  const options = { WITH_OPTIONS: "1" };
  copyFixture("next", path.join(folder, "fixture"));
  run(folder, [...NEXT, "build", "fixture"]);
  run(folder, [...NEXT, "build", "fixture", "--webpack"], options);
  return {
    nextFixture: (await serveNext(folder, "fixture")).origin,
    nextFixtureWithOptions: (await serveNext(folder, "fixture", options)).origin,
  };
}

/** The same fixture on another version, with that version's default bundler. */
export async function buildOlderNext(version, scratch, tarball) {
  const folder = installPackages(path.join(scratch, `next-${version}`), tarball, `next@${version}`);
  const app = copyFixture("next", path.join(folder, "fixture"));
  // Next 16 renamed it, and reads both names.
  fs.renameSync(path.join(app, "proxy.js"), path.join(app, "middleware.js"));
  run(folder, [...NEXT, "build", "fixture"]);
  return (await serveNext(folder, "fixture")).origin;
}

/** Gives the URL of the app's root. */
export async function buildFrameworkMode(version, scratch, tarball) {
  const router = ["react-router", "@react-router/dev", "@react-router/node", "@react-router/serve"];
  const packages = [...router.map((name) => `${name}@${version}`), "isbot@5", "vite@8"];
  const folder = installPackages(path.join(scratch, `react-router-${version}`), tarball, ...packages);
  run(copyFixture("react-router", folder), [...REACT_ROUTER, "build"]);
  return `${(await serveReactRouter(folder, "/base")).origin}/base`;
}

export async function buildReactRouter(folder) {
  run(folder, ["npm", "run", "build"]);
  const dist = copy("test/browser/fixtures/history", path.join(folder, "dist"));
  buildSync({
    entryPoints: [path.join(dist, "history.jsx"), path.join(ROOT, "test/support/round-trip.js")],
    entryNames: "[name]",
    outdir: dist,
    bundle: true,
    minify: true,
    format: "esm",
    jsx: "automatic",
    tsconfigRaw: {},
  });
  const probe = 'try { new Function(""); window.canEval = true; } catch { window.canEval = false; }';
  fs.writeFileSync(path.join(dist, "probe.js"), probe);
  return { reactRouter: (await serveVite(folder)).origin };
}
