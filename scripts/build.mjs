// Compiles src to dist: ES modules, a CommonJS copy in dist/cjs, and each entry's declarations for both.
// --check-reports fails where docs/api is out of date, and --update-reports rewrites it.
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

const TYPES = ".cache/types";
const COMMONJS = "dist/cjs";
/** This module carries its imports with it. They are ES modules only, which Jest cannot require. */
const SELF_CONTAINED = "dist/html/decode.js";
/** A CommonJS declaration file has to ask for the types of these by name. */
const ESM_ONLY_TYPES = ["type-fest"];

const isUpdate = process.argv.includes("--update-reports");
const wantsReports = isUpdate || process.argv.includes("--check-reports");
const { exports } = JSON.parse(fs.readFileSync("package.json", "utf8"));
const entries = Object.values(exports).filter((entry) => entry.types);

const declarationsOf = (entry) => path.resolve(entry.default.replace("./dist", TYPES).replace(/js$/, "d.ts"));

function inlineImports(file) {
  const { metafile } = buildSync({
    entryPoints: [file],
    outfile: file,
    allowOverwrite: true,
    bundle: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    // The decoders would prefer the platform's, and Node's misreads bytes of KOI8-U and windows-1255.
    define: { "globalThis.TextDecoder": "undefined" },
    metafile: true,
  });
  const folders = Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version } = JSON.parse(fs.readFileSync(`${folder}/package.json`, "utf8"));
    return `${name} ${version}\n\n${fs.readFileSync(`${folder}/LICENSE`, "utf8")}`;
  });
  fs.writeFileSync(file, `/*! This file includes:\n\n${notices.join("\n")}*/\n${fs.readFileSync(file, "utf8")}`);
}

function writeCommonJs() {
  buildSync({
    entryPoints: ["dist/**/*.js"],
    outdir: COMMONJS,
    format: "cjs",
    platform: "node",
    // Jest refuses `import()` in CommonJS.
    supported: { "dynamic-import": false },
    define: { "import.meta.filename": "__filename", "import.meta.dirname": "__dirname" },
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
  });
  fs.writeFileSync(`${COMMONJS}/package.json`, '{ "type": "commonjs", "sideEffects": false }\n');
}

function configOf(entry) {
  const configObject = ExtractorConfig.loadFile("api-extractor.json");
  configObject.mainEntryPointFilePath = declarationsOf(entry);
  configObject.dtsRollup.untrimmedFilePath = path.resolve(entry.types);
  Object.assign(configObject.apiReport, { enabled: wantsReports, reportFileName: path.basename(entry.types, ".d.ts") });
  return ExtractorConfig.prepare({
    configObject,
    configObjectFullPath: path.resolve("api-extractor.json"),
    packageJsonFullPath: path.resolve("package.json"),
  });
}

/** The entries share one compiler, since starting it is most of the work. */
function rollUp(group) {
  const configs = group.map(configOf);
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: group.map(declarationsOf) });
  const messageCallback = (message) => (message.handled = message.logLevel === "info");
  for (const config of configs) {
    if (!Extractor.invoke(config, { compilerState, localBuild: isUpdate, messageCallback }).succeeded) {
      process.exitCode = 1;
    }
  }
}

/** Seen as an installed package, the main entry stays an import in the others' declarations, not a copy. */
function installDeclarations(main) {
  fs.writeFileSync(`${TYPES}/package.json`, '{ "name": "declarations", "type": "module" }');
  fs.cpSync(main.types, `${TYPES}/node_modules/hrefine/index.d.ts`);
  fs.writeFileSync(
    `${TYPES}/node_modules/hrefine/package.json`,
    '{ "name": "hrefine", "version": "0.0.0", "type": "module" }',
  );
}

function writeCommonJsDeclarations(entry) {
  let text = fs.readFileSync(entry.types, "utf8");
  for (const name of ESM_ONLY_TYPES) {
    text = text.replaceAll(`from '${name}';`, `from '${name}' with { 'resolution-mode': 'import' };`);
  }
  fs.writeFileSync(entry.require.types, text);
}

for (const folder of ["dist", TYPES]) fs.rmSync(folder, { recursive: true, force: true });
execFileSync(process.execPath, [createRequire(import.meta.url).resolve("typescript/bin/tsc")], { stdio: "inherit" });
inlineImports(SELF_CONTAINED);
writeCommonJs();

const [main, ...others] = entries;
rollUp([main]);
installDeclarations(main);
rollUp(others);
entries.forEach(writeCommonJsDeclarations);
