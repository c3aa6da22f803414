// A table is parameterised on its raw entries, and a name is looked up when it is used: a flat map of all names
// would cost ten times as much.
import type { AnyRoute, Given } from "./any-route.js";
import type { Joined } from "./compose.js";
import type { Group } from "./entries.js";
import type { Route } from "./full-route.js";
import type { LooseInput, LooseOutput } from "./params.js";
import type { NoSchema } from "./schema.js";
import type { IsErased, LooseTraits, Rebased, Traits, TraitsFor, TraitsOf } from "./traits.js";

/**
 * The names in a table with these entries.
 *
 * @example
 * ```ts
 * const app = routes({ home: "/", admin: group("/admin", { login: "/login" }) });
 * const name: RouteName<EntriesOf<typeof app>> = "admin.login";
 * ```
 * @public
 */
export type RouteName<Children> = string extends keyof Children
  ? string
  : {
      [Name in keyof Children]: Children[Name] extends { entries: infer Inner }
        ? `${Name & (string | number)}.${RouteName<Inner>}`
        : `${Name & (string | number)}`;
    }[keyof Children];

type TraitsOfEntry<Entry> = Entry extends string ? TraitsFor<Entry, NoSchema, undefined> : TraitsOf<Entry>;

type Under<Parent, Entry> = Parent extends undefined ? TraitsOfEntry<Entry> : Joined<Parent, TraitsOfEntry<Entry>>;

type EntryAt<Children, Name> = Name extends keyof Children
  ? Children[Name]
  : Name extends `${infer Index extends keyof Children & number}`
    ? Children[Index]
    : undefined;

/** Finds one route by walking its name, so that no other entry is looked at. `Head` is a start of a name with dots in it. */
type Lookup<Children, Name, Parent = undefined, Head extends string = ""> = string extends keyof Children
  ? LooseTraits
  : EntryAt<Children, `${Head}${Name & string}`> extends infer Entry extends string | AnyRoute
    ? Under<Parent, Entry>
    : Name extends `${infer First}.${infer Rest}`
      ? EntryAt<Children, `${Head}${First}`> extends Group<infer Prefix, infer Inner>
        ? Lookup<Inner, Rest, Under<Parent, Prefix>>
        : Lookup<Children, Rest, Parent, `${Head}${First}.`>
      : never;

/** The traits of each of these names. `string` stands for all of them. */
type Found<Children, Name> = (string extends Name ? RouteName<Children> : Name) extends infer Each
  ? Each extends string
    ? Lookup<Children, Each>
    : never
  : never;

/**
 * The route of a name, as a table's `get` returns it. `Base` is the table's.
 *
 * @example
 * ```ts
 * const app = routes({ user: "/users/{id}" });
 * const user: RouteAt<EntriesOf<typeof app>, "user"> = app.get("user");
 * ```
 * @public
 */
export type RouteAt<Children, Name, Base = undefined> = [Children, Name] extends [unknown, unknown]
  ? Name extends unknown
    ? IsErased<Name> extends true
      ? Route<LooseInput, LooseOutput>
      : Based<Found<Children, Name>, Base>
    : never
  : never;

type Based<Own, Base> = Own extends Traits ? Route<Own[0], Own[1], Own[2], Own[3], Rebased<Own[4], Base>> : never;

/**
 * What a table's `build` and `href` take for a name.
 *
 * @example
 * ```ts
 * const app = routes({ home: "/", user: "/users/{id}" });
 * type Pages = EntriesOf<typeof app>;
 * const link = <Name extends RouteName<Pages>>(name: Name, params: ParamsAt<Pages, Name>) => app.href(name, params);
 * link("user", { id: 7 }); // => "/users/7"
 * ```
 * @public
 */
export type ParamsAt<Children, Name> = Found<Children, Name> extends [infer Input, ...unknown[]] ? Given<Input> : never;

/**
 * The arguments after the name in a table's `build` and `href`. They may be left out where nothing is required.
 *
 * @example
 * ```ts
 * const app = routes({ home: "/", user: "/users/{id}" });
 * type Pages = EntriesOf<typeof app>;
 * const link = <Name extends RouteName<Pages>>(name: Name, ...rest: ArgumentsAt<Pages, Name>) => app.href(name, ...rest);
 * link("home"); // => "/"
 * ```
 * @public
 */
export type ArgumentsAt<Children, Name> =
  undefined extends InputAt<Children, Name> ? [params?: ParamsAt<Children, Name>] : [params: ParamsAt<Children, Name>];

type InputAt<Children, Name> = Found<Children, Name> extends [infer Input, ...unknown[]] ? Input : never;

/**
 * What a table's `parse` gives: a union that narrows by `name`.
 *
 * @example
 * ```ts
 * const app = routes({ home: "/", user: "/users/{id}" });
 * const found: TableMatch<EntriesOf<typeof app>> = app.parse("/users/7");
 * ```
 * @public
 */
export type TableMatch<Children, Name = RouteName<Children>> = Name extends string
  ? { name: Name; params: Lookup<Children, Name> extends [unknown, infer Output, ...unknown[]] ? Output : never }
  : never;

/**
 * A name with the values for it, which a table's `build` takes as one argument.
 *
 * @example
 * ```ts
 * const app = routes({ home: "/", user: "/users/{id}" });
 * const menu: TableLink<EntriesOf<typeof app>>[] = [{ name: "user", params: { id: 7 } }];
 * menu.map((link) => app.build(link)); // => ["/users/7"]
 * ```
 * @public
 */
export type TableLink<Children, Name = RouteName<Children>> = Name extends string
  ? { name: Name; params: ParamsAt<Children, Name> }
  : never;
