// A loader as webpack defines them, which is also all that Turbopack takes.
import path from "node:path";
import { compileModule, type Host } from "../compile-module.js";
import type { Settings } from "../options.js";
import { SCHEMAS_QUERY } from "../rewrite/split.js";

/** The part of webpack's loader context that Turbopack has too. */
interface LoaderContext {
  readonly rootContext: string;
  readonly resourcePath: string;
  readonly resourceQuery: string;
  getOptions(): Settings & { readonly keepsModulesWhole?: boolean };
  getResolve(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  async(): (error: unknown, code?: string, map?: unknown) => void;
}

function hostOf(loader: LoaderContext): Host {
  const resolve = loader.getResolve({ dependencyType: "esm" });
  const half = loader.resourceQuery === SCHEMAS_QUERY ? "schemas" : "module";
  return {
    root: loader.rootContext,
    half: loader.getOptions().keepsModulesWhole ? half : undefined,
    resolve: async (specifier, importer) => (await resolve(path.dirname(importer), specifier)) || undefined,
  };
}

/** The plugin's own stack says nothing about the app's route. */
const toError = (message: string): Error => Object.assign(new Error(message), { stack: message, hideStack: true });

async function load(loader: LoaderContext, source: string): Promise<{ code: string; map: object } | undefined> {
  const compiled = await compileModule(loader.resourcePath, source, loader.getOptions(), hostOf(loader));
  if (!compiled) return undefined;
  for (const file of compiled.readFiles) loader.addDependency(file);
  for (const { message } of compiled.warnings) loader.emitWarning(toError(message));
  if (compiled.errors.length) throw toError(compiled.errors.map(({ message }) => message).join("\n"));
  return compiled.output;
}

export default function compileRoutesLoader(this: LoaderContext, source: string, map?: unknown): void {
  const done = this.async();
  load(this, source).then((output) => done(null, output?.code ?? source, output ? { ...output.map } : map), done);
}
