// What `build` takes and `parse` gives, from a template's places and a schema's fields.
import type { Simplify } from "type-fest";
import type { Scalar } from "../escape/scalar.js";
import type { Empty, FieldInput, MaybeAbsent, Omittable, OutputOfField, RemovalOf, SchemaLike } from "./schema.js";
import type { Kind } from "./template/kinds.js";
import type { Place } from "./template/parse.js";

/** What `build` takes for each kind of placeholder without a schema. */
export type Takes = {
  whole: Scalar;
  part: Scalar;
  segments: string | readonly Scalar[];
  reserved: string;
  optional: Scalar | null | undefined;
  list: readonly Scalar[] | null | undefined;
  query: Scalar | readonly Scalar[] | null | undefined;
  set: Readonly<Record<string, Scalar | readonly Scalar[] | null | undefined>> | URLSearchParams | null | undefined;
  value: Scalar | readonly Scalar[] | null;
  values: Scalar | readonly Scalar[] | null;
  fragment: Scalar | null;
  scheme: string | null;
  host: string;
  port: number | null;
};

/** What `parse` gives. */
export type Gives = {
  whole: string;
  part: string;
  segments: string;
  reserved: string;
  optional: string;
  list: string[];
  query: string;
  set: Record<string, string | string[]>;
  value: string | null;
  values: string[] | null;
  fragment: string | null;
  scheme: string | null;
  host: string;
  port: number | null;
};

type AbsentKind = "optional" | "list" | "query";
export type OmittableKind = AbsentKind | "set";
type AbsentPlace = [string, AbsentKind, string];
type OmittablePlace = [string, OmittableKind, string];

/** Behind `infer`, the declarations of a route with a generic field spell `Params` once, not at each use. */
export type AsArgument<Params> = [Params] extends [infer Known] ? Argument<Known> : never;

/** `void` lets the argument be left out. An empty object type would take any key. */
type Argument<Params> = Params extends readonly unknown[]
  ? [] extends Params
    ? Params | void
    : Params
  : [keyof Params] extends [never]
    ? Record<string, never> | void
    : Empty extends Params
      ? Params | void
      : Params;

type OmittableName<Each extends Place, Shape> = Each[0] extends keyof Shape
  ? Shape[Each[0]] extends Omittable
    ? Each[0]
    : never
  : Each extends OmittablePlace
    ? Each[0]
    : never;

type AbsentName<Each extends Place, Shape> = Each[0] extends keyof Shape
  ? Shape[Each[0]] extends MaybeAbsent
    ? Each[0]
    : never
  : Each extends AbsentPlace
    ? Each[0]
    : never;

export type NamedInput<Named extends Place, Shape> = Simplify<
  {
    [Each in Named as Each[0] extends OmittableName<Each, Shape> ? never : Each[0]]: Each[0] extends keyof Shape
      ? FieldInput<Shape[Each[0]]>
      : Takes[Each[1]];
  } & {
    [Each in Named as OmittableName<Each, Shape>]?: Each[0] extends keyof Shape
      ? FieldInput<Shape[Each[0]]> | null | undefined
      : Takes[Each[1]];
  }
>;

export type NamedOutput<Named extends Place, Shape> = Simplify<
  {
    [Each in Named as Each[0] extends AbsentName<Each, Shape> ? never : Each[0]]: OutputAt<Each[0], Each[1], Shape>;
  } & {
    [Each in Named as AbsentName<Each, Shape>]?: OutputAt<Each[0], Each[1], Shape>;
  }
>;

type OutputAt<Name, Of extends Kind, Shape> = Name extends keyof Shape ? OutputOfField<Shape[Name]> : Gives[Of];

/** A schema names a position as `0` or as `"0"`. */
type FieldAt<Shape, Index> = Index extends keyof Shape
  ? Shape[Index]
  : Index extends `${infer Position extends keyof Shape & number}`
    ? Shape[Position]
    : undefined;

/** `Inherited` holds the types of a parent's positions, whose kinds are "inherited". */
export type PositionalInput<Kinds, Shape, Inherited> = OptionalTail<{
  [Index in keyof Kinds]: FieldAt<Shape, Index> extends infer Field extends SchemaLike
    ? FieldInput<Field> | RemovalOf<Field>
    : Kinds[Index] extends "value"
      ? Scalar | null
      : Kinds[Index] extends Kind
        ? Takes[Kinds[Index]]
        : Inherited[Index & keyof Inherited];
}>;

export type PositionalOutput<Kinds, Shape, Inherited> = {
  [Index in keyof Kinds]: FieldAt<Shape, Index> extends infer Field extends SchemaLike
    ? OutputOfField<Field>
    : Kinds[Index] extends Kind
      ? Gives[Kinds[Index]] | (Kinds[Index] extends AbsentKind ? undefined : never)
      : Inherited[Index & keyof Inherited];
};

/** `[1, 2 | undefined]` becomes `readonly [1, 2?]`. */
export type OptionalTail<List, Tail extends unknown[] = []> = List extends readonly [...infer Head, infer Last]
  ? undefined extends Last
    ? OptionalTail<Head, [Last?, ...Tail]>
    : readonly [...List, ...Tail]
  : Readonly<Tail>;

export type LooseInput = Readonly<Record<string, unknown>> | readonly unknown[] | void;
export type LooseOutput = Record<string, unknown>;

export type PlacesOfShape<Shape> = { [Key in keyof Shape]: [Key & string, "whole", ""] }[keyof Shape];
