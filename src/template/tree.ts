import type { Part } from "../escape/text.js";

/** One place where a variable stands. A schema may change what it takes while a route is planned. */
export interface Slot {
  name: string;
  part: Part;
  /** Its place in `Tree.slots`. */
  index: number;
  position: number;
  /** It has no name of its own. */
  positional: boolean;
  /** Written as `:name`. Only `bind`, which spells a template again, looks for that. */
  withColon?: boolean;
  operator: string;
  explode: boolean;
  constraint: string | undefined;
  pattern: RegExp | undefined;
  /** Written before the value, and removed with it. */
  prefix: string;
  /** Stands between the items of a list. "&" repeats the key. */
  glue: string;
  /** The operator lets the caller leave it out. */
  optional: boolean;
  /** Null takes it out of the URL. */
  removable: boolean;
  /** It fills its segment or host, or is the only variable of its pair or fragment. */
  whole: boolean;
  /** It may span several path segments. */
  multi: boolean;
  takesList: boolean;
  readsList: boolean;
  isSet: boolean;
  /** The only keys that a query set takes, where its schema lists them. */
  members?: string[] | undefined;
}

/** Escaped literal text, or a variable. */
export type Piece = string | Slot;

export interface Pair {
  /** The unescaped key. A query set has no use for it. */
  key: string;
  /** The escaped key, and "=" unless the key is bare. */
  lead: string;
  value: Piece[];
  /** The pair's first variable. */
  slot: Slot | undefined;
}

export interface Tree {
  template: string;
  scheme: Piece | undefined;
  host: Piece[] | undefined;
  port: Piece | undefined;
  /** From the root, also in a relative template. */
  path: Piece[];
  query: Pair[];
  fragment: Piece[] | undefined;
  slots: Slot[];
  /** The path is written without its first slash. */
  relative: boolean;
  /** A query or fragment alone, which goes with any path. */
  anyPath: boolean;
  positional: boolean;
  /** Where the query and the fragment start in `template`. */
  queryAt: number;
  fragmentAt: number;
  /** From a base: "user:password@". */
  credentials?: string;
  /** From a base: the text that was put in front of `path`. */
  basePath?: string;
  /** From a base that ends in "#": the path of the page whose fragment holds the route. */
  page?: string | undefined;
}

export const isSlot = (piece: Piece | undefined): piece is Slot => typeof piece === "object";

export const slotsOf = (pieces: readonly (Piece | undefined)[] = []): Slot[] => pieces.filter(isSlot);

/** A path such as that of `mailto:`, which need not start with a slash. */
export const isOpaque = (tree: Tree): boolean => !!tree.scheme && !tree.host;

export const originSlots = ({ scheme, host = [], port }: Tree): Slot[] => slotsOf([scheme, ...host, port]);
