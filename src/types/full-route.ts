import type { RouteOptions } from "../options/core.js";
import type { UrlInput } from "../parts/address.js";
import type { AnyRoute } from "./any-route.js";
import type { BaseOf, CheckedSchema, CheckedTemplate, Noting, WithBase } from "./checks.js";
import type { Bindable, BindParams, BoundTraits, ExtendedTraits, Joined } from "./compose.js";
import type { MiniRoute, Patch, RouteCarrier } from "./mini-route.js";
import type { NoSchema, RouteSchema, ShapeOf } from "./schema.js";
import type { IsErased, LooseTraits, Rebased, TraitsFor, TraitsOf } from "./traits.js";

/**
 * An immutable route. `Input` is what `build` takes, with `void` where nothing is required, and `Output` is what
 * `parse` gives. `Templates` are those that it was made from. `Path` and `Base` type `href`, and assignment does not
 * compare them. Every method works detached.
 *
 * @example
 * ```ts
 * const user: Route<{ id: number }, { id: number }> = route("/users/{id}", { id: z.int() });
 * user.parse(user.build({ id: 7 })); // => { id: 7 }
 * ```
 * @public
 */
export interface Route<
  Input = unknown,
  Output = unknown,
  Templates = string,
  Path = unknown,
  Base = unknown,
> extends MiniRoute<Input, Output, Templates, Path, Base> {
  /** Carries the types. It does not exist at run time. */
  readonly "~types"?: RouteCarrier<Input, Output, Templates, Path, Base>;
  /** The canonical URL of the same values. Undeclared query keys go. */
  normalize(this: void, input: UrlInput): string;
  /** A child route: the paths joined by one slash, the queries and schemas merged. */
  extend<Child extends string | AnyRoute, Schema extends RouteSchema = NoSchema>(
    this: void,
    child: CheckedChild<Child, Schema>,
    schema?: CheckedChildSchema<Child, Schema, Output extends unknown[] ? `${number}` : keyof Output>,
  ): Extended<Route<Input, Output, Templates, Path, Base>, Child, Schema>;
  /**
   * Fixes some variables in both directions. They leave the types, and are filled into `template`. A list fixes the
   * first values of a positional route, and the rest are numbered from 0 again. A type argument gives the keys, or the
   * type of the list.
   */
  bind<
    Keys extends keyof Bindable<Input> | (string & {}) | Patch<Extract<Input, readonly unknown[]>>,
    const Values = [Keys] extends [PropertyKey] ? Record<Keys, unknown> : Keys,
  >(
    this: void,
    params:
      | Binding<Bindable<Input>, Keys, Values>
      | BoundParams<Input, Keys>
      | FrontBinding<Extract<Input, readonly unknown[]>, Values>,
  ): Bound<Route<Input, Output, Templates, Path, Base>, Values>;
  /** The same route, with these options over its own. */
  with<NewBase extends string | undefined = undefined, Passed extends object | undefined = never>(
    this: void,
    options: Noting<Passed, WithBase<RouteOptions, NewBase>>,
  ): Route<Input, Output, Templates, Path, Rebased<Base, BaseOf<Passed, NewBase>>>;
}

/** The second member accepts nothing more. `Values` is inferred from it, and editors find the other keys in it. */
type Binding<Params, Keys, Values> = BindParams<Params, Keys> | (BindParams<Params, Keys> & Values & Patch<Params>);

/**
 * The values that `bind` takes for some keys of a route's `Input`, also where that is a type parameter.
 *
 * @example
 * ```ts
 * const post = route("/users/{id}/posts/{slug}", { id: z.int() });
 * const owner: BoundParams<BuildParams<typeof post>, "id"> = { id: 7 };
 * post.bind(owner).template; // => "/users/7/posts/{slug}"
 * ```
 * @public
 */
export type BoundParams<Input, Keys> = {
  readonly [Key in Keys & PropertyKey]: Exclude<Named<Input>[Key & keyof Named<Input>], undefined>;
};

type Named<Input> = Exclude<Input, void | readonly unknown[]>;

/** It is no overload of `bind`, since a union of routes that differ in their base could not be called then. */
type FrontBinding<List, Values> = Patch<List> | (Patch<List> & Values);

type CheckedChild<Child, Schema> = Child extends string ? CheckedTemplate<Child, Schema> : Child;

/** A route brings its own schema. */
type CheckedChildSchema<Child, Schema, Inherited> = Child extends string
  ? CheckedSchema<Child, Schema, Inherited>
  : undefined;

/**
 * What `route` returns for a template, a schema and a literal base.
 *
 * @example
 * ```ts
 * const user: RouteOf<"/users/{id}", { id: z.ZodInt }> = route("/users/{id}", { id: z.int() });
 * const link: `/users/${string}` = user.href({ id: 7 });
 * ```
 * @public
 */
export type RouteOf<Template extends string, Schema = NoSchema, Base = undefined> =
  TraitsFor<Template, ShapeOf<Schema>, Base> extends [
    infer Input,
    infer Output,
    infer Templates extends string,
    infer Path,
    infer Own,
  ]
    ? Route<Input, Output, Templates, Path, Own>
    : never;

/**
 * What `extend` returns for a template and its schema, or for a route.
 *
 * @example
 * ```ts
 * const user = route("/users/{id}");
 * const post: Extended<typeof user, "/posts/{slug}"> = user.extend("/posts/{slug}");
 * ```
 * @public
 */
export type Extended<Parent, Child, Schema = NoSchema> = (
  IsErased<Child> extends true
    ? IsErased<Schema> extends true
      ? LooseTraits
      : ExtendedTraits<TraitsOf<Parent>, string, ShapeOf<Schema>>
    : Child extends string
      ? ExtendedTraits<TraitsOf<Parent>, Child, ShapeOf<Schema>>
      : Joined<TraitsOf<Parent>, TraitsOf<Child>>
) extends [infer Input, infer Output, infer Templates extends string, infer Path, infer Base]
  ? Route<Input, Output, Templates, Path, Base>
  : never;

/**
 * What `bind` returns for these values.
 *
 * @example
 * ```ts
 * const post = route("/users/{id}/posts/{slug}");
 * const own: Bound<typeof post, { id: number }> = post.bind({ id: 7 });
 * ```
 * @public
 */
export type Bound<R, Values> = (
  IsErased<Values> extends true ? LooseTraits : BoundTraits<TraitsOf<R>, Values>
) extends [infer Input, infer Output, infer Templates extends string, infer Path, infer Base]
  ? Route<Input, Output, Templates, Path, Base>
  : never;
