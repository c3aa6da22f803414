import path from "node:path";
import picomatch from "picomatch";

/**
 * Options of the plugin, for every bundler.
 *
 * @example
 * ```ts
 * const options: CompileOptions = { strict: true, include: ["src/routes/**"] };
 * ```
 * @public
 */
export interface CompileOptions {
  /** Makes a route that is not compiled an error, where it would be a warning. Default `false`. */
  readonly strict?: boolean | undefined;
  /**
   * The files whose routes are compiled: globs from the project's root, or regular expressions for the whole path.
   * Constants are read from any file. Default: every script outside `node_modules`.
   */
  readonly include?: string | RegExp | readonly (string | RegExp)[] | undefined;
}

/** The options as JSON, since Turbopack sends them to another process. */
export type Settings = {
  readonly strict: boolean;
  readonly include: (string | { source: string; flags: string })[] | null;
};

export const SCRIPT_FILE = /\.(m?[jt]s|[jt]sx)$/;

export const IN_PACKAGE = /[\\/]node_modules[\\/]/;

/** The first characters of a string that holds a template. */
export const TEMPLATE_START = /["'`](\/|\?|\{|\$\{|https?:)/;

export const MENTIONS_ZOD = /zod|\bz\./;

/**
 * A module is parsed only if it may make a route or a schema. One that imports `route` under another name, from a
 * file of the app's, still calls it with a template.
 */
export const MAY_CONCERN_US = new RegExp(`hrefine|[Rr]oute|${MENTIONS_ZOD.source}|\\(\\s*${TEMPLATE_START.source}`);

export const isAppSource = (file: string): boolean =>
  path.isAbsolute(file) && (SCRIPT_FILE.test(file) || file.endsWith(".json")) && !IN_PACKAGE.test(file);

function badOption(message: string): never {
  throw new TypeError(`compileRoutes: ${message}`);
}

function toPattern(pattern: unknown): string | { source: string; flags: string } {
  if (pattern instanceof RegExp) return { source: pattern.source, flags: pattern.flags };
  return typeof pattern === "string" && pattern ? pattern : badOption("include takes globs and regular expressions");
}

export function toSettings(options: CompileOptions = {}): Settings {
  if (typeof options !== "object" || !options) badOption("the options must be an object");
  const { strict = false, include, ...others } = options;
  const [other] = Object.keys(others);
  if (other) badOption(`${other} is not an option; there are strict and include`);
  if (typeof strict !== "boolean") badOption("strict must be true or false");
  return { strict, include: include === undefined ? null : [include].flat().map(toPattern) };
}

const withSlashes = (file: string): string => file.replaceAll(path.sep, "/");

export function isIncluded(file: string, root: string, { include }: Settings): boolean {
  if (!isAppSource(file) || !SCRIPT_FILE.test(file)) return false;
  const [whole, fromRoot] = [withSlashes(file), withSlashes(path.relative(root, file))];
  const matches = (pattern: NonNullable<Settings["include"]>[number]): boolean =>
    typeof pattern === "string"
      ? [whole, fromRoot].some((name) => picomatch.isMatch(name, pattern, { dot: true }))
      : new RegExp(pattern.source, pattern.flags).test(whole);
  return include?.some(matches) ?? true;
}
