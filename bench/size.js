import { buildSync } from "esbuild";
import { gzipSync } from "node:zlib";
import { ROOT } from "../test/support/consumer.js";

/** What a bundler keeps for one export of the built package, zod aside. */
export function bundleOf(name) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${name} } from "hrefine";`, resolveDir: ROOT },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["zod"],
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
