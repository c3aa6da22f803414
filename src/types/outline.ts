// A route's text as far as the compiler can know it. An outline is a template without names: `{}` is any text,
// `{/}`, `{.}` and `{;}` are text that may be missing with its prefix, `{/*}` is any number of segments, and `{?}` is
// a host or a first segment that may be missing.
import type { Scalar } from "../escape/scalar.js";
import type { EndsSegment } from "./template/kinds.js";
import type { Before, Holding, IsLoose, IsOpen, Word } from "./template/text.js";

/** `tail` has the ways in which a URL may go on after its path: with nothing, with a query, with a fragment. */
export type Outline = { head: string; tail: Tail };

type Tail = "" | "?" | "#";

/**
 * The outline of a route's `Path`, which is a template, a pair of parent and child, or a path with
 * values that are written otherwise than `Values` says, since they are bound or go through a pipe.
 * `OutlineOf<["/u/{id}", "posts{?q}"], { id: string }>` is `{ head: "/u/{}/posts"; tail: "" | "?" }`.
 * It is `unknown` where a template is not a literal.
 */
export type OutlineOf<Path, Values> = Path extends string
  ? IsLoose<Path> extends true
    ? unknown
    : Scan<
        Path extends `:${string}` ? (Braced<`/${Path}`> extends `/${infer Rest}` ? Rest : never) : Braced<Path>,
        Values,
        ""
      >
  : Path extends [infer Parent, infer Child]
    ? Join<OutlineOf<Parent, Values>, OutlineOf<Child, Values>>
    : Path extends { path: infer Whole; written: infer Written }
      ? OutlineOf<Whole, Omit<Values, keyof Written> & Written>
      : unknown;

/** `Braced<"/u/:id.json">` is `"/u/{id}.json"`. */
export type Braced<Template extends string> = Template extends `${infer Head}/:${infer Rest}`
  ? Rest extends `${Word<Rest>}${infer After}`
    ? Word<Rest> extends ""
      ? `${Head}/:${Braced<After>}`
      : `${Head}/{${Word<Rest>}}${Braced<After>}`
    : never
  : Template;

type Scan<Rest extends string, Values, Head extends string> = Rest extends `${infer Text}{${infer Body}}${infer After}`
  ? Text extends Holding<"?" | "#">
    ? Split<Rest, Head>
    : Body extends `${"?" | "&" | "#"}${string}`
      ? { head: `${Head}${Text}`; tail: TailOf<`{${Body}}${After}`> }
      : PastExpression<Body, After> extends infer Next extends string
        ? Scan<
            Next,
            Values,
            WithExpression<`${Head}${Text}`, Body extends `${infer Specs}:${string}` ? Specs : Body, Next, Values>
          >
        : never
  : Split<Rest, Head>;

/** What follows the matching brace, past those of a constraint such as `[0-9]{4}`. */
type PastExpression<Body extends string, After extends string> = [IsOpen<Body>, After] extends [
  true,
  `${infer More}}${infer Rest}`,
]
  ? PastExpression<`${Body}}${More}`, Rest>
  : After;

/** `Rest` has no variable before its query or fragment. */
type Split<Rest extends string, Head extends string> = Rest extends `${infer Text}?${infer Query}`
  ? Text extends Holding<"#">
    ? Split<Text, Head>
    : { head: `${Head}${Text}`; tail: TailOf<`?${Query}`> }
  : Rest extends `${infer Text}#${infer Fragment}`
    ? { head: `${Head}${Text}`; tail: TailOf<`#${Fragment}`> }
    : { head: `${Head}${Rest}`; tail: "" };

/** Variables may all be removed, and only text without any is sure to be written. */
type TailOf<Rest extends string> = Rest extends `${"#" | "{#"}${string}`
  ? "#" | (Rest extends Holding<"{"> ? "" : never)
  : Rest extends `?${string}=${string}`
    ? Rest extends Holding<"{">
      ? OptionalQuery<Rest>
      : "?"
    : OptionalQuery<Rest>;

