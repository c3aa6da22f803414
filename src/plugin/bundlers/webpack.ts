import path from "node:path";
import { IN_PACKAGE, SCRIPT_FILE, type Settings } from "../options.js";

export const loaderPath = (): string => path.join(import.meta.dirname, "loader.js");

/** It comes before the other loaders, since enums and `as const` are gone after them. */
export const webpackRule = (settings: Settings): object => ({
  test: SCRIPT_FILE,
  exclude: IN_PACKAGE,
  enforce: "pre",
  // A script that is imported as text or as a file stays as it is.
  dependency: { not: ["url"] },
  resourceQuery: { not: [/\braw\b/] },
  loader: loaderPath(),
  options: settings,
});

interface Compiler {
  readonly options: { externalsPresets: { web?: boolean }; module: { rules: unknown[] } };
  readonly hooks: { afterEnvironment: { tap(name: string, action: () => void): void } };
}

/** Next needs the loader anyway, and so webpack gets the same one. */
export const webpackPlugin = (settings: Settings): { apply(compiler: Compiler): void } => ({
  apply({ options, hooks }) {
    // By then webpack has worked out what `target` means.
    hooks.afterEnvironment.tap("hrefine", () => {
      if (options.externalsPresets.web) options.module.rules.push(webpackRule(settings));
    });
  },
});
