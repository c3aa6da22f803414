import type { NeedsSchema } from "../template/sentences.js";
import type { AnyRoute } from "./any-route.js";
import type { CheckedTemplate } from "./checks.js";
import type { Parse, SchemaKeys } from "./template/parse.js";
import type { IsLoose } from "./template/text.js";

/**
 * The entries of a table or a group: templates, routes and groups, by name.
 *
 * @example
 * ```ts
 * const pages = { home: "/", about: "/about" } as const satisfies Entries;
 * routes(pages).build("about"); // => "/about"
 * ```
 * @public
 */
export interface Entries {
  readonly [name: string]: string | AnyRoute | Group;
}

/**
 * Entries under a common prefix, as `group` returns them.
 *
 * @example
 * ```ts
 * const admin: Group<"/admin", { login: "/login" }> = group("/admin", { login: "/login" });
 * ```
 * @public
 */
export interface Group<Prefix = string | AnyRoute, Children = Entries> {
  /** The template or route in front of each entry. */
  readonly prefix: Prefix;
  /** The entries, as they were given. */
  readonly entries: Children;
}

type FaultOf<Entry> = Entry extends string
  ? IsLoose<Entry> extends true
    ? never
    : Extract<Parse<Entry>, string> | (Entry extends `${string}${SchemaKeys}}${string}` ? NeedsSchema : never)
  : never;

/**
 * What `routes` and `group` take: the entries, or the same with a sentence in place of each bad template.
 *
 * @example
 * ```ts
 * const versioned = <const Children extends Entries>(entries: CheckedEntries<Children>) =>
 *   routes<Children, "/v1">(entries, { base: "/v1" });
 * versioned({ user: "/users/{id}" }).build("user", { id: 7 }); // => "/v1/users/7"
 * ```
 * @public
 */
export type CheckedEntries<Children> = [FaultOf<Children[keyof Children]>] extends [never]
  ? Children
  : NoInfer<{
      [Name in keyof Children]: Children[Name] extends string ? CheckedTemplate<Children[Name]> : Children[Name];
    }>;
