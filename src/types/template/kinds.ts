// The kind of a placeholder, for the compiler. `Before` is the skeleton up to it, and `After` the text behind it.
import type { Holding } from "./text.js";

/** What a placeholder takes and gives. See `Takes` and `Gives`. */
export type Kind =
  | "whole"
  | "part"
  | "segments"
  | "reserved"
  | "optional"
  | "list"
  | "query"
  | "set"
  | "value"
  | "values"
  | "fragment"
  | "scheme"
  | "host"
  | "port";

export type PastPath = Holding<"?" | "#">;

/** `KindOf<"/", "*", "/docs", "">` is `"list"`: the kind of `{/name*}` after `/docs`. */
export type KindOf<Op extends string, Star extends string, Before extends string, After extends string> = Op extends
  "" | "+"
  ? `${Op}${Star}` extends ""
    ? PlainKind<Before, After>
    : Before extends PastPath
      ? Star extends ""
        ? PlainKind<Before, After>
        : PlainKind<Before, After> extends "set"
          ? "set"
          : "values"
      : Op extends "+"
        ? "reserved"
        : "segments"
  : Star extends ""
    ? "optional"
    : "list";

/** The kind of `{name}`, from what stands around it. */
export type PlainKind<Before extends string, After extends string> = Before extends "" | Holding<"?" | "#" | "//">
  ? Before extends Holding<"#">
    ? "fragment"
    : Before extends Holding<"?">
      ? Before extends `${string}${"&" | "}?"}`
        ? "set"
        : Before extends `${string}?${string}=${string}`
          ? "value"
          : "set"
      : After extends `://${string}`
        ? "scheme"
        : Before extends `//${string}` | Holding<"://">
          ? OriginKind<Before, After>
          : PathKind<Before, After>
  : PathKind<Before, After>;

type OriginKind<Before extends string, After extends string> = Before extends `${string}//${infer Authority}`
  ? Authority extends Holding<"/" | "+}">
    ? PathKind<Before, After>
    : Authority extends `${string}:`
      ? "port"
      : [Authority, After] extends ["", EndsSegment | `${":" | "{+"}${string}`]
        ? "host"
        : "part"
  : never;

/** What may follow a whole segment. */
export type EndsSegment = "" | `${"/" | "?" | "#" | "{/" | "{?" | "{&" | "{#"}${string}`;

export type PathKind<Before extends string, After extends string> = Before extends "" | `${string}/`
  ? After extends EndsSegment
    ? "whole"
    : "part"
  : "part";
