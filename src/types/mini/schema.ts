// The schemas that `hrefine/mini` refuses, as far as types can see.
import type { CheckedSchema, Format } from "hrefine";
import type { NotInMini } from "../../template/sentences.js";
import type { ShapeOf } from "../schema.js";
import type { NamesOutsideQuery } from "./template.js";

/**
 * What mini's `route` takes for a schema: the schema itself, or the sentence that says what is wrong with it.
 * `Formats` is the `format` option.
 *
 * @example
 * ```ts
 * const schema: CheckedMiniSchema<"/users/{id}", { id: z.ZodInt }> = { id: z.int() };
 * ```
 * @public
 */
export type CheckedMiniSchema<Template extends string, Schema, Formats = undefined> = [
  Template,
  Formats,
  IsBeyondObject<Schema>,
  BeyondKey<ShapeOf<Schema>>,
] extends [string, unknown, false, FormattedKey<Template, keyof ShapeOf<Schema>, Formats>]
  ? CheckedSchema<Template, Schema>
  : NotInMini;

/** `.readonly()`, `z.looseObject` and `.catchall()`. A type that does not know its shape could be anything, and passes. */
type IsBeyondObject<Schema> = [Schema] extends [{ _zod: { def: { type: "readonly" } } }]
  ? true
  : [Schema] extends [{ _zod: { def: { shape: infer Shape }; config: { out: infer Rest } } }]
    ? string extends keyof Shape
      ? false
      : string extends keyof Rest
        ? true
        : false
    : false;

type BeyondKey<Shape, Key extends keyof Shape = keyof Shape> = Key extends unknown
  ? IsBeyond<Shape[Key], PlainType | "array"> extends false
    ? never
    : Key
  : never;

/** A format brings its own reading of what it covers. */
type FormattedKey<Template extends string, Keys, Formats> = Formats extends Format
  ? Exclude<Keys, NamesOutsideQuery<Template>>
  : keyof Formats;

type PlainType = "string" | "number" | "int" | "bigint" | "boolean" | "date" | "enum" | "literal";

/** A field whose type is a union of all, as that of `z.ZodType` is, could be anything and so passes. */
type IsBeyond<Field, Allowed> = Field extends { _zod: { def: infer Definition extends { type: string } } }
  ? Definition extends { innerType: infer Inner }
    ? IsBeyond<Inner, Allowed>
    : [Definition["type"] & Allowed] extends [never]
      ? true
      : Definition extends { element: infer Item }
        ? IsBeyond<Item, PlainType>
        : false
  : false;
