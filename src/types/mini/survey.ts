// Whether a sound template keeps to the common grammar. Where types cannot see, the run time has the last word.
import type { Braced } from "../outline.js";
import type { EndsSegment } from "../template/kinds.js";
import type { Before, Holding, NotName } from "../template/text.js";

/** `Survey<"/u/{id}{?q}">` is `{ outside: "id" }`, the names outside the query. It is `false` beyond mini. */
export type Survey<Template extends string> =
  Template extends Holding<":" | "//" | "/{/">
    ? SurveyPath<PlainPath<WithoutOrigin<Template>>, never, false>
    : Template extends EndsSegment
      ? SurveyPath<Template, never, false>
      : false;

type WithoutOrigin<Template extends string> = Template extends `${infer Scheme}//${infer Rest}`
  ? Scheme extends Holding<"/" | "?" | "#" | "{">
    ? Template
    : [Scheme, Rest] extends ["" | `${string}:`, `${Authority<Rest>}${infer Path}`]
      ? Authority<Rest> extends ""
        ? false
        : Path
      : false
  : Template;

type Authority<Rest extends string> = Before<Before<Before<Before<Rest, "{">, "/">, "?">, "#">;

/** A rooted path without empty segments, with `{name}` for `:name`. In the query, `/:name` is only text. */
type PlainPath<Rest> = Rest extends EndsSegment
  ? Before<Rest, "?"> extends Holding<"//" | "/{/">
    ? false
    : Rest extends `${infer Path}?${infer Query}`
      ? `${Braced<Path>}?${Query}`
      : Braced<Rest>
  : false;

/** A path splits in one way only, so it has at most one segment that may be missing or many. */
type SurveyPath<Rest, Names, HasFlexible> = Rest extends `${infer Text}{${infer Body}}${infer After}`
  ? `${Text}{${Body}` extends Holding<"?" | "#" | "{&">
    ? SurveyTail<`${PastPath<Text>}{${Body}}${After}`, Names, Names>
    : After extends EndsSegment
      ? Body extends NotName | Names
        ? FlexibleName<Text, Body> extends NotName | (HasFlexible extends true ? string : Names)
          ? false
          : SurveyPath<After, Names | FlexibleName<Text, Body>, true>
        : Text extends `${string}/`
          ? SurveyPath<After, Names | Body, HasFlexible>
          : false
      : false
  : Rest extends Holding<"?" | "#">
    ? SurveyTail<PastPath<Rest>, Names, Names>
    : Rest extends string
      ? { outside: Names }
      : false;

type PastPath<Text extends string> = Text extends `${Before<Before<Text, "?">, "#">}${infer Tail}` ? Tail : never;

/** The name in `{/tab}`, `{/path*}` or `/{path*}`. For any other form it is no name. */
type FlexibleName<Text extends string, Body extends string> = Body extends `/${infer Spec}`
  ? Spec extends `${infer Name}*`
    ? Name
    : Spec
  : [Text, Body] extends [`${string}/`, `${infer Name}*`]
    ? Name
    : "";

type Separators = "" | "?" | "&" | "?&" | "&&";

type SurveyTail<Rest extends string, Names, Outside> = Rest extends `${infer Text}{${infer Body}}${infer After}`
  ? Declared<TailSpecs<Text, Body, After>, Names> extends infer All
    ? false extends All
      ? false
      : SurveyTail<After, All, `${Text}${Body}` extends Holding<"#"> ? Outside | Exclude<All, Names> : Outside>
    : never
  : Rest extends Separators
    ? { outside: Outside }
    : false;

/** The variables of `{?a,b}`, `&key={a}`, `{#a}` or `#{a}`, and `""` for any other form or for a literal pair. */
type TailSpecs<
  Text extends string,
  Body extends string,
  After extends string,
> = Body extends `${"?" | "&"}${infer Specs}`
  ? Text extends Separators
    ? Specs
    : ""
  : Body extends Holding<","> | `${"+" | "." | ";" | "/"}${string}`
    ? ""
    : `${Text}${Body}` extends `${Separators}#${infer Fragment}`
      ? [After, Body] extends ["", Fragment | `#${Fragment}`]
        ? Fragment
        : ""
      : IsKey<Text> extends true
        ? Body
        : "";

/** True for `?key=`, and false for `?a=1&key=`. */
type IsKey<Text extends string> = Text extends `${"?" | "&"}${infer Rest}`
  ? Rest extends `${"?" | "&"}${string}`
    ? IsKey<Rest>
    : Rest extends Holding<"&" | "#"> | `${string}=${string}=`
      ? false
      : Rest extends `${string}=`
        ? true
        : false
  : false;

/** `Names` and those of `a,b*`, with `false` among them for a position, a constraint or a name used twice. */
type Declared<Specs extends string, Names> = Specs extends `${infer First},${infer Rest}`
  ? Declared<Rest, Declared<First, Names>>
  : Before<Specs, "*"> extends "" | Names
    ? false
    : Specs extends Holding<":">
      ? false
      : Names | Before<Specs, "*">;
