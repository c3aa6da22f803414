import path from "node:path";
import { MagicString, type SourceMap } from "magic-string";
import type { Node } from "oxc-parser";
import { Evaluator } from "./evaluate/evaluator.js";
import { TemplateError } from "./evaluate/hrefine.js";
import { isIncluded, MAY_CONCERN_US, MENTIONS_ZOD, type Settings } from "./options.js";
import { findRouteCalls } from "./rewrite/find-routes.js";
import { prune } from "./rewrite/prune.js";
import { replaceRoutes } from "./rewrite/replace-routes.js";
import { split, type Half } from "./rewrite/split.js";
import { addUnused, Removed } from "./rewrite/unused.js";
import { App, type Resolve } from "./source/app.js";
import { parseModule, type Module } from "./source/module.js";
import { MINI_ENTRY } from "./source/packages.js";

/** What the plugin needs of a bundler. */
export interface Host {
  /** Globs and the paths in messages start here. */
  readonly root: string;
  readonly resolve: Resolve;
  /** Set by a bundler that keeps each module whole, to the half that it asks for. */
  readonly half?: Half | undefined;
}

export interface Problem {
  /** It starts with the file, line and column. */
  readonly message: string;
  readonly loc: { readonly file: string; readonly line: number; readonly column: number };
}

export interface Compiled {
  /** Undefined where the module stays as it is. */
  readonly output: { code: string; map: SourceMap } | undefined;
  /** The files that it took constants from, and others that it imports. */
  readonly importedFiles: readonly string[];
  /** Those, and the files that were searched for a change to a constant. */
  readonly readFiles: readonly string[];
  readonly warnings: readonly Problem[];
  readonly errors: readonly Problem[];
}

function problemAt(node: Node, text: string, module: Module, root: string): Problem {
  const { line, column } = module.positionOf(node);
  const message = `${path.relative(root, module.file)}:${line}:${column + 1}: ${text}`;
  return { message, loc: { file: module.file, line, column } };
}

/** Never an error, which would hide the bundler's own. It may also know syntax that the parser does not. */
function unreadable(module: Module, root: string): Compiled {
  const warning = problemAt(module.program, `this file's routes are not compiled: ${module.syntaxError}`, module, root);
  return { output: undefined, importedFiles: [], readFiles: [], warnings: [warning], errors: [] };
}

/** Compiles the routes of one module, and lets go of its schemas. Undefined where it has neither. */
export async function compileModule(
  file: string,
  source: string,
  settings: Settings,
  { root, resolve, half }: Host,
): Promise<Compiled | undefined> {
  if (!isIncluded(file, root, settings) || !MAY_CONCERN_US.test(source)) return undefined;
  const module = parseModule(file, source);
  if (module.syntaxError) return source.includes(MINI_ENTRY) ? unreadable(module, root) : undefined;
  const app = new App(module, resolve);
  const evaluator = new Evaluator(app);
  const code = new MagicString(source);
  const calls = await findRouteCalls(app);
  const failures = await replaceRoutes(code, calls, evaluator);
  if (!calls.length && !failures.size && !MENTIONS_ZOD.test(source)) return undefined;

  const removed = new Removed(calls.map(({ node }) => node).filter((node) => !failures.has(node)));
  await addUnused(removed, evaluator);
  if (half) await split(half, code, removed, evaluator);
  await prune(code, removed, evaluator);

  const warnings: Problem[] = [];
  const errors: Problem[] = [];
  for (const [node, error] of half === "schemas" ? [] : failures) {
    const isLeft = !(error instanceof TemplateError);
    const text = isLeft ? `this route is not compiled: ${error.message}` : error.message;
    (isLeft && !settings.strict ? warnings : errors).push(problemAt(node, text, module, root));
  }
  const output = code.hasChanged()
    ? { code: code.toString(), map: code.generateMap({ source: file, hires: "boundary", includeContent: true }) }
    : undefined;
  return { output, importedFiles: app.importedFiles, readFiles: app.readFiles, warnings, errors };
}
