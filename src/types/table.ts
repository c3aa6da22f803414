import type { Result } from "../errors.js";
import type { RouteOptions } from "../options/core.js";
import type { UrlInput } from "../parts/address.js";
import type { BaseOf, Noting, WithBase } from "./checks.js";
import type { Href } from "./href.js";
import type { ArgumentsAt, ParamsAt, RouteAt, RouteName, TableLink, TableMatch } from "./lookup.js";
import type { IsErased, Rebased } from "./traits.js";

/**
 * The name, or a sentence, which is wrapped so that editors do not offer it as a name. As a union, it also takes a
 * type parameter that extends the names. A member of an enum passes by the condition, since `&` makes it `never`.
 */
type CheckedName<Name extends string, Names> =
  (Name & Names) | (string extends Name ? never : Name extends Names ? Name : { error: `no route is named ${Name}` });

// A wrong name gets one plain error only if one overload is left to fail. So the overload for a link also infers
// `Name`, and then wants more arguments than any call has. Editors complete from it, hence the names and `ParamsAt`.
type LinkOrName<Children, Name extends string> =
  TableLink<Children> | RouteName<Children> | (`${Name}` & { params: unknown });
type UnlessNamed<Children, Name> =
  IsErased<Name> extends true ? [] : [Name] extends [never] ? [] : [ParamsAt<Children, Name>, never];

/**
 * An immutable table of named routes. The most specific route that takes a URL wins. `Base` is the literal `base` of
 * its options, or `undefined` for none. It types `href`, and assignment does not compare it.
 *
 * @example
 * ```ts
 * const app: Table<{ user: "/users/{id}" }> = routes({ user: "/users/{id}" });
 * app.parse("/users/7"); // => { name: "user", params: { id: "7" } }
 * ```
 * @public
 */
export interface Table<Children, Base = unknown> {
  /** Every name, in the order of declaration. A group's entries are `group.entry`. */
  readonly names: readonly RouteName<Children>[];
  /** Each route's whole template, by name. */
  readonly templates: { readonly [Name in RouteName<Children>]: string };
  /** The route of this name, with its groups' prefixes and the table's options. */
  get<Name extends string>(this: void, name: CheckedName<Name, RouteName<Children>>): RouteAt<Children, Name, Base>;
  /** Writes the URL of what `parse` returned. */
  build<Name extends string = never>(
    this: void,
    match: LinkOrName<Children, Name>,
    ...none: UnlessNamed<Children, Name>
  ): string;
  /** Writes the URL of a named route. */
  build<Name extends string>(
    this: void,
    name: CheckedName<Name, RouteName<Children>>,
    ...params: ArgumentsAt<Children, Name>
  ): string;
  /** As `build`, but typed by the route's template, for a router that checks its links. */
  href<Name extends string>(
    this: void,
    name: CheckedName<Name, RouteName<Children>>,
    ...params: ArgumentsAt<Children, Name>
  ): Href<RouteAt<Children, Name, Base>>;
  /** As `build`, but never throws. */
  safeBuild<Name extends string = never>(
    this: void,
    match: LinkOrName<Children, Name>,
    ...none: UnlessNamed<Children, Name>
  ): Result<string>;
  /** As `build`, but never throws. */
  safeBuild<Name extends string>(
    this: void,
    name: CheckedName<Name, RouteName<Children>>,
    ...params: ArgumentsAt<Children, Name>
  ): Result<string>;
  /** Finds the route of a URL and reads its values, or throws a `UrlError`. */
  parse(this: void, input: UrlInput): TableMatch<Children>;
  /** As `parse`, but never throws. */
  safeParse(this: void, input: UrlInput): Result<TableMatch<Children>>;
  /** Whether `parse` would succeed. */
  matches(this: void, input: UrlInput): boolean;
  /** The same table, with these options over its own. */
  with<NewBase extends string | undefined = undefined, Passed extends object | undefined = never>(
    this: void,
    options: Noting<Passed, WithBase<RouteOptions, NewBase>>,
  ): Table<Children, Rebased<Base, BaseOf<Passed, NewBase>>>;
}

/**
 * The entries of a table, which the types of its names and links take.
 *
 * @example
 * ```ts
 * const app = routes({ user: "/users/{id}" });
 * const params: ParamsAt<EntriesOf<typeof app>, "user"> = { id: 7 };
 * ```
 * @public
 */
export type EntriesOf<T> = T extends Table<infer Children> ? Children : never;
