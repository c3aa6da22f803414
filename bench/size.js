import { buildSync } from "esbuild";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "../test/support/consumer.js";

function bundle(contents, resolveDir, external) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: "esm",
    external,
    tsconfigRaw: {},
    write: false,
    metafile: true,
  });
  const [{ inputs, imports }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    modules: [...Object.keys(inputs).filter((file) => inputs[file].bytesInOutput), ...imports.map(({ path }) => path)],
  };
}

/** What a bundler keeps for an export of the built package, without zod and the modules that `leftOut` names. */
export const bundleOf = (name, leftOut = []) =>
  bundle(`export { ${name} } from "hrefine";`, ROOT, ["zod", ...leftOut.map((file) => `*/${file}.js`)]);

/** The parts of `route` that can be told apart, each by the modules that lead into it. */
const LAYERS = {
  "bind, extend, update, normalize, parseParams": ["bind", "extend", "update", "params"],
  "the short cuts for plain routes": ["quick"],
  schemas: ["field", "inspect", "read", "rules", "run", "text", "write"].map((name) => `schema/${name}`),
};

/** What each layer saves when it is left out after those before it, and what then remains. */
export function layersOfRoute() {
  const leftOut = [];
  let remaining = bundleOf("route").bytes;
  const rows = Object.entries(LAYERS).map(([name, modules]) => {
    const before = remaining;
    leftOut.push(...modules);
    remaining = bundleOf("route", leftOut).bytes;
    return [name, before - remaining];
  });
  return [...rows, ["templates, escaping, building, matching and errors", remaining]];
}

const PEERS = {
  "path-to-regexp": 'export { compile, match } from "path-to-regexp";',
  "@remix-run/route-pattern": `
    export { RoutePattern } from "@remix-run/route-pattern";
    export { createHref } from "@remix-run/route-pattern/href";
    export { createMatcher } from "@remix-run/route-pattern/match";`,
  nuqs: 'export { useQueryStates, parseAsInteger, parseAsString } from "nuqs";',
  "url-template": 'export { parseTemplate } from "url-template";',
};

export const peerSizes = () =>
  Object.entries(PEERS).map(([name, source]) => [name, bundle(source, path.join(ROOT, "bench"), ["react"]).bytes]);
