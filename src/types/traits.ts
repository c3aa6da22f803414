// The type arguments of a route as one value, so that composition needs to know nothing of `Route` itself.
import type { Carrier } from "./any-route.js";
import type {
  AsArgument,
  Gives,
  LooseInput,
  LooseOutput,
  NamedInput,
  NamedOutput,
  OmittableKind,
  PlacesOfShape,
  PositionalInput,
  PositionalOutput,
  Takes,
} from "./params.js";
import type { NeedsRemoval, Pipe, Written } from "./schema.js";
import type { Parse, Place, SchemaKeys } from "./template/parse.js";
import type { IsLoose } from "./template/text.js";

export type Traits = [input: unknown, output: unknown, templates: unknown, path: unknown, base: unknown];

export type LooseTraits = [LooseInput, LooseOutput, string, unknown, unknown];

/** `TraitsFor<"/u/{id}", { id: ZodInt }, "/v1">` is `[{ id: number }, { id: number }, "/u/{id}", "/u/{id}", "/v1"]`. */
export type TraitsFor<Template extends string, Shape, Base> =
  IsLoose<Template> extends true
    ? TraitsOfShape<Shape>
    : Parse<Template> extends { named: infer Named extends Place; positional: infer Kinds }
      ? Kinds extends []
        ? NamedTraits<SchemaKeys extends Named[0] ? WithSchemaKeys<Named, Shape> : Named, Shape, Template, Base>
        : [
            AsArgument<PositionalInput<Kinds, Shape, []>>,
            PositionalOutput<Kinds, Shape, []>,
            string,
            PositionalPath<Template, Shape>,
            Base,
          ]
      : LooseTraits;

/** With no schema and nothing optional, one mapped type does for each direction, at half the cost. */
type NamedTraits<Named extends Place, Shape, Template, Base> = [keyof Shape | (Named[1] & OmittableKind)] extends [
  never,
]
  ? [
      AsArgument<{ [Each in Named as Each[0]]: Takes[Each[1]] }>,
      { [Each in Named as Each[0]]: Gives[Each[1]] },
      Template,
      Template,
      Base,
    ]
  : [AsArgument<NamedInput<Named, Shape>>, NamedOutput<Named, Shape>, Template, NamedPath<Template, Shape>, Base];

/** Gives `{?...}`'s place to the keys of the schema. */
type WithSchemaKeys<Named extends Place, Shape> =
  Exclude<Named, [SchemaKeys, ...unknown[]]> | PlacesOfShape<Omit<Shape, Named[0]>>;

type TraitsOfShape<Shape> = [keyof Shape] extends [never]
  ? LooseTraits
  : [
      AsArgument<NamedInput<PlacesOfShape<Shape>, Shape> & LooseOutput>,
      NamedOutput<PlacesOfShape<Shape>, Shape> & LooseOutput,
      string,
      unknown,
      unknown,
    ];

/** A link's type reads from the output which segments may go. A pipe's output does not say, so the path does. */
export type NamedPath<Path, Shape> = [PipedKey<Shape>] extends [never]
  ? Path
  : { path: Path; written: { [Key in PipedKey<Shape>]: Written<Shape[Key]> } };

type PipedKey<Shape, Key extends keyof Shape = keyof Shape> = Key extends unknown
  ? Shape[Key] extends Pipe
    ? Key
    : never
  : never;

/** A link's type finds removable segments by name, so it cannot know which position a schema lets go. */
export type PositionalPath<Path, Shape> = true extends MayGo<Shape[keyof Shape]> ? unknown : Path;

type MayGo<Field> = NeedsRemoval<Field> | ([Written<Field> & (null | undefined)] extends [never] ? false : true);

/** The traits of a route of either entry. Of a bare `AnyRoute`, the path and the base are unknown. */
export type TraitsOf<R> = R extends { "~types"?: Carrier<infer Input, infer Output, infer Templates> }
  ? [Input, Output, Templates, ...PathAndBase<NonNullable<R["~types"]>>]
  : never;

type PathAndBase<Types> = Types extends { link: () => [infer Path, infer Base] } ? [Path, Base] : [unknown, unknown];

/** The base of `with`, of a child or of a table goes over the one before it. */
export type Rebased<Earlier, Later> = Later extends undefined ? Earlier : Later;

/**
 * To compare two routes, the compiler puts `any` for the type parameters of their methods. A result that is then the
 * same for every route keeps it from going on to compare all that could be made from them.
 */
export type IsErased<Argument> = unknown extends Argument ? true : false;
