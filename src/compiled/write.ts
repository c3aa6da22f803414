import { limitLength } from "../errors.js";
import { QUERY_ALONE } from "../route/input.js";
import type { Layout, Match, Piece } from "./layout.js";

/** `texts` are those of the variables, in their order. With `match`, it keeps what that URL holds beside them. */
export function writeUrl(
  layout: Layout,
  texts: readonly string[],
  match: Match | undefined,
  namesPath: boolean,
): string {
  const { template, variables, start = "", anyPath, emptyPath = "/", maxLength } = layout;
  const { entries = [], address } = match ?? {};
  const textOf = (piece: Piece): string => (typeof piece === "string" ? piece : texts[variables.indexOf(piece)]!);

  const path = layout.path.map(textOf).join("");
  const strays = entries.filter(({ owner }) => !owner).map(({ text }) => text);
  const pairs = [...layout.query.map(textOf), ...strays].filter(Boolean).join("&");
  const query = pairs && `?${pairs}`;
  const keptFragment = address?.fragment === undefined ? "" : `#${address.fragment}`;

  function writeUpToFragment(): string {
    if (!match) return start + (path || emptyPath) + query;
    // A query alone stays one. Without its "?", an empty one would leave the old query in place.
    if (!address || (QUERY_ALONE.test(address.text) && !namesPath)) return `?${pairs}`;
    return address.origin + (anyPath ? address.path : path || (address.origin ? emptyPath : "/")) + query;
  }
  return limitLength(writeUpToFragment() + textOf(layout.fragment ?? keptFragment), maxLength, template);
}
