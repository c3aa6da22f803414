// The template of a tree that `bind` changed. It is for people to read, and is never parsed.
import { escapeChar } from "../../escape/text.js";
import { fixedText } from "../../template/literals.js";
import {
  hasOptionalOperator,
  isSlot,
  slotsOf,
  type Pair,
  type Piece,
  type Placeholder,
  type Tree,
} from "../../template/tree.js";

function spellPlace(place: Placeholder): string {
  const { operator, positional, name, explode, constraint, hasColon, prefix, fixed, part } = place;
  // A segment that starts with ":" or "*" would look like a variable.
  if (fixed)
    return part === "path"
      ? fixedText(place).replace(/(^|\/)([:*])/g, (_, slash: string, char: string) => slash + escapeChar(char))
      : fixedText(place);
  const text = hasColon
    ? `:${name}`
    : `{${operator}${positional ? "" : name}${explode ? "*" : ""}${constraint ? `:${constraint}` : ""}}`;
  return hasOptionalOperator(place) ? text : prefix + text;
}

const spell = (pieces: readonly (Piece<Placeholder> | undefined)[] = []): string =>
  pieces.map((piece = "") => (isSlot(piece) ? spellPlace(piece) : piece)).join("");

/** A pair or a fragment whose variables are all bound to nothing. */
function isGone(pieces: readonly Piece<Placeholder>[]): boolean {
  const places = slotsOf(pieces);
  return places.length > 0 && places.every(({ fixed }) => fixed && fixed.text === undefined);
}

function spellPair({ lead, value }: Pair<Placeholder>): string {
  const [first] = value;
  return (isSlot(first) && first.prefix ? "" : lead) + spell(value);
}

/** `{?a}{&b}` is `{?a,b}`, unless a constraint runs to the first one's brace. */
function joinLists(texts: readonly string[], isList: RegExp): string {
  return texts.reduce((all, text, order) => {
    const before = texts[order - 1] ?? "";
    return isList.test(text) && isList.test(before) && !before.includes(":")
      ? `${all.slice(0, -1)},${text.slice(2)}`
      : all + text;
  }, "");
}

export function respell(tree: Tree<Placeholder>): Tree<Placeholder> {
  const [scheme, port] = [spell([tree.scheme]), spell([tree.port])];
  const origin = (scheme && `${scheme}:`) + (tree.host ? `//${spell(tree.host)}${port && `:${port}`}` : "");
  const path = spell(tree.path);
  const head = origin + (tree.relative ? path.replace(/^\//, "") : path) || (tree.path.length ? "/" : "");
  const pairs = tree.query.filter(({ value }) => !isGone(value)).map(spellPair);
  const query = joinLists(
    pairs.map((text, order) => (/^{[?&]/.test(text) ? text : (order ? "&" : "?") + text)),
    /^{[?&]/,
  );
  const marks =
    tree.fragment && !isGone(tree.fragment)
      ? joinLists(
          tree.fragment.map((piece) => spell([piece])),
          /^{#/,
        )
      : undefined;
  const fragment = marks === undefined ? "" : marks.startsWith("{#") ? marks : `#${marks}`;
  return { ...tree, template: head + query + fragment, queryAt: head.length, fragmentAt: head.length + query.length };
}
