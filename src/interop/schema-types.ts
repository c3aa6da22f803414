import type { Part } from "hrefine";
import type { Given } from "../types/any-route.js";
import type { Parse, Place, SchemaKeys } from "../types/template/parse.js";
import type { Holding, IsLoose } from "../types/template/text.js";

type PartOf<Each extends Place> =
  Each[2] extends Holding<"#">
    ? "fragment"
    : Each[2] extends Holding<"?"> | `${string}&`
      ? "query"
      : Each[1] extends "scheme" | "host" | "port"
        ? Each[1]
        : [Each[1], Each[2]] extends ["part", `${string}//${infer Authority}`]
          ? Authority extends Holding<"/" | "+}">
            ? "path"
            : "host"
          : "path";

type NameIn<Each, Of> = Each extends Place ? (PartOf<Each> extends Of ? Each[0] : never) : never;

/** `NamesIn<"/u/{id}{?q}", "query">` is `"q"`. */
type NamesIn<Templates, Of> = Templates extends string
  ? Parse<Templates> extends { named: infer Named }
    ? NameIn<Named, Of>
    : never
  : never;

/** Where the part holds `{?...}`, it also has each key that no template names. */
type KeysIn<Keys, Templates, Of> =
  SchemaKeys extends NamesIn<Templates, Of>
    ? Exclude<Keys, NamesIn<Templates, Exclude<Part, Of>>>
    : NamesIn<Templates, Of>;

/** The values of one part, or all of them. */
export type InPart<Params, Templates, Of extends Part | undefined> = [Of] extends [undefined]
  ? Given<Params>
  : PartValues<Params, Templates, Of>;

/**
 * The values that `toSchema` keeps for one part. Where the types do not hold the templates, any key may be missing.
 *
 * @example
 * ```ts
 * type InPath = PartValues<{ id: string; tab?: string }, "/users/{id}{?tab}", "path">;
 * const values: InPath = toSchema(route("/users/{id}{?tab}"), { part: "path" }).parse({ id: "7", tab: "a" });
 * values; // => { id: "7" }
 * ```
 * @public
 */
export type PartValues<Params, Templates, Of> =
  IsLoose<Templates & string> extends true
    ? Partial<Given<Params>>
    : { [Key in keyof Given<Params> as Key extends KeysIn<Key, Templates, Of> ? Key : never]: Given<Params>[Key] };