type OptionalQuery<Rest extends string> = "" | "?" | (Rest extends Holding<"#"> ? "#" : never);

type WithExpression<
  Head extends string,
  Body extends string,
  After extends string,
  Values,
> = Body extends `${infer Operator extends "/" | "." | ";"}${infer Specs}`
  ? `${Head}${Prefixed<Operator, Specs, Values>}`
  : Body extends `+${infer Name}`
    ? [SplitOrigin<Head>, Head] extends [[string, ""], Holding<"//">]
      ? `${Head}{/}`
      : WithPlain<Head, Name, After, Values>
    : WithPlain<Head, Body, After, Values>;

/** A variable that may be removed takes its segment with it. */
type WithPlain<Head extends string, Spec extends string, After extends string, Values> =
  IsRemovable<Spec, Values> extends false
    ? `${Head}{}`
    : Head extends `${string}//`
      ? `${Head}{?}`
      : [Head, After] extends [`${infer Parent}/`, EndsSegment]
        ? `${Parent}${Spec extends `${string}*` ? "{/*}" : "{/}"}`
        : [Head, After] extends ["", EndsSegment]
          ? "{?}"
          : `${Head}{}`;

/**
 * `Prefixed<"/", "a,b", { a: string; b?: string }>` is `"{/!}{/}"`, where `{/!}` is a segment that is always there.
 * Only a scalar is sure to be written, since a list or a record may be empty.
 */
type Prefixed<Operator extends string, Specs extends string, Values> = Specs extends `${infer First},${infer Rest}`
  ? `${Prefixed<Operator, First, Values>}${Prefixed<Operator, Rest, Values>}`
  : Specs extends `${string}*`
    ? Operator extends "/"
      ? "{/*}"
      : `{${Operator}}`
    : Specs extends keyof Values
      ? [Exclude<Values[Specs], Scalar>] extends [never]
        ? `{${Operator}!}`
        : `{${Operator}}`
      : `{${Operator}}`;

type IsRemovable<Spec extends string, Values> = (Spec extends `${infer Name}*` ? Name : Spec) extends infer Name extends
  keyof Values
  ? [Extract<Values[Name], null | undefined>] extends [never]
    ? false
    : true
  : false;

type Join<Parent, Child> = Parent extends Outline
  ? Child extends Outline
    ? { head: JoinHeads<Parent["head"], Child["head"]>; tail: JoinTails<Parent["tail"], Child["tail"]> }
    : unknown
  : unknown;

/** One slash between the two, and none before an operator that brings its own prefix. */
type JoinHeads<Parent extends string, Child extends string> = "" extends Parent | Child
  ? `${Parent}${Child}`
  : Child extends `{${"." | ";"}${string}`
    ? `${Parent}${Child}`
    : `${WithoutEndSlash<Parent>}${Rooted<Child>}`;

type JoinTails<Parent, Child> = Exclude<Parent | Child, ""> | (Parent & Child & "");

export type WithoutEndSlash<Head extends string> = Head extends `${infer Rest}/` ? Rest : Head;

export type Rooted<Head extends string> = Head extends "" | `${"/" | "{/"}${string}`
  ? Head
  : Head extends `{?}${infer Rest}`
    ? `{/}${Rest}`
    : `/${Head}`;

/** `SplitOrigin<"https://x.test/a">` is `["https://x.test", "/a"]`. */
export type SplitOrigin<Text extends string> = Text extends `${infer Scheme}//${infer Rest}`
  ? Scheme extends Holding<"/">
    ? ["", Text]
    : Rest extends `${Authority<Rest>}${infer Path}`
      ? [`${Scheme}//${Authority<Rest>}`, Path]
      : never
  : ["", Text];

type Authority<Rest extends string> = Before<Before<Before<Rest, "{/">, "/">, "#">;
