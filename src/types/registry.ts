import type { Result } from "../errors.js";
import type { RouteOptions } from "../options/core.js";
import type { UrlInput } from "../parts/address.js";
import type { AnyRoute } from "./any-route.js";
import type { Route } from "./full-route.js";
import type { LooseInput, LooseOutput } from "./params.js";

/** What a registry needs of a `reversible`. */
type Reversing = {
  readonly template: string;
  readonly regExp: RegExp;
};

/**
 * Adds routes to a registry under a prefix.
 *
 * @example
 * ```ts
 * const v1: RegistryGroup = registry().group("/v1");
 * v1.add("user", "/users/{id}"); // => "/users/{id}"
 * ```
 * @public
 */
export interface RegistryGroup {
  /** Adds a template, a route or a `reversible`, and returns its template without any prefix. */
  add(this: void, name: string, entry: string | AnyRoute | Reversing): string;
  /** Adds under a further prefix. Names get none. */
  group(this: void, prefix: string | AnyRoute): RegistryGroup;
}

/**
 * A mutable, loosely typed table, for names that are known only at run time.
 *
 * @example
 * ```ts
 * const links: Registry = registry();
 * links.add("post", "/posts/{year}/{slug}");
 * links.build("post", [2024, "hello"]); // => "/posts/2024/hello"
 * ```
 * @public
 */
export interface Registry extends RegistryGroup {
  /** Every name, in the order of adding. */
  readonly names: readonly string[];
  /** Each route's whole template, by name. */
  readonly templates: Readonly<Record<string, string>>;
  /** The route of this name. For a `reversible`, only these members exist. */
  get(
    this: void,
    name: string,
  ): Pick<Route<LooseInput, LooseOutput>, "template" | "build" | "safeBuild" | "parse" | "safeParse" | "matches">;
  /** Writes the URL of what `parse` returned, or of a name with an object or a list of values. */
  build(this: void, name: string | { name: string; params: object }, params?: object): string;
  /** As `build`. A registry's types cannot know the text, so it is a `string`. */
  href(this: void, name: string, params?: object): string;
  /** As `build`, but never throws. */
  safeBuild(this: void, name: string | { name: string; params: object }, params?: object): Result<string>;
  /** Finds the route of a URL and reads its values, or throws a `UrlError`. */
  parse(this: void, input: UrlInput): { name: string; params: Record<string, unknown> };
  /** As `parse`, but never throws. */
  safeParse(this: void, input: UrlInput): Result<{ name: string; params: Record<string, unknown> }>;
  /** Whether `parse` would succeed. */
  matches(this: void, input: UrlInput): boolean;
  /** A new registry with the routes added so far, and these options over its own. */
  with(this: void, options: RouteOptions): Registry;
  /** Removes a route. An unknown name is an error. */
  delete(this: void, name: string): void;
  /** Removes every route. */
  clear(this: void): void;
}
