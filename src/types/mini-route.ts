import type { Result } from "../errors.js";
import type { UrlInput } from "../parts/address.js";
import type { FrameworkParams } from "../route/input.js";
import type { AnyRoute, Carrier, Given, IsOpenInput, NoArgument } from "./any-route.js";
import type { Href } from "./href.js";

/**
 * What `update` takes: any of a route's values.
 *
 * @example
 * ```ts
 * const posts = route("/posts{?page}", { page: z.int().default(1) });
 * const next: Patch<BuildParams<typeof posts>> = { page: 2 };
 * posts.update("/posts", next); // => "/posts?page=2"
 * ```
 * @public
 */
export type Patch<Params> = { readonly [Key in keyof Params]?: Params[Key] | undefined };

/**
 * Decides which routes are assignable to which: a route must take every `Input`, unless that is `unknown` or open,
 * which stand for any route. No variance says that, so the compiler has to compare members. It does so for a type
 * parameter that it has met in a mapped type, which is why `keys` exists, stands first, and is in a route's first member.
 */
export type RouteCarrier<Input, Output, Templates, Path, Base> = {
  readonly keys: { [Key in keyof Input & string as never]: never };
  /** An open `Input` lacks the optional member, so it neither asks this of a route nor fails to give it. */
  readonly takes: IsOpenInput<Input> extends true
    ? object
    : { readonly every?: (params: unknown extends Input ? never : Input) => void };
  /** The compiler skips a signature's own type parameters when it compares, so `r = r.with({ base })` compiles. */
  readonly link: <Link extends [Path, Base]>() => Link;
} & Carrier<Input | NoArgument<Input>, Output, Templates>;

/** A framework may give null for what it lacks, as Next's `useParams` does. */
type NullableParams = { readonly [Key in keyof FrameworkParams]: FrameworkParams[Key] | null };

/**
 * The members that routes of both entries have. `hrefine/mini` exports it as `Route`, and the type parameters are
 * those of {@link Route}.
 *
 * @example
 * ```ts
 * const nextPage = (list: MiniRoute<{ page: number }, { page: number }>, url: string) =>
 *   list.update(url, { page: list.parse(url).page + 1 });
 * nextPage(route("/posts{?page}", { page: z.int().default(1) }), "/posts"); // => "/posts?page=2"
 * ```
 * @public
 */
export interface MiniRoute<
  Input = unknown,
  Output = unknown,
  Templates = string,
  Path = unknown,
  Base = unknown,
> extends AnyRoute<Input, Output, Templates> {
  /** Carries the types. It does not exist at run time. */
  readonly "~types"?: RouteCarrier<Input, Output, Templates, Path, Base>;
  /** Writes the URL of these values, or throws a `UrlError`. */
  build(this: void, params: Input | NoArgument<Input>): string;
  /** As `build`, but typed by the template, for a router that checks its links. */
  href(this: void, params: Input | NoArgument<Input>): Href<this>;
  /** As `build`, but never throws. */
  safeBuild(this: void, params: Input | NoArgument<Input>): Result<string>;
  /** Reads a URL's values, or throws a `UrlError`. */
  parse(this: void, input: UrlInput): Output;
  /** As `parse`, but never throws. */
  safeParse(this: void, input: UrlInput): Result<Output>;
  /** Whether `parse` would succeed. */
  matches(this: void, input: UrlInput): boolean;
  /** Gives the result of `parse` from what a framework has already split and decoded. */
  parseParams(this: void, input: NullableParams): Output;
  /** As `parseParams`, but never throws. */
  safeParseParams(this: void, input: NullableParams): Result<Output>;
  /** Changes some values of a URL; null removes one. Undeclared keys, the origin and the fragment stay. */
  update(this: void, input: UrlInput, patch: Patch<Given<Input>>): string;
}
