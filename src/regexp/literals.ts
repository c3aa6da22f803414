// Lets the literal text of an expression match as a table's options ask, and leaves its groups as they are.
import type { AST } from "@eslint-community/regexpp";
import type { Fold } from "../options/full.js";
import type { MatchOptions } from "../table/custom.js";
import type { ParsedExpression } from "./compile.js";
import { quote } from "./quote.js";

/** A stretch of the source outside every group: text within one segment, or a `$`. */
interface Stretch {
  readonly start: number;
  end: number;
  text: string | undefined;
}

function characterOf(node: AST.Node): string | undefined {
  if (node.type === "Character") return String.fromCodePoint(node.value);
  const isSingle = node.type === "CharacterClass" && !node.negate && node.elements.length === 1;
  return isSingle ? characterOf(node.elements[0]!) : undefined;
}

function stretchesIn(elements: readonly AST.Element[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const node of elements) {
    const { start, end } = node;
    const text = characterOf(node);
    const last = stretches.at(-1);
    if (node.type === "Quantifier") stretches.push(...stretchesIn([node.element]));
    else if (node.type === "Group") stretches.push(...node.alternatives.flatMap((one) => stretchesIn(one.elements)));
    else if (node.type === "Assertion" && node.kind === "end") stretches.push({ start, end, text: undefined });
    else if (text === undefined || text === "/") continue;
    else if (last?.text !== undefined && last.end === start) Object.assign(last, { end, text: last.text + text });
    else stretches.push({ start, end, text });
  }
  return stretches;
}

const inAnyCase = (text: string): string =>
  Array.from(text, (char) => `(?:${[char, char.toLowerCase(), char.toUpperCase()].map(quote).join("|")})`).join("");

/** A fold cannot be run backwards, so the spellings of a literal are sought at both ends of the path's segments. */
function spellingsIn(segments: ReadonlySet<string>, literal: string, fold: Fold): string[] {
  const wanted = fold(literal);
  const longest = 4 * literal.length + 8;
  const spellings = new Set<string>();
  for (const segment of segments) {
    for (let length = Math.min(segment.length, longest); length > 0; length--) {
      for (const text of [segment.slice(0, length), segment.slice(-length)]) {
        if (fold(text) === wanted) spellings.add(text);
      }
    }
  }
  return [...spellings];
}

/** Gives the expression for an unescaped path. Its groups keep their numbers, and tell where they matched. */
export function adapt(
  { source, pattern, regExp }: ParsedExpression,
  { ignoreCase, fold, prefix }: MatchOptions,
  endsInSlash: boolean,
): (path: string) => RegExp {
  const stretches = pattern.alternatives.flatMap(({ elements }) => stretchesIn(elements));
  const pathEnd = !prefix ? "$" : endsInSlash ? "" : "(?![^/])";

  function rewrite(otherSpellings: (literal: string) => string[]): RegExp {
    const respell = (text: string): string =>
      `(?:${[ignoreCase ? inAnyCase(text) : quote(text), ...otherSpellings(text).map(quote)].join("|")})`;
    const rewritten = stretches.reduceRight(
      (rest, { start, end, text }) =>
        rest.slice(0, start) + (text === undefined ? pathEnd : respell(text)) + rest.slice(end),
      source,
    );
    return new RegExp(`^(?:${rewritten})${pathEnd}`, `${regExp.flags}d`);
  }

  const fixed = rewrite(() => []);
  if (!fold) return () => fixed;
  return (path) => {
    const segments = new Set(path.split("/"));
    return rewrite((literal) => spellingsIn(segments, literal, fold));
  };
}
