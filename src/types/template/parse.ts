// The template parser, for the compiler. It jumps from brace to brace and tests whole
// strings against fixed patterns, because a walk over each character costs ten times as much.
import type {
  BadName,
  BadPattern,
  Foreign,
  Mixed,
  Prefix,
  SecondColon,
  Unbalanced,
  UnknownOperator,
} from "../../template/sentences.js";
import type { Fault, HasSecondColon } from "./faults.js";
import type { Kind, KindOf, PastPath, PathKind, PlainKind } from "./kinds.js";
import type { Digit, Holding, IsOpen, NotName, NotWord, Word } from "./text.js";

/** A named variable. `before` is the skeleton up to its name. */
export type Place = [name: string, kind: Kind, before: string];

/** The name of the place that `{?...}` holds for the keys of a schema. */
export type SchemaKeys = "...";

type Operator = "+" | "#" | "." | "/" | ";" | "?" | "&";

/**
 * `Parse<"/u/{id}{?q}">` is `{ named: ["id", "whole", "/u/"] | ["q", "query", "/u/{}?"]; positional: [] }`.
 * For a bad template it is the sentence that says why.
 */
export type Parse<Template extends string> = Template extends `:${string}`
  ? Scan<`/${Template}`, "", never, []>
  : Scan<Template, "", never, []>;

/** `Skeleton` is the text so far, with each expression as its operator (`{` for none) and `}`. */
type Scan<
  Rest extends string,
  Skeleton extends string,
  Named,
  Positional extends unknown[],
> = Rest extends `${infer Text}{${infer Body}}${infer After}`
  ? Text extends Holding<"}" | "/:">
    ? ScanText<Text, `{${Body}}${After}`, Skeleton, Named, Positional>
    : Body extends NotName
      ? Close<Body, After, `${Skeleton}${Text}`, Named, Positional>
      : Scan<
          After,
          `${Skeleton}${Text}{}`,
          Named | [Body, PlainKind<`${Skeleton}${Text}`, After>, `${Skeleton}${Text}`],
          Positional
        >
  : Rest extends Holding<"{" | "}" | "/:">
    ? ScanText<Rest, "", Skeleton, Named, Positional>
    : Finish<`${Skeleton}${Rest}`, Named, Positional>;

/** Literal text that holds a stray brace or perhaps a `/:name`. */
type ScanText<Text extends string, After extends string, Skeleton extends string, Named, Positional extends unknown[]> =
  Text extends Holding<"{" | "}">
    ? Unbalanced
    : Text extends `${infer Head}/:${infer Tail}`
      ? `${Skeleton}${Head}` extends PastPath
        ? Scan<`${Tail}${After}`, `${Skeleton}${Head}/:`, Named, Positional>
        : Word<Tail> extends infer Name extends string
          ? `${Tail}${After}` extends `${Name}${infer Rest}`
            ? Name extends ""
              ? Scan<Rest, `${Skeleton}${Head}/:`, Named, Positional>
              : Rest extends "?" | `${"?/" | "*" | "+" | "("}${string}`
                ? Foreign
                : HasSecondColon<Rest> extends true
                  ? SecondColon
                  : Scan<Rest, `${Skeleton}${Head}/{}`, Named | [Name, PathKind<"/", Rest>, "/"], Positional>
            : never
          : never
      : never;

/** Moves on to the brace that matches, past those of a constraint such as `[0-9]{4}`. */
type Close<Body extends string, After extends string, Skeleton extends string, Named, Positional extends unknown[]> =
  Body extends Holding<"{" | "\\">
    ? IsOpen<Body> extends true
      ? After extends `${infer More}}${infer Rest}`
        ? Close<`${Body}}${More}`, Rest, Skeleton, Named, Positional>
        : Unbalanced
      : Expression<Body, After, Skeleton, Named, Positional>
    : Expression<Body, After, Skeleton, Named, Positional>;

type Expression<
  Body extends string,
  After extends string,
  Skeleton extends string,
  Named,
  Positional extends unknown[],
> = Body extends `${infer First extends Operator | "=" | "," | "!" | "@" | "|"}${infer Specs}`
  ? First extends Operator
    ? Variables<Body, First, Specs, After, Skeleton, Named, Positional>
    : UnknownOperator<First>
  : Variables<Body, "", Body, After, Skeleton, Named, Positional>;

type Variables<
  Body extends string,
  Op extends string,
  Specs extends string,
  After extends string,
  Skeleton extends string,
  Named,
  Positional extends unknown[],
> = Specs extends `${infer Names}:${infer Constraint}`
  ? Constraint extends ""
    ? BadPattern
    : IsPrefix<Constraint> extends true
      ? Prefix
      : [Names, Constraint extends NotWord | `${Digit}${string}` ? false : true] extends ["" | "*", true]
        ? BadName<Body>
        : Variables<Body, Op, Names, After, Skeleton, Named, Positional>
  : Specs extends "" | "*"
    ? Scan<After, `${Skeleton}${Mark<Op>}`, Named, [...Positional, KindOf<Op, Specs, Skeleton, After>]>
    : Places<Op, Specs, Skeleton, After, never> extends infer Found
      ? false extends Found
        ? BadName<Body>
        : Scan<After, `${Skeleton}${Mark<Op>}`, Named | Found, Positional>
      : never;

type IsPrefix<Constraint extends string> = Constraint extends `${Digit}${infer Rest}`
  ? Rest extends "" | `,${string}`
    ? true
    : IsPrefix<Rest>
  : false;

type Mark<Op extends string> = Op extends "" ? "{}" : Op extends "&" ? "?}" : `${Op}}`;

/** The places of `a,b*`, with `false` among them for a bad name. */
type Places<
  Op extends string,
  Specs extends string,
  Before extends string,
  After extends string,
  Found,
> = Specs extends `${infer Spec},${infer Rest}`
  ? Places<Op, Rest, `${Before},`, After, Found | PlaceOf<Op, Spec, Before, ",">>
  : Specs extends SchemaKeys
    ? Op extends "?" | "&"
      ? Found | [SchemaKeys, "query", "?"]
      : false
    : Found | PlaceOf<Op, Specs, Before, After>;

type PlaceOf<Op extends string, Spec extends string, Before extends string, After extends string> = Spec extends NotName
  ? Spec extends `${infer Name}*`
    ? Name extends NotName
      ? false
      : [Name, KindOf<Op, "*", Before, After>, `${Before}${Op}`]
    : false
  : [Spec, Op extends "?" | "&" ? "query" : KindOf<Op, "", Before, After>, `${Before}${Op}`];

/** Only these skeletons can hold a fault, so the rest skip the checks. */
type Suspect = Holding<":" | "//" | "." | "%" | "*" | "?" | "#" | "}{" | "}+">;

type Finish<Skeleton extends string, Named, Positional extends unknown[]> = (
  Skeleton extends Suspect ? Fault<Skeleton> : ""
) extends infer Sentence extends `${string} ${string}`
  ? Sentence
  : Positional extends []
    ? { named: Named; positional: [] }
    : [Named] extends [never]
      ? { named: never; positional: Positional }
      : Mixed;
