import { limitLength } from "../errors.js";
import type { Layout, Match } from "./layout.js";
import type { Variable } from "./variable.js";

const QUERY_ALONE = /^(\?|$)/;

/** `texts` are those of the variables, in their order. With `match`, it keeps what that URL holds beside them. */
export function writeUrl(layout: Layout, texts: readonly (string | undefined)[], match?: Match): string {
  const { template, variables, start = "", anyPath, emptyPath = "/", maxLength } = layout;
  const address = match?.address;
  const textsIn = (part: Variable["part"]): (string | undefined)[] =>
    texts.filter((_, index) => variables[index]!.part === part);

  const path = layout.path
    .map((piece) => (typeof piece === "string" ? piece : texts[variables.indexOf(piece)]))
    .join("");
  const pairs = [...textsIn("query"), ...(match?.strays ?? [])].filter(Boolean).join("&");
  const query = pairs && `?${pairs}`;
  const keptFragment = address?.fragment === undefined ? "" : `#${address.fragment}`;
  const ownFragment = textsIn("fragment");

  function writeUpToFragment(): string {
    if (!match) return start + (path || emptyPath) + query;
    // A query alone stays one. Without its "?", an empty one would leave the old query in place.
    if (!address || QUERY_ALONE.test(address.text)) return `?${pairs}`;
    return address.origin + (anyPath ? address.path : path || (address.origin ? emptyPath : "/")) + query;
  }
  return limitLength(
    writeUpToFragment() + (ownFragment.length ? ownFragment.join() : keptFragment),
    maxLength,
    template,
  );
}
