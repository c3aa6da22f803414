import { build } from "esbuild";
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { compileRoutes } from "../../dist/plugin/index.js";

const REACT_AND_NEXT = ["react", "react-dom", "next"];

/** The plugin reads files, and from this one `hrefine` is the checkout. */
const ROUTES_FILE = path.join(import.meta.dirname, "../../.cache/comparison-routes.js");

async function gzipped(options) {
  const { outputFiles } = await build({
    ...options,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return `${(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toFixed(1)} kB`;
}

const sizeOfImports = (contents) =>
  gzipped({ stdin: { contents, resolveDir: import.meta.dirname }, external: [...REACT_AND_NEXT, "zod"] });

/** zod is not external here, so whatever the plugin left of it would count. */
function sizeOfCompiled(source) {
  fs.mkdirSync(path.dirname(ROUTES_FILE), { recursive: true });
  fs.writeFileSync(ROUTES_FILE, source);
  return gzipped({
    entryPoints: [ROUTES_FILE],
    plugins: [compileRoutes.esbuild({ strict: true })],
    external: REACT_AND_NEXT,
  });
}

export async function sizes({ compiled, bundles }) {
  const cells = compiled ? [`${await sizeOfCompiled(compiled)} compiled`] : [];
  for (const [label, source] of Object.entries(bundles)) cells.push(`${await sizeOfImports(source)} ${label}`.trim());
  return cells.join(", ");
}
