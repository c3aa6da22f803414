import { createRequire } from "node:module";
import path from "node:path";
import { MAY_CONCERN_US, type Settings } from "../options.js";
import { loaderPath, webpackRule } from "./webpack.js";

interface WebpackConfig {
  module: { rules: unknown[] };
}

interface Turbopack {
  rules?: Record<string, unknown>;
}

interface NextConfig {
  webpack?: ((config: WebpackConfig, context: { isServer: boolean }) => unknown) | null;
  turbopack?: Turbopack;
  experimental?: { turbo?: Turbopack };
}

const SCRIPTS = "*.{js,jsx,mjs,ts,tsx,mts}";

/** The app's own Next, where the build is started in its folder. */
function nextVersion(): { major: number; minor: number } {
  const require = createRequire(import.meta.filename);
  const manifest = require.resolve("next/package.json", { paths: [path.resolve(), import.meta.dirname] });
  const [major = 0, minor = 0] = (require(manifest) as { version: string }).version.split(".").map(Number);
  return { major, minor };
}

/** The plugin's rule has a key of its own and comes first, so that it sees each file as it was written. */
function withRule(turbopack: Turbopack | undefined, rule: object): Turbopack {
  const rules = turbopack?.rules ?? {};
  let glob = SCRIPTS;
  while (glob in rules) glob = glob.replace("}", ",js}");
  return { ...turbopack, rules: { [glob]: rule, ...rules } };
}

function turbopackConfig({ turbopack, experimental }: NextConfig, settings: Settings): NextConfig {
  const { major, minor } = nextVersion();
  const loaders = [{ loader: loaderPath(), options: { ...settings, keepsModulesWhole: major >= 16 } }];
  if (major >= 16) {
    const condition = { all: ["browser", { not: "foreign" }, { content: MAY_CONCERN_US }] };
    return { turbopack: withRule(turbopack, { loaders, condition }) };
  }
  const rule = { foreign: false, browser: { loaders } };
  // Next 15.3 gave the key its name, and takes rules from under the old one only while the new one has none.
  const isUnderOldKey = minor < 3 || (experimental?.turbo?.rules && !turbopack?.rules);
  return isUnderOldKey
    ? { experimental: { ...experimental, turbo: withRule(experimental?.turbo, rule) } }
    : { turbopack: withRule(turbopack, rule) };
}

function extend(config: NextConfig, settings: Settings): NextConfig {
  return {
    ...config,
    ...turbopackConfig(config, settings),
    webpack(own, context) {
      if (!context.isServer) own.module.rules.push(webpackRule(settings));
      return config.webpack ? config.webpack(own, context) : own;
    },
  };
}

/** Next takes an object, a promise of one, or a function that gives either. Each keeps its form. */
export function withCompiledRoutes(config: unknown, settings: Settings): unknown {
  if (typeof config === "function") {
    return (...args: unknown[]) => withCompiledRoutes(Reflect.apply(config, undefined, args), settings);
  }
  if (typeof config !== "object" || !config) throw new TypeError("compileRoutes: next() takes Next's configuration");
  if ("then" in config) return (config as Promise<unknown>).then((resolved) => withCompiledRoutes(resolved, settings));
  if ("strict" in config || "include" in config) {
    throw new TypeError("compileRoutes: next() takes strict and include in its second argument");
  }
  return extend(config, settings);
}
