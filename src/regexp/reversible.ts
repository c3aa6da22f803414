import type { Result, Scalar, UrlInput } from "hrefine";
import { DEFAULT_MAX_LENGTH, mismatch, orThrow } from "../errors.js";
import { toAddress } from "../parts/address.js";
import { CUSTOM, withSafeForms } from "../table/custom.js";
import { createCodec } from "./codec.js";
import { compile } from "./compile.js";
import { reverseExpression } from "./outline.js";

type GroupValues = Readonly<Record<string, Scalar | null | undefined>> | readonly (Scalar | null | undefined)[];

/**
 * A regular expression that works in both directions. Every method works detached.
 *
 * @example
 * ```ts
 * const comment: Reversible = reversible(/^\/comments\/(?<id>\d+)$/);
 * comment.template; // => "/comments/{id}"
 * ```
 * @public
 */
export interface Reversible {
  /** Writes the path or host, from values by name or from a list in the order of `groups`. */
  build(this: void, params?: GroupValues): string;
  /** As `build`, but never throws. */
  safeBuild(this: void, params?: GroupValues): Result<string>;
  /** Reads the values as text. Where no group has a name, they are a list. */
  parse(this: void, input: UrlInput): Record<string, string>;
  /** As `parse`, but never throws. */
  safeParse(this: void, input: UrlInput): Result<Record<string, string>>;
  /** Whether `parse` would succeed. */
  matches(this: void, input: UrlInput): boolean;
  /** The variable of each outermost group: its name, or its position among the unnamed. */
  readonly groups: readonly string[];
  /** The number that each of those groups has in a match of `regExp`. */
  readonly indices: readonly number[];
  /** The expression, anchored at both ends. */
  readonly regExp: RegExp;
  /** What `build` writes, with `{name}` for each group. */
  readonly template: string;
}

/**
 * Makes a route from a regular expression for a path or, if it asks for no slash, a host. Its
 * outermost groups are the variables. Outside them a quantifier takes its minimum, and what cannot be
 * reversed is a `template` error.
 *
 * @example
 * ```ts
 * const post = reversible("^/posts/(?P<year>\\d{4})/?$");
 * post.build({ year: 2024 }); // => "/posts/2024"
 * post.parse("/posts/2024/"); // => { year: "2024" }
 * ```
 * @public
 */
export function reversible(expression: RegExp | string): Reversible {
  const compiled = compile(expression);
  const shape = reverseExpression(compiled);
  const codec = createCodec(compiled, shape);
  const { template, build, read } = codec;

  function parse(input: UrlInput): Record<string, string> {
    const { host, path } = toAddress(input, DEFAULT_MAX_LENGTH, template);
    // A bare "a.example.com", as `build` writes it, splits as a relative path.
    const bareHost = typeof input === "string" && input.trim() === path.slice(1) ? path.slice(1) : undefined;
    const text = codec.isHost ? (host ?? bareHost) : path;
    return orThrow(text === undefined ? mismatch("the URL has no host") : read(text), template) as Record<
      string,
      string
    >;
  }

  return Object.freeze({
    [CUSTOM]: codec,
    ...withSafeForms((params?: GroupValues) => build(params), parse),
    groups: Object.freeze([...codec.names]),
    indices: Object.freeze(shape.captures.map(({ index }) => index)),
    regExp: compiled.regExp,
    template,
  });
}
