import { buildSync } from "esbuild";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "../test/support/consumer.js";

export function bundle(contents, resolveDir, external) {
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
  const kept = Object.entries(inputs).filter(([, { bytesInOutput }]) => bytesInOutput);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    modules: [...kept.map(([file]) => file), ...imports.map(({ path }) => path)],
    minified: kept.map(([file, { bytesInOutput }]) => [file, bytesInOutput]),
  };
}

/** What a bundler keeps for some exports of the built package, with all that they pull in. */
export const bundleOf = (names, entry = "hrefine") => bundle(`export { ${names} } from "${entry}";`, ROOT, []);

/** What a format adds to a bundle that has an entry's `route`. */
export const addedBy = (format, entry) =>
  bundle(`export { route } from "${entry}"; export { ${format} } from "hrefine/formats";`, ROOT, []).bytes -
  bundleOf("route", entry).bytes;

const SHAPES = {
  zod: "{ id: z.int(), q: z.string().optional(), page: z.int().default(1) }",
  "zod/mini": "{ id: z.int(), q: z.optional(z.string()), page: z._default(z.int(), 1) }",
};

/** The bytes of a module with one typical route, zod included. */
export function routeWithZod(entry, zod) {
  const imports = `import * as z from "${zod}"; import { route } from "${entry}";`;
  return bundle(`${imports} export default route("/shop/{id}{?q,page}", ${SHAPES[zod]});`, ROOT, []).bytes;
}

/** The bytes of that route's schema alone. */
export const zodAlone = (zod) => bundle(`import * as z from "${zod}"; export default ${SHAPES[zod]};`, ROOT, []).bytes;

/** Each folder's share of a bundle. gzip cannot tell them apart, so its bytes are shared out by minified size. */
export function sharesOf({ bytes, minified }) {
  const total = minified.reduce((sum, [, size]) => sum + size, 0);
  const shares = new Map();
  for (const [file, size] of minified) {
    const [folder] = /^[^/.]+/.exec(file.replace("dist/", ""));
    shares.set(folder, (shares.get(folder) ?? 0) + (bytes * size) / total);
  }
  return shares;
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
