import type { Result } from "../errors.js";
import type { Scalar } from "../escape/scalar.js";
import type { BadName, Foreign, Mixed, OnlyPositions } from "../template/sentences.js";
import type { CheckedTemplate } from "./checks.js";
import type { Takes } from "./params.js";
import type { Kind } from "./template/kinds.js";
import type { Parse, Place } from "./template/parse.js";
import type { IsLoose } from "./template/text.js";

/**
 * Any value that `url` takes. Its place decides which of these fit.
 *
 * @example
 * ```ts
 * const tags: UrlValue = ["a", "b"];
 * url`/search?tag=${tags}`; // => "/search?tag=a&tag=b"
 * ```
 * @public
 */
export type UrlValue = Scalar | readonly Scalar[] | Takes["set"] | URL;

/** A list spreads in any place of the path, and undefined counts as null. */
type ValueAt<Of extends Kind> =
  | Takes[Of]
  | (Of extends "whole" | "optional" ? readonly Scalar[] : never)
  | (null extends Takes[Of] ? undefined : never);

type ValuesAt<Kinds, Front> = {
  [Index in keyof Kinds]: ValueAt<Kinds[Index] & Kind> | (Index extends "0" ? Front : never);
};

type ValuesOf<Template extends string> =
  IsLoose<Template> extends true
    ? UrlValue[]
    : Parse<Template> extends { named: never; positional: infer Kinds extends unknown[] }
      ? ValuesAt<Kinds, Template extends `{}://${string}` ? never : Template extends `{}${string}` ? URL : never>
      : UrlValue[];

type PositionalTemplate<Template extends string> =
  Parse<Template> extends { named: infer Named extends Place }
    ? [Named] extends [never]
      ? CheckedTemplate<Template>
      : OnlyPositions
    : Parse<Template> extends Mixed | Foreign | BadName<string>
      ? OnlyPositions
      : CheckedTemplate<Template>;

/**
 * The two ways to call `url`, and `url.safe`.
 *
 * @example
 * ```ts
 * const attempt: UrlTag<Result<string>> = url.safe;
 * attempt("/users/{}", "..").success; // => false
 * ```
 * @public
 */
export interface UrlTag<Returned> {
  /** As a tag. */
  (strings: TemplateStringsArray, ...values: UrlValue[]): Returned;
  /** With positional `{}`, typed by position. */
  <Template extends string>(template: PositionalTemplate<Template>, ...values: ValuesOf<Template>): Returned;
}

/**
 * The type of `url`, and of what `createUrl` returns.
 *
 * @example
 * ```ts
 * const api: UrlBuilder = createUrl({ base: "/api" });
 * api.safe`/users/${".."}`.success; // => false
 * ```
 * @public
 */
export interface UrlBuilder extends UrlTag<string> {
  /** The same, but returns a result and never throws. */
  readonly safe: UrlTag<Result<string>>;
}
