// One compiler for all the tests in a process. Starting it, and reading the declarations of the platform and of zod,
// costs more than most checks do.
import path from "node:path";
import ts from "typescript";
import { ROOT } from "./consumer.js";

/** It is never written. From there, `hrefine` is the built package. */
const MAIN = path.join(ROOT, "main.ts");

const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  noErrorTruncation: true,
  module: ts.ModuleKind.NodeNext,
  types: [],
};

let mainText = "";

const isMain = (name) => path.resolve(name) === MAIN;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCurrentDirectory: () => ROOT,
  getScriptFileNames: () => [MAIN],
  getScriptVersion: (name) => (isMain(name) ? mainText : ""),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(isMain(name) ? mainText : ts.sys.readFile(name)),
  getCompilationSettings: () => OPTIONS,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** What `tsc` would print for one file, `main.ts`, and how many types it instantiates on the way. */
export function compile(source) {
  mainText = source;
  const program = service.getProgram();
  const output = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), {
    getCurrentDirectory: () => ROOT,
    getCanonicalFileName: (name) => name,
    getNewLine: () => "\n",
  });
  return { output, instantiations: program.getInstantiationCount() };
}

export const typeCheck = (source) => compile(source).output;

/** The names that an editor offers at a position of `source`. */
export function completionsAt(source, position) {
  mainText = source;
  const { entries = [] } = service.getCompletionsAtPosition(MAIN, position, {}) ?? {};
  return entries.map(({ name }) => name);
}
