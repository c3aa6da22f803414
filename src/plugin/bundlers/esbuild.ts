import path from "node:path";
import type { Loader, PluginBuild } from "esbuild";
import { SCRIPT_FILE } from "../options.js";
import type { Adapter } from "./unplugin.js";

const DEFAULT_LOADERS: Record<string, Loader> = { ".jsx": "jsx", ".ts": "ts", ".mts": "ts", ".tsx": "tsx" };

export function esbuildAdapter(): Adapter {
  let loaders = DEFAULT_LOADERS;
  return {
    esbuild: {
      onLoadFilter: SCRIPT_FILE,
      config: (options) => void (loaders = { ...DEFAULT_LOADERS, ...options.loader }),
      loader: (_, file) => loaders[path.extname(file)] ?? "js",
    },
    hostOf(context) {
      const { build } = context.getNativeBuildContext!() as { build: PluginBuild };
      const { platform, absWorkingDir = path.resolve() } = build.initialOptions;
      if (platform === "node") return undefined;
      return {
        root: absWorkingDir,
        async resolve(specifier, importer) {
          const from = { kind: "import-statement", importer, resolveDir: path.dirname(importer) } as const;
          const { path: file, namespace, external, suffix } = await build.resolve(specifier, from);
          return namespace === "file" && !external && !suffix ? file : undefined;
        },
      };
    },
  };
}
