import path from "node:path";
import type { EnvironmentModuleGraph } from "vite";
import { RUNTIME_SPECIFIER } from "../emit/route.js";
import { IN_PACKAGE } from "../options.js";
import { rollupHost, type Adapter } from "./unplugin.js";

export function viteAdapter(): Adapter {
  let root: string | undefined;
  /** For each compiled module, the files that it took constants from. */
  const dependencies = new Map<string, readonly string[]>();

  /** Vite keeps the transformed code of a module when a file that it imports changes, and so its old route. */
  function invalidateReaders(file: string, graph: EnvironmentModuleGraph): void {
    for (const [reader, files] of dependencies) {
      if (files.includes(path.normalize(file))) graph.onFileChange(reader);
    }
  }

  return {
    hostOf: (context, options) => (options?.ssr ? undefined : rollupHost(context, root)),
    onCompiled: (file, compiled) => void dependencies.set(file, compiled?.importedFiles ?? []),
    vite: {
      // Vite's scan sees the source, and so would meet the runtime only later, and reload the page. A linked or
      // excluded hrefine is served as it is, and a bundled runtime would have a second UrlError.
      config({ optimizeDeps }) {
        const isBundled = IN_PACKAGE.test(import.meta.filename) && !optimizeDeps?.exclude?.includes("hrefine");
        return isBundled && !optimizeDeps?.noDiscovery ? { optimizeDeps: { include: [RUNTIME_SPECIFIER] } } : undefined;
      },
      configResolved: (config) => void (root = config.root),
      hotUpdate({ file }) {
        invalidateReaders(file, this.environment.moduleGraph);
      },
    },
  };
}
