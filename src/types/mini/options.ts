import type { RouteOptions as FullOptions } from "hrefine";
import type { NotInMini, StrayKey } from "../../template/sentences.js";
import type { FormatKey } from "../checks.js";

/**
 * The options that mini's `route` takes.
 *
 * @example
 * ```ts
 * const options: RouteOptions = { base: "/app", defaults: "write" };
 * ```
 * @public
 */
export interface RouteOptions extends Pick<FullOptions, "format" | "lenient" | "defaults" | "maxLength"> {
  /** A URL with a host, or a path from `/`. Ending in `#`, it puts the route in the fragment. */
  readonly base?: string | undefined;
}

/**
 * What mini's `route` takes for options, with a sentence for each that only the full entry has.
 *
 * @example
 * ```ts
 * const options: CheckedMiniOptions<"/search{?q}", {}, "/v1"> = { base: "/v1", lenient: true };
 * ```
 * @public
 */
export type CheckedMiniOptions<Template extends string, Schema, Base, Formats = undefined> = {
  readonly [Name in Exclude<keyof FullOptions, keyof RouteOptions>]?: NotInMini | undefined;
} & Omit<RouteOptions, "base" | "format"> & {
    readonly base?: (Base & TextLike) | (Base extends object ? NotInMini : never) | undefined;
    readonly format?:
      | (Formats & {
          readonly [Name in Exclude<keyof Formats, "~format" | FormatKey<Template, Schema>>]: StrayKey<Name & string>;
        })
      | undefined;
  };

/** Tells text from the other kinds of base. Beside `string` itself, the compiler would not infer a plain `string`. */
type TextLike = { readonly length: number };
