import type { Plugin as EsbuildPlugin } from "esbuild";
import { compileRoutes, type CompileOptions } from "hrefine/plugin";
import type { NextConfig } from "next";
import type { Plugin as RollupPlugin } from "rollup";
import { expectAssignable, expectError, expectType } from "tsd";
import type { PluginOption } from "vite";
import type { WebpackPluginInstance } from "webpack";

const options: CompileOptions = { strict: true, include: ["src/**", /routes\.ts$/] };

// Each bundler takes its plugin.
expectAssignable<EsbuildPlugin>(compileRoutes.esbuild());
expectAssignable<RollupPlugin>(compileRoutes.rollup(options));
expectAssignable<PluginOption>(compileRoutes.vite({ include: "src/**" }));
expectAssignable<WebpackPluginInstance>(compileRoutes.webpack({ strict: undefined }));

// Next's configuration keeps its form.
declare const config: NextConfig;
declare const byPhase: (phase: string) => Promise<NextConfig>;
expectType<NextConfig>(compileRoutes.next(config, options));
expectType<typeof byPhase>(compileRoutes.next(byPhase));
expectType<Promise<NextConfig>>(compileRoutes.next(byPhase("build")));
expectAssignable<NextConfig>(compileRoutes.next());
compileRoutes.next<NextConfig>({
  typedRoutes: true,
  webpack: (own, { isServer }) => (expectType<boolean>(isServer), own),
});

expectError(compileRoutes.vite({ exclude: "src/**" }));
expectError(compileRoutes.next("config"));
