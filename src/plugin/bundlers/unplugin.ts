import { createRequire } from "node:module";
import path from "node:path";
import type * as Unplugin from "unplugin";
import type { Compiled, Host } from "../compile-module.js";
import { IN_PACKAGE, MAY_CONCERN_US, type Settings } from "../options.js";

type TransformContext = Unplugin.UnpluginBuildContext & Unplugin.UnpluginContext;

/** What differs between the bundlers. */
export interface Adapter extends Omit<Unplugin.UnpluginOptions, "name"> {
  /** Undefined for code that is not for the browser. */
  readonly hostOf: (context: TransformContext, options: { ssr?: boolean } | undefined) => Host | undefined;
  readonly onCompiled?: (file: string, compiled: Compiled | undefined) => void;
}

/** Frameworks serve parts of a file under its name and a query. */
const QUERY = /\?.*/;

function report(context: TransformContext, { importedFiles, warnings, errors }: Compiled): void {
  // Vite takes a watched file for an import, so the files that were only searched are left out.
  for (const file of importedFiles) context.addWatchFile(file);
  for (const warning of warnings) context.warn({ ...warning });
  // Some bundlers stop at the first call.
  if (errors.length) context.error({ loc: errors[0]!.loc, message: errors.map(({ message }) => message).join("\n") });
}

export function createPlugin(
  settings: Settings,
  { hostOf, onCompiled, ...hooks }: Adapter,
): Unplugin.UnpluginInstance<void, false> {
  // The libraries are loaded late, and so not at all by a Next configuration, or by a test that imports one.
  const { createUnplugin } = createRequire(import.meta.filename)("unplugin") as typeof Unplugin;
  async function handler(
    this: TransformContext,
    source: string,
    id: string,
    options?: { ssr?: boolean },
  ): Promise<Compiled["output"]> {
    const host = hostOf(this, options);
    if (!host) return undefined;
    const file = id.replace(QUERY, "");
    const { compileModule } = await import("../compile-module.js");
    const compiled = await compileModule(file, source, settings, host);
    onCompiled?.(file, compiled);
    if (compiled) report(this, compiled);
    return compiled?.output;
  }
  const filter = { id: { exclude: IN_PACKAGE }, code: MAY_CONCERN_US };
  return createUnplugin<void, false>(() => ({
    name: "hrefine",
    enforce: "pre",
    transform: { filter, handler },
    ...hooks,
  }));
}

interface RollupContext {
  resolve(specifier: string, importer: string): Promise<{ id: string; external: unknown } | null>;
}

/** For Rollup, and for Vite, which has its interface. */
export const rollupHost = (context: unknown, root = path.resolve()): Host => ({
  root,
  async resolve(specifier, importer) {
    const resolved = await (context as RollupContext).resolve(specifier, importer);
    return resolved?.external ? undefined : resolved?.id;
  },
});
