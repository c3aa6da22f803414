// A wrong argument fails to be the sentence that says what is wrong with it, so the compiler shows that sentence.
import type { RouteOptions } from "../options/core.js";
import type { Irremovable, NeedsSchema, StrayKey } from "../template/sentences.js";
import type { Format } from "../values/format.js";
import type { NeedsRemoval, NoSchema, SchemaLike, ShapeOf } from "./schema.js";
import type { Parse, Place, SchemaKeys } from "./template/parse.js";
import type { IsLoose } from "./template/text.js";

/**
 * What `route` takes for a template: the template itself, or the sentence that says what is wrong with it.
 *
 * @example
 * ```ts
 * const api = <Template extends string>(template: CheckedTemplate<Template>) =>
 *   route<Template>(template).with({ base: "/api" });
 * api("/users").template; // => "/users"
 * ```
 * @public
 */
export type CheckedTemplate<Template extends string, Schema = NoSchema> =
  IsLoose<Template> extends true
    ? Template
    : Parse<Template> extends string
      ? Parse<Template>
      : Template extends `${string}${SchemaKeys}}${string}`
        ? [SchemaKeys, keyof Schema] extends [NamesOf<Template>, never]
          ? string extends Schema
            ? Template
            : NeedsSchema
          : Template
        : Template;

type NamesOf<Template extends string> = Parse<Template> extends { named: infer Named extends Place } ? Named[0] : never;

/**
 * What `route` takes for a schema: the schema itself, or the sentence that says why it does not suit the template.
 * `Inherited` are the keys of a parent route.
 *
 * @example
 * ```ts
 * const search = <Schema extends RouteSchema>(schema: CheckedSchema<"/search{?q}", Schema>) => schema;
 * search({ q: z.string() });
 * ```
 * @public
 */
export type CheckedSchema<Template extends string, Schema, Inherited = never> =
  SchemaFault<Template, ShapeOf<Schema>, Inherited> extends infer Wanted
    ? [Wanted] extends [never]
      ? Schema | Suggestions<Template, Schema>
      : Wanted
    : never;

/** The editor asks for completions as if no schema were given, and so finds these keys. */
type Suggestions<Template extends string, Schema> =
  IsLoose<Template> extends true
    ? never
    : [keyof Schema] extends [never]
      ? Schema & { readonly [Name in Exclude<NamesOf<Template>, SchemaKeys>]?: SchemaLike }
      : never;

/** Where an argument is no `RouteSchema`, the compiler infers that type itself, whose only key is `_zod`. */
type SchemaFault<Template extends string, Shape, Inherited> =
  IsLoose<Template> extends true
    ? never
    : string extends keyof Shape
      ? never
      : "_zod" extends keyof Shape
        ? Record<string, SchemaLike | "a zod schema; call its function, as in z.int()">
        : Parse<Template> extends { named: infer Named extends Place; positional: infer Positional }
          ? PlaceFault<Named, Positional, Shape, Inherited>
          : never;

/** `Inherited` is asked last, so that a child of a generic parent compiles. */
type PlaceFault<Named extends Place, Positional, Shape, Inherited> = keyof Shape extends Named[0]
  ? RemovalFault<Named, Shape>
  : SchemaKeys extends Named[0]
    ? RemovalFault<Named, Shape>
    : keyof Shape extends Named[0] | Inherited
      ? RemovalFault<Named, Shape>
      : Stray<
          `${keyof Shape & (string | number)}`,
          | Named[0]
          | Inherited
          | (Positional extends [] ? never : [Inherited] extends [never] ? keyof Positional : `${number}`)
        >;

type RemovalFault<Named, Shape> = Named extends [infer Name extends keyof Shape & string, "part", string]
  ? NeedsRemoval<Shape[Name]> extends true
    ? Irremovable<Name>
    : never
  : never;

type Stray<Key extends string, Known> = Key extends Known ? never : StrayKey<Key>;

/** Options, from which the compiler learns a literal `base`. Any other kind of base makes `Base` a plain `string`. */
export type WithBase<Options, Base> = Options | (Options & { readonly base: Base });

/** It is `Options`. The branch that is never taken has the compiler infer the argument's whole type as `Passed`. */
export type Noting<Passed, Options> = [Passed] extends [unknown] ? Options : Passed;

/**
 * `Base` is inferred only from options that have one, so this adds what the others stand for.
 * `BaseOf<{ base: "/v1" } | { lenient: true }, "/v1">` is `"/v1" | undefined`. Untyped options may hold any base.
 */
export type BaseOf<Passed, Base> = unknown extends Passed ? string : Base | Baseless<Passed>;

type Baseless<Passed> = Passed extends { readonly base: string | object } ? never : undefined;

/**
 * What `route` takes for options. Formats by variable may name only the variables that the route has.
 *
 * @example
 * ```ts
 * const options: CheckedOptions<"/search{?q}", {}, "/v1"> = { base: "/v1" };
 * route("/search{?q}", {}, options).build(); // => "/v1/search"
 * ```
 * @public
 */
export type CheckedOptions<Template extends string, Schema, Base> = WithBase<
  Omit<RouteOptions, "format"> & { readonly format?: FormatOption<Template, Schema> },
  Base
>;

type FormatOption<Template extends string, Schema> =
  Format | { readonly [Name in FormatKey<Template, Schema>]?: Format | undefined } | undefined;

export type FormatKey<Template extends string, Schema> = [IsLoose<Template>, NamesOf<Template>] extends
  [true, unknown] | [false, never]
  ? string
  : Exclude<NamesOf<Template>, SchemaKeys> | keyof ShapeOf<Schema>;
