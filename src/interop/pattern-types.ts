// The conversions of readers.ts, for the compiler. A pattern that they refuse gives `string`.
import type { Replace } from "type-fest";
import type { Holding, IsLoose, Word } from "../types/template/text.js";

/**
 * The template that `fromPattern` returns for a pattern of a dialect.
 *
 * @example
 * ```ts
 * const template: TemplateOf<"/users/[id]", "next"> = "/users/{id}";
 * ```
 * @public
 */
export type TemplateOf<Pattern extends string, Of> =
  IsLoose<Pattern> extends true
    ? string
    : Of extends "express"
      ? Finish<Express<Pattern, "">>
      : Of extends "openapi"
        ? Literal<Pattern>
        : Finish<Segments<Pattern extends `/${infer Rest}` ? Rest : Pattern, Of, "">>;

type Finish<Template> = [Template] extends [never] ? string : Template extends "" ? "/" : Template;

/** Text that would be syntax in a template. */
type Literal<Text extends string> = Replace<Replace<Text, "/:", "/%3A", { all: true }>, "/*", "/%2A", { all: true }>;

/** A slash inside Hono's `{regex}` does not end the segment. */
type Segments<
  Rest extends string,
  Of,
  Done extends string,
  Pending extends string = "",
> = Rest extends `${infer Head}/${infer Tail}`
  ? `${Pending}${Head}` extends `:${string}{${string}`
    ? Head extends `${string}}${"" | "?"}`
      ? Segments<Tail, Of, `${Done}${Segment<`${Pending}${Head}`, Of>}`>
      : Segments<Tail, Of, Done, `${Pending}${Head}/`>
    : Segments<Tail, Of, `${Done}${Segment<Head, Of>}`>
  : `${Done}${Segment<`${Pending}${Rest}`, Of>}`;

type Segment<Text extends string, Of> = Of extends "next"
  ? Next<Text>
  : Of extends "gin"
    ? Gin<Text>
    : Text extends "*"
      ? "/{+splat}"
      : Text extends `:${infer Variable}`
        ? Of extends "hono"
          ? Variable extends `${infer Required}?`
            ? `{/${Hono<Required, "">}}`
            : `/{${Hono<Variable, "+">}}`
          : ReactRouter<Variable>
        : Text extends Holding<"?" | "*">
          ? never
          : `/${Text}`;

type Next<Text extends string> = Text extends `[[...${infer Name}]]`
  ? `{/${Name}*}`
  : Text extends `[...${infer Name}]`
    ? `/{${Name}*}`
    : Text extends `[${infer Name}]`
      ? `/{${Name}}`
      : Text extends `(${string})` | `@${string}`
        ? ""
        : Literal<`/${Text}`>;

type Gin<Text extends string> = Text extends `*${infer Name}` ? `/{+${Name}}` : Literal<`/${GinText<Text>}`>;

/** A colon starts a variable, unless a backslash stands before it. */
type GinText<Text extends string> = Text extends `${infer Start}:${infer Rest}`
  ? Start extends `${infer Plain}\\`
    ? `${Plain}:${GinText<Rest>}`
    : `${Start}{${Rest}}`
  : Text;

/** `Reserved` is the operator for a value that may be empty. */
type Hono<Variable extends string, Reserved extends string> = Variable extends `${infer Name}{${infer Source}}`
  ? Source extends ".+" | ".*"
    ? [Source, Reserved] extends [".*", "+"]
      ? `+${Name}`
      : `${Name}*`
    : Replace<Source, "^/", "", { all: true }> extends Holding<"/" | ".+" | ".*">
      ? `${Name}*:${Source}`
      : `${Name}:${Source}`
  : Variable;

type ReactRouter<Variable extends string> = Variable extends `${infer Name}?`
  ? `{/${Name}}`
  : Variable extends `${DashedWord<Variable>}${infer Suffix}`
    ? `/{${DashedWord<Variable>}}${Suffix}`
    : never;

type DashedWord<Text extends string> = Text extends `${Word<Text>}-${infer Rest}`
  ? `${Word<Text>}-${DashedWord<Rest>}`
  : Word<Text>;

/** `ExpressName<"id.json">` is `["id", ".json"]`. */
type ExpressName<Text extends string> = Text extends `"${infer Name}"${infer Rest}`
  ? [Name, Rest]
  : Text extends `${Word<Text>}${infer Rest}`
    ? [Word<Text>, Rest]
    : never;

interface Groups {
  "/:": ["/", ""];
  ".:": [".", ""];
  "/*": ["/", "*"];
  "*": ["+", ""];
}

type ExpressGroup<Body extends string> = {
  [Start in keyof Groups]: Body extends `${Start}${infer Name}`
    ? ExpressName<Name> extends [infer Bare extends string, ""]
      ? `{${Groups[Start][0]}${Bare}${Groups[Start][1]}}`
      : never
    : never;
}[keyof Groups];

type Express<Rest extends string, Done extends string> = Rest extends `${infer First}${infer Tail}`
  ? First extends ":" | "*"
    ? ExpressName<Tail> extends [infer Name extends string, infer After extends string]
      ? Express<After, `${Done}{${Name}${First extends "*" ? "*" : ""}}`>
      : never
    : First extends "{"
      ? Tail extends `${infer Body}}${infer After}`
        ? Express<After, `${Done}${ExpressGroup<Body>}`>
        : never
      : Rest extends `\\${infer Char}${infer After}`
        ? Express<After, Done extends `${infer Start}/` ? `${Start}${Literal<`/${Char}`>}` : `${Done}${Char}`>
        : Express<Tail, `${Done}${First}`>
  : Done;
