import type { Scalar } from "../escape/scalar.js";

/** As little of a zod schema as the types need: comparing with all of `$ZodType` is costly. */
export type SchemaLike = {
  readonly _zod: {
    readonly output: unknown;
    readonly input: unknown;
    readonly def: { readonly type: string };
    readonly optin?: unknown;
    readonly optout?: unknown;
  };
};

/**
 * The schema of a route: a `z.object`, which may be `.readonly()`, or a plain object of zod schemas.
 *
 * @example
 * ```ts
 * const paging = { page: z.int().default(1) } satisfies RouteSchema;
 * route("/posts{?page}", paging).parse("/posts"); // => { page: 1 }
 * ```
 * @public
 */
export type RouteSchema =
  | ObjectSchema
  | Readonly<Record<string, SchemaLike>>
  | { readonly _zod: { readonly def: { readonly type: "readonly"; readonly innerType: ObjectSchema } } };

/** zod's own types let anything into a shape, such as `z.int` without its call. */
type ObjectSchema = {
  readonly _zod: { readonly def: { readonly type: "object"; readonly shape?: Readonly<Record<string, SchemaLike>> } };
};

export type Empty = Record<never, never>;

/**
 * What stands for a schema that was left out. Unlike the empty shape `{}`, it takes no text, which tells them apart.
 * A consumer's declarations would spell `Empty & object` as `{} & object`, which is no schema.
 */
export type NoSchema = Record<never, never> & object;

export type ShapeOf<Schema> = Schema extends { _zod: { def: { shape: infer Shape } } }
  ? Shape
  : Schema extends { _zod: { def: { innerType: { _zod: { def: { shape: infer Shape } } } } } }
    ? Shape
    : Schema;

export type OutputOfField<Field> = Field extends SchemaLike ? Field["_zod"]["output"] : never;

type Leaf = "string" | "number" | "boolean" | "bigint" | "date" | "enum" | "literal" | "template_literal";

/**
 * What `build` takes for one zod schema: its output, or the input of a one-way transform.
 *
 * @example
 * ```ts
 * const length = z.string().transform((text) => text.length);
 * const given: FieldInput<typeof length> = "four";
 * ```
 * @public
 */
export type FieldInput<Field> = Field extends SchemaLike
  ? Field["_zod"]["def"]["type"] extends Leaf
    ? Field["_zod"]["output"]
    : InputOfDefinition<Field["_zod"]["def"], Field["_zod"]["output"]>
  : never;

type InputOfDefinition<Definition, Output> = Definition extends { innerType: infer Inner }
  ? Definition extends { type: "readonly" }
    ? Readonly<FieldInput<Inner>>
    : FieldInput<Inner> | (Output & (null | undefined))
  : Definition extends { element: infer Item }
    ? readonly FieldInput<Item>[]
    : Definition extends { in: infer In; out: infer Out }
      ? true extends IsOneWay<Out> | IsOneWayPipe<In>
        ? FieldInput<In extends Transform ? Out : In>
        : Output
      : Definition extends { options: readonly (infer Option)[] }
        ? FieldInput<Option>
        : Definition extends { shape: infer Shape }
          ? InputOfShape<Shape> & (string extends keyof Output ? Record<string, unknown> : unknown)
          : Definition extends { valueType: infer Item }
            ? Output extends ReadonlySet<unknown>
              ? ReadonlySet<FieldInput<Item>>
              : {
                  [Key in keyof Output]:
                    FieldInput<Item> | (Empty extends Pick<Output, Key> ? Removal : RemovalOf<Item>);
                }
            : Definition extends { items: infer Items; rest: null }
              ? { readonly [Index in keyof Items]: FieldInput<Items[Index]> | RemovalOf<Items[Index]> }
              : InputOfComposite<Definition, Output>;

type InputOfComposite<Definition, Output> = Definition extends { getter: () => infer Inner }
  ? FieldInput<Inner>
  : Definition extends { left: infer Left; right: infer Right }
    ? FieldInput<Left> & FieldInput<Right>
    : Output;

type InputOfShape<Shape> = {
  [Key in keyof Shape as Shape[Key] extends Omittable ? never : Key]: FieldInput<Shape[Key]>;
} & {
  [Key in keyof Shape as Shape[Key] extends Omittable ? Key : never]?: FieldInput<Shape[Key]> | Removal;
};

/** At any depth, these remove a member that may be absent. */
type Removal = null | undefined;

export type RemovalOf<Field> = Field extends Omittable ? Removal : never;

/** Behind a pipe it is `.transform`. In front of one it is `z.preprocess`, which `build` passes by. */
type Transform = { _zod: { def: { type: "transform" } } };

type IsOneWay<Field> = Field extends Transform ? true : IsOneWayPipe<Field>;

type IsOneWayPipe<Field> = Field extends { _zod: { def: { in: infer In; out: infer Out } } }
  ? IsOneWay<Out> | IsOneWayPipe<In>
  : false;

/** A field that `build` may go without. */
export type Omittable = { _zod: { optin: "optional" | "defaulted" } } | { _zod: { def: { type: "catch" } } };

/** A field whose key `parse` may leave out. */
export type MaybeAbsent = {
  _zod: { optout: "optional" };
};

/** A field that asks for a place that can be removed. A default is written in its place. */
export type NeedsRemoval<Field> = Field extends {
  _zod: { def: { type: "optional" | "nullable"; innerType: infer Inner } };
}
  ? Inner extends { _zod: { def: { type: "default" | "prefault" | "catch" } } }
    ? false
    : true
  : false;

export type Pipe = { _zod: { def: { type: "pipe" } } };

/**
 * What a pipe writes, as far as a link's type asks: `string | undefined` for `z.string().optional().transform(…)`.
 * Only its first half can let a plain segment go. Where the second lets the value be missing it counts as `object`,
 * which an operator such as `{/x}` may leave out, as it may an empty list.
 */
export type Written<Field> = Field extends { _zod: { def: { in: infer In }; output: infer Output } }
  ? (In extends Transform ? never : FieldInput<In>) | (Output extends Scalar ? string : object)
  : never;
