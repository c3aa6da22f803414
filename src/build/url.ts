import { blame, issue, limitLength, type UrlIssue } from "../errors.js";
import { tryUrl } from "../escape/origin.js";
import { isSlot, slotsOf, type Piece, type Tree } from "../template/tree.js";
import { joinPath, joinPieces, joinRemovable, type Written } from "./pieces.js";
import { writeQuery, type MayWrite, type WrittenPair } from "./query.js";
import { writeValue } from "./value.js";

export const DEFAULT_MAX_LENGTH = 2_097_152;

export interface Style {
  readonly space?: "%20" | "+" | undefined;
  readonly sortQuery?: boolean | undefined;
  readonly maxLength?: number | undefined;
}

export interface Parts {
  origin: string;
  path: string;
  pairs: WrittenPair[];
  fragment: string | undefined;
}

/** Stands in for a value that is already refused, so that its neighbours are not blamed for the gap. */
export const STAND_IN = "x";

const textOf = (piece: Piece | undefined, written: Written): string | undefined =>
  isSlot(piece) ? written[piece.index] : piece;

/** Writes each slot's value, and goes on past a bad one so that all are reported at once. */
export function writeSlots(tree: Tree, values: unknown[], issues: UrlIssue[]): Written {
  const written: Written = [];
  for (const slot of tree.slots) {
    const { name, index } = slot;
    const isRefused = (): boolean => issues.some(({ path }) => path[0] === name);
    if (!slot.isSet && !isRefused()) {
      written[index] = blame(issues, name, () => writeValue(slot, values[index], textOf(tree.scheme, written)));
    }
    if (isRefused()) written[index] = STAND_IN;
  }
  return written;
}

export function joinOrigin(tree: Tree, written: Written, issues: UrlIssue[]): string {
  const scheme = textOf(tree.scheme, written);
  if (!tree.host) return scheme ? `${scheme}:` : "";
  const host = joinPieces(tree.host, written);
  if (!host && tree.host.length) return "";
  const port = textOf(tree.port, written);
  const rest = `//${tree.credentials ?? ""}${host}${port ? `:${port}` : ""}`;
  // Good labels can still add up to an IP address, punycode needs a whole label, and some schemes take no port.
  const slot = slotsOf([...tree.host, tree.scheme, tree.port])[0];
  const splitsPunycode = /[^.]\/xn--|xn--[^./]*\/[^.]/.test(tree.host.map((piece) => textOf(piece, written)).join("/"));
  if (slot && !issues.length && (splitsPunycode || tryUrl(`${scheme ?? "http"}:${rest}`)?.hostname !== host)) {
    issues.push(issue("the URL would have another origin", slot.name));
  }
  return scheme ? `${scheme}:${rest}` : rest;
}

export function writeParts(
  tree: Tree,
  values: unknown[],
  written: Written,
  mayWrite: MayWrite,
  issues: UrlIssue[],
): Parts {
  const origin = joinOrigin(tree, written, issues);
  // Once null has removed the origin, the path must not be able to supply one.
  const path = joinPath(origin || !tree.host ? tree : { ...tree, scheme: undefined, host: undefined }, written, issues);
  const isBare = !path && (tree.page !== undefined || !origin) && !tree.anyPath;
  return {
    origin: tree.page === undefined ? origin : `${origin}${tree.page}#`,
    path: tree.relative ? path.slice(1) : isBare ? "/" : path,
    pairs: writeQuery(tree, values, written, mayWrite, issues),
    fragment: tree.fragment && joinRemovable(tree.fragment, written, issues),
  };
}

export function joinParts(tree: Tree, { origin, path, pairs, fragment }: Parts, style: Style): string {
  if (style.sortQuery) pairs.sort(([a], [b]) => (a < b ? -1 : +(a > b)));
  const query = pairs.map((pair) => pair[1]).join("&");
  const search = query && `?${style.space === "+" ? query.replaceAll("%20", "+") : query}`;
  const url = origin + path + search + (fragment === undefined ? "" : `#${fragment}`);
  return limitLength(url, style.maxLength ?? DEFAULT_MAX_LENGTH, tree.template);
}
