// The structural checks of a template, for the compiler. They read the skeleton that types.ts makes.
import type {
  Adjacent,
  BadOrigin,
  BadPair,
  Credentials,
  DotSegment,
  ExtendsHost,
  Foreign,
  Misplaced,
} from "../../template/sentences.js";
import type { Before, Holding, Letter, NotWordCharacter } from "./text.js";

/** The sentence for the skeleton's first fault, or "". */
export type Fault<Skeleton extends string> = Skeleton extends `${infer Head}#${infer Fragment}`
  ? Or<
      Fault<Head>,
      Fragment extends Holding<".}" | "/}" | ";}" | "?}" | "#}"> ? Misplaced : Fragment extends Touching ? Adjacent : ""
    >
  : Skeleton extends `${infer Head}?${infer Query}`
    ? Or<
        HeadFault<Head>,
        [Head, Query] extends [`${string}/`, `/${string}`] ? Foreign : Query extends "}" ? "" : QueryFault<`?${Query}`>
      >
    : HeadFault<Skeleton>;

type Or<First, Second> = First extends "" ? Second : First;

type Touching = Holding<"}{}" | "}+}">;

type HeadFault<Head extends string> =
  Head extends Holding<":" | "//">
    ? Head extends `${infer Scheme}//${infer Rest}`
      ? Scheme extends Holding<"/">
        ? PathFault<Head>
        : Scheme extends "" | "{}:"
          ? OriginFault<Rest>
          : Scheme extends `${infer Name}:`
            ? Name extends Holding<"}">
              ? BadOrigin
              : OriginFault<Rest>
            : PathFault<Head>
      : Lowercase<Head> extends `${"http" | "https" | "ws" | "wss" | "ftp"}:${string}`
        ? BadOrigin
        : PathFault<Head>
    : PathFault<Head>;

/** `Rest` is what follows "//". `/{/x}` is a path, though its skeleton starts the same way. */
type OriginFault<Rest extends string> = Rest extends `}${string}`
  ? PathFault<Rest>
  : Rest extends `${infer Authority}/${infer Path}`
    ? Or<AuthorityFault<Authority>, PathFault<`/${Path}`>>
    : AuthorityFault<Rest>;

type AuthorityFault<Authority extends string> = Authority extends `${infer Start}+}${infer Path}`
  ? Or<AuthorityFault<Start>, PathFault<`}${Path}`>>
  : Authority extends Holding<"@">
    ? Credentials
    : Authority extends Holding<".}" | ";}">
      ? ExtendsHost
      : Authority extends `${infer Host}:${infer Port}`
        ? Port extends "{}" | `${string}]${"" | ":{}"}`
          ? HostFault<Host>
          : Port extends Holding<"{}">
            ? ExtendsHost
            : HostFault<Host>
        : HostFault<Authority>;

type HostFault<Host extends string> = Host extends "{}" | `${string}.{}`
  ? TouchFault<Host>
  : Host extends `${string}{}`
    ? ExtendsHost
    : TouchFault<Host>;

type TouchFault<Text extends string> = Text extends Touching ? Adjacent : "";

type Dot = "." | "%2e" | "%2E";

type PathFault<Path extends string> =
  `/${Path}/` extends Holding<`/${Dot}${Dot | ""}/`>
    ? DotSegment
    : Path extends Holding<"/*">
      ? Foreign
      : Path extends Touching
        ? Adjacent
        : "";

type QueryFault<Query extends string> = Query extends Holding<".}" | "/}" | ";}"> ? Misplaced : PairsFault<Query>;

type PairsFault<Query extends string> = Query extends `${infer Head}?}${infer Tail}`
  ? Tail extends "" | `${"&" | "?"}${string}`
    ? PairsFault<`${Head}&${Tail}`>
    : BadPair
  : Query extends `${infer Head}}?${infer Tail}`
    ? PairsFault<`${Head}}&${Tail}`>
    : Query extends `${infer Pair}&${infer Rest}`
      ? PairFault<Pair> extends ""
        ? PairsFault<Rest>
        : PairFault<Pair>
      : PairFault<Query>;

type PairFault<Pair extends string> = Pair extends "{}" | "?{}" | "??{}"
  ? ""
  : (Pair extends `${infer Key}=${string}` ? Key : Pair) extends Holding<"}">
    ? BadPair
    : Pair extends Touching
      ? Adjacent
      : "";

/** `Rest` follows a `:name`. True for `-:to`; false for `:cancel`, which is the custom method of Google's APIs. */
export type HasSecondColon<Rest extends string> =
  Rest extends Holding<":"> ? HasColonName<Before<Before<Before<Rest, "/">, "?">, "#">> : false;

type HasColonName<Segment extends string> = Segment extends `${infer Head}{${string}}${infer Tail}`
  ? HasColonName<`${Head}}${Tail}`>
  : Segment extends `${infer Head}:${infer Tail}`
    ? [Head, Tail] extends [`${string}${Exclude<NotWordCharacter, "}">}`, `${Letter | "_"}${string}`]
      ? true
      : HasColonName<`-${Tail}`>
    : false;
