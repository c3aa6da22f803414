// The type of a link: a route's outline under its base, with `${string}` for each variable.
import type { Outline, OutlineOf, Rooted, SplitOrigin, WithoutEndSlash } from "./outline.js";
import type { Digit, Holding, IsLoose, Letter } from "./template/text.js";

/**
 * What a route's `href` returns: its URLs as a template literal type, or `string` where types cannot know them.
 *
 * @example
 * ```ts
 * const product = route("/products/{slug}{?q}");
 * const link: Href<typeof product> = product.href({ slug: "tea" });
 * const same: `/products/${string}` | `/products/${string}?${string}` = link;
 * ```
 * @public
 */
export type Href<R> = [Generics<R>] extends [unknown]
  ? R extends { "~types"?: { output: infer Output; link: () => [infer Path, infer Base] } }
    ? Spelled<OutlineOf<Path, Output>, Base> extends infer Text extends string
      ? Text
      : string
    : string
  : never;

/** While one of these is generic, `Href` waits. Declarations can then name it, where they would spell it out for ever. */
type Generics<R> = R extends { "~types"?: { output: infer Output; link: () => [unknown, infer Base] } }
  ? Waiting<Output[keyof Output]> | Waiting<Base>
  : never;

type Waiting<Type> = [Type] extends [unknown] ? "known" : never;

type Spelled<Known, Base> = Known extends Outline
  ? WithEnding<Based<Known extends { head: ""; tail: "" } ? Empty<Base> : Known["head"], Base>, Ending[Known["tail"]]>
  : string;

/** The empty template is the root, or the path of its base. */
type Empty<Base> = Base extends undefined | "" | "/" ? "/" : "";

type WithEnding<Head, End extends string> = Head extends string
  ? string extends Filled<Head, "">
    ? string
    : `${OrRoot<Filled<Head, "">, Head>}${End}`
  : string;

/** A path whose segments are all removed is `/`. A template that has no path stays without one. */
type OrRoot<Path extends string, Head> = Head extends "" ? Path : Path extends "" ? "/" : Path;

type Ending = { "": ""; "?": `?${string}`; "#": `#${string}` };

/** `Based<"/u/{}", "/v1/">` is `"/v1/u/{}"`. It is `unknown` where the text cannot be known. */
type Based<Head extends string, Base> = Base extends undefined
  ? Placed<SplitOrigin<Head>, ["", ""]>
  : Base extends string
    ? IsLoose<Base> extends true
      ? unknown
      : Placed<SplitOrigin<Head>, SplitOrigin<Base>>
    : unknown;

type Halves = [origin: string, path: string];

/** The base's origin replaces the template's, and its path goes in front. */
type Placed<Own extends Halves, Base extends Halves> = (
  Base[0] extends "" ? Own[0] : Base[0]
) extends infer Origin extends string
  ? IsPlainOrigin<Origin, Base[0], Own[0]> extends true
    ? Base[1] extends Holding<"#">
      ? `${Origin}${Base[1]}${Own[1] extends "" | `{/${string}` ? "{}" : Rooted<Own[1]>}`
      : Base extends ["", ""]
        ? `${Origin}${Own[1]}`
        : `${Origin}${WithoutEndSlash<Base[1]>}${Rooted<Own[1]>}`
    : unknown
  : never;

/**
 * A base leaves the template a scheme or a port that it does not give, a variable scheme or port may be removed, and
 * `URL` rewrites upper case, default ports and credentials.
 */
type IsPlainOrigin<Origin extends string, OfBase, Own> = [OfBase, Own] extends
  [`//${string}`, Holding<"://">] | [Holding<"//">, `${string}//${Holding<":">}`]
  ? false
  : Origin extends Holding<"{}://" | "@"> | `${string}${":{}" | ":80" | ":443" | ":/"}`
    ? false
    : Origin extends Lowercase<Origin>
      ? true
      : false;

/** What a URL holds as it was typed. Any other character is escaped, which types cannot do. */
// prettier-ignore
type Verbatim = Letter | Digit | "/" | "-" | "." | "_" | "~" | "!" | "$" | "&" | "'" | "(" | ")" | "*" | "+" | "," | ";" | "=" | ":" | "@" | "#";

/** Expands each mark of an outline. `Filled<"/a{/}", "">` is `"/a" | "/a/${string}"`. */
type Filled<Rest extends string, Done extends string> = Rest extends `${infer Text}{${infer Mark}}${infer After}`
  ? IsVerbatim<Text> extends true
    ? Mark extends keyof Marks
      ? Filled<After, `${Done}${Text}${[Mark, After] extends ["/*", ""] ? CatchAll : Marks[Mark]}`>
      : string
    : string
  : IsVerbatim<Rest> extends true
    ? `${Done}${Rest}`
    : string;

type Marks = {
  "": string;
  "/": "" | `/${string}`;
  "/!": `/${string}`;
  "/*": "" | `/${string}`;
  ".": "" | `.${string}`;
  ".!": `.${string}`;
  ";": "" | `;${string}`;
  ";!": `;${string}`;
};

/**
 * Next types the page `/docs/[[...path]]` as `/docs/${string}` and refuses `/docs`, though it serves it.
 * So the type of `/docs{/path*}` leaves that link out too, or no link to such a page would compile.
 */
type CatchAll = `/${string}`;

type IsVerbatim<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Verbatim
    ? IsVerbatim<Rest>
    : false
  : true;
