import type { Part } from "../escape/text.js";

/** One place of a variable, as the template writes it. */
export interface Placeholder {
  /** A positional one has its number as its name. */
  readonly name: string;
  readonly positional: boolean;
  /** It is written as `:name`. */
  readonly hasColon: boolean;
  readonly part: Part;
  /** Where it stands in the template's text. */
  readonly position: number | undefined;
  /** One of `+ # . / ; ? &`, or empty. */
  readonly operator: string;
  /** It has a `*`. Undefined for a key of `{?...}`, which repeats if its schema is a list. */
  readonly explode: boolean | undefined;
  readonly constraint: string | undefined;
  /** What is written before the value and removed with it: the slash of its segment, ".", ";name" or "key=". */
  readonly prefix: string;
  /** Set by `bind`. */
  readonly fixed?: Fixed;
}

/** A value that no caller gives or gets any more. */
export interface Fixed {
  readonly value: unknown;
  /** It is kept here, since a child may use the name again. */
  readonly schema: unknown;
  readonly lead: string;
  /** What it wrote after that lead when it was bound. Undefined where it is removed. */
  readonly text: string | undefined;
}

/** Escaped literal text, or a variable. */
export type Piece<Variable = Slot> = string | Variable;

/** A placeholder as its neighbours and its schema shape it. */
export interface Slot extends Placeholder {
  /** Its place in `Tree.slots`. */
  readonly index: number;
  /** What it reads as: one text, a text with slashes in it, a list, or the pairs of a query set. */
  readonly kind: "scalar" | "segments" | "list" | "set";
  /** What the URL puts before the slot's text: its prefix, or nothing for a slot that writes its keys itself. */
  readonly lead: string;
  /** Stands between the items of a list. */
  readonly glue: string;
  /** Null takes it out of the URL. */
  readonly removable: boolean;
  /** It fills its segment or host, or is the only variable of its pair or fragment. */
  readonly whole: boolean;
}

export interface Pair<Variable = Slot> {
  /** The unescaped key. A query set has no use for it. */
  readonly key: string;
  /** The escaped key, and "=" unless the key is bare. */
  readonly lead: string;
  readonly value: readonly Piece<Variable>[];
}

export interface Origin<Variable = Slot> {
  readonly scheme?: Piece<Variable> | undefined;
  readonly host?: readonly Piece<Variable>[] | undefined;
  readonly port?: Piece<Variable> | undefined;
  /** From a base: "user:password@". */
  readonly credentials?: string;
}

export interface Tree<Variable = Slot> extends Origin<Variable> {
  readonly template: string;
  /** From the root, also in a relative template. */
  readonly path: readonly Piece<Variable>[];
  readonly query: readonly Pair<Variable>[];
  readonly fragment: readonly Piece<Variable>[] | undefined;
  /** Every variable of the parts above, in their order. */
  readonly slots: readonly Variable[];
  /** The path is written without its first slash. */
  readonly relative: boolean;
  /** A query or fragment alone, which goes with any path. */
  readonly anyPath: boolean;
  /** Where the query and the fragment start in `template`. */
  readonly queryAt: number;
  readonly fragmentAt: number;
  /** From a base: the text that was put in front of `path`. */
  readonly basePath?: string;
  /** From a base that ends in "#" or "#!": that mark, and the path of the page whose fragment holds the route. */
  readonly page?: { readonly path: string; readonly mark: string } | undefined;
}

export const isSlot = <Variable extends object>(piece: Piece<Variable> | undefined): piece is Variable =>
  typeof piece === "object";

export const slotsOf = <Variable extends object>(pieces: readonly (Piece<Variable> | undefined)[] = []): Variable[] =>
  pieces.filter(isSlot);

/** The operator lets the caller leave it out. */
export const hasOptionalOperator = ({ operator }: Placeholder): boolean => !!operator && operator !== "+";

/** It is a whole query value, so that it writes and reads its pairs by itself. */
export const ownsPairs = ({ part, prefix, kind }: Slot): boolean => part === "query" && (!!prefix || kind === "set");

export const spansSegments = ({ kind, glue, operator, part }: Slot): boolean =>
  kind === "segments" || (kind === "list" && part === "path" && (glue === "/" || operator === "+"));

/** A path such as that of `mailto:`, which need not start with a slash. */
export const isOpaque = ({ scheme, host }: Origin<unknown>): boolean => !!scheme && !host;

export const originSlots = <Variable extends object>({ scheme, host = [], port }: Origin<Variable>): Variable[] =>
  slotsOf([scheme, ...host, port]);

/** The variable that is all of a pair's value, if there is one. */
export const ownerOfPair = ({ value: [first] }: Pair): Slot | undefined =>
  isSlot(first) && ownsPairs(first) ? first : undefined;

/** `run` holds the variable and its neighbours: a host, a path, a query value or a fragment. */
type Change<From, To> = (variable: From, index: number, run: readonly Piece<From>[], at: number) => To;

/** The same tree with each variable replaced. */
export function mapSlots<From extends object, To extends object>(tree: Tree<From>, change: Change<From, To>): Tree<To> {
  const slots: To[] = [];
  const map = (run: readonly Piece<From>[]): Piece<To>[] =>
    run.map((piece, at) => (isSlot(piece) ? (slots[slots.length] = change(piece, slots.length, run, at)) : piece));
  return {
    ...tree,
    scheme: tree.scheme && map([tree.scheme])[0],
    host: tree.host && map(tree.host),
    port: tree.port && map([tree.port])[0],
    path: map(tree.path),
    query: tree.query.map(({ key, lead, value }) => ({ key, lead, value: map(value) })),
    fragment: tree.fragment && map(tree.fragment),
    slots,
  };
}
