import path from "node:path";
import MagicString, { type SourceMap } from "magic-string";
import type { Node } from "oxc-parser";
import { emitRoute, RUNTIME_SPECIFIER } from "./emit/route.js";
import { Evaluator } from "./evaluate/evaluator.js";
import { quote } from "./evaluate/values.js";
import { NotCompilable } from "./not-compilable.js";
import { isIncluded, MAY_CONCERN_US, type Settings } from "./options.js";
import { prune } from "./rewrite/prune.js";
import { findRouteCalls, isTemplateError, makeRoute, type RouteCall } from "./rewrite/routes.js";
import { findTables } from "./rewrite/tables.js";
import { App, type Resolve } from "./source/app.js";
import { parseModule, type Module } from "./source/module.js";
import { FULL_ENTRY, MINI_ENTRY } from "./source/packages.js";

/** What the plugin needs of a bundler. */
export interface Host {
  /** Globs and the paths in messages start here. */
  readonly root: string;
  readonly resolve: Resolve;
}

export interface Problem {
  /** It starts with the file, line and column. */
  readonly message: string;
  readonly loc: { readonly file: string; readonly line: number; readonly column: number };
}

export interface Compiled {
  /** Undefined where the module stays as it is. */
  readonly output: { code: string; map: SourceMap } | undefined;
  /** The other files that the result depends on. */
  readonly files: readonly string[];
  readonly warnings: readonly Problem[];
  readonly errors: readonly Problem[];
}

const MENTIONS_ZOD = /zod|\bz\./;

function problemAt(node: Node, text: string, module: Module, root: string): Problem {
  const { line, column } = module.positionOf(node);
  const message = `${path.relative(root, module.file)}:${line}:${column + 1}: ${text}`;
  return { message, loc: { file: module.file, line, column } };
}

/** The imports of the runtime, under names that the module does not have. */
function createRuntimeImport({ source, program }: Module): {
  nameOf(name: string): string;
  addTo(code: MagicString): void;
} {
  let prefix = "hrefine$";
  while (source.includes(prefix)) prefix += "$";
  const names = new Set<string>();
  return {
    nameOf: (name) => (names.add(name), prefix + name),
    addTo(code) {
      if (!names.size) return;
      const first = program.body.find((statement) => !("directive" in statement && statement.directive))!;
      const specifiers = [...names].map((name) => `${name} as ${prefix}${name}`);
      code.appendLeft(first.start, `import { ${specifiers.join(", ")} } from "${RUNTIME_SPECIFIER}";`);
    },
  };
}

/** Replaces each route that can be compiled, and gives the error of each other one. */
async function replaceRoutes(code: MagicString, calls: RouteCall[], evaluator: Evaluator): Promise<Map<Node, Error>> {
  const { app } = evaluator;
  const runtime = createRuntimeImport(app.entry);
  const failures = new Map<Node, Error>();
  const tableOf = await findTables(app);
  for (const { node, isMini } of calls) {
    try {
      if (!isMini) throw new NotCompilable(`it is a route of "${FULL_ENTRY}", and only those of "${MINI_ENTRY}" are`);
      const route = await makeRoute(node, evaluator);
      const table = tableOf(node);
      if (table)
        throw new NotCompilable(`it is handed to ${quote(table.callee, app.entry, app)}, which needs its schemas`);
      code.overwrite(
        node.start,
        node.end,
        emitRoute(route, (name) => runtime.nameOf(name)),
      );
    } catch (error) {
      if (!(error instanceof NotCompilable) && !isTemplateError(error)) throw error;
      failures.set(node, error);
    }
  }
  runtime.addTo(code);
  return failures;
}

/** Compiles the routes of one module, and lets go of its schemas. Undefined where it has neither. */
export async function compileModule(
  file: string,
  source: string,
  settings: Settings,
  { root, resolve }: Host,
): Promise<Compiled | undefined> {
  if (!isIncluded(file, root, settings) || !MAY_CONCERN_US.test(source)) return undefined;
  const module = parseModule(file, source);
  // The bundler has the last word on syntax.
  if (module.syntaxError) return undefined;
  const app = new App(module, resolve);
  const calls = await findRouteCalls(app);
  if (!calls.length && !MENTIONS_ZOD.test(source)) return undefined;

  const evaluator = new Evaluator(app);
  const code = new MagicString(source);
  const failures = calls.length ? await replaceRoutes(code, calls, evaluator) : new Map<Node, Error>();
  await prune(
    code,
    calls.flatMap(({ node }) => (failures.has(node) ? [] : node)),
    evaluator,
  );

  const warnings: Problem[] = [];
  const errors: Problem[] = [];
  for (const [node, error] of failures) {
    const isLeft = error instanceof NotCompilable;
    const text = isLeft ? `this route is not compiled: ${error.message}` : error.message;
    (isLeft && !settings.strict ? warnings : errors).push(problemAt(node, text, module, root));
  }
  const output = code.hasChanged()
    ? { code: code.toString(), map: code.generateMap({ source: file, hires: "boundary", includeContent: true }) }
    : undefined;
  return { output, files: app.files, warnings, errors };
}
