/**
 * Compiles the routes of `hrefine/mini` while an app is built, so that the browser needs neither the planner nor zod.
 *
 * @packageDocumentation
 */
import { esbuildAdapter } from "./bundlers/esbuild.js";
import { withCompiledRoutes } from "./bundlers/next.js";
import { createPlugin, rollupHost } from "./bundlers/unplugin.js";
import { viteAdapter } from "./bundlers/vite.js";
import { webpackPlugin } from "./bundlers/webpack.js";
import { toSettings, type CompileOptions } from "./options.js";

export type { CompileOptions };

/**
 * The plugin, for each bundler. Its types name no bundler's own, so that none has to be installed.
 *
 * @example
 * ```ts
 * const forVite: CompileRoutes["vite"] = compileRoutes.vite;
 * ```
 * @public
 */
export interface CompileRoutes {
  /** Adds the plugin to Next's configuration, for Turbopack and webpack. It takes an object, a promise or a function. */
  readonly next: <Config extends object = object>(config?: Config, options?: CompileOptions) => Config;
  /** Compiles for the client, and leaves server-side rendering alone. */
  readonly vite: (options?: CompileOptions) => { name: string };
  /** Rollup cannot tell what a build is for, so add this only to one for the browser. */
  readonly rollup: (options?: CompileOptions) => { name: string };
  /** Compiles where `target` is the web. */
  readonly webpack: (options?: CompileOptions) => { apply(compiler: object): void };
  /** Compiles unless `platform` is `"node"`. */
  readonly esbuild: (options?: CompileOptions) => { name: string; setup(build: object): void | Promise<void> };
}

/**
 * Makes the plugin for a bundler. A route that cannot be compiled stays as it is, with a warning that says why.
 *
 * @example
 * ```ts
 * const nextConfig = compileRoutes.next({ typedRoutes: true }, { strict: true });
 * const viteConfig = { plugins: [compileRoutes.vite()] };
 * ```
 * @public
 */
export const compileRoutes: CompileRoutes = {
  next: (config = {} as never, options) => withCompiledRoutes(config, toSettings(options)) as never,
  vite: (options) => createPlugin(toSettings(options), viteAdapter()).vite(),
  rollup: (options) => createPlugin(toSettings(options), { hostOf: (context) => rollupHost(context) }).rollup(),
  webpack: (options) => webpackPlugin(toSettings(options)),
  esbuild: (options) => createPlugin(toSettings(options), esbuildAdapter()).esbuild(),
};
