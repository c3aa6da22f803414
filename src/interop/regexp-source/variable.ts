import { patternOf } from "../../template/constraint.js";
import type { Slot } from "../../template/tree.js";
import { needsUnicode, opensCapture, splitSource, takenBy, tokensOf, type Token } from "../constraint-tokens.js";

/** Puts the source of a variable's value in its group, if it gets one. */
export type GroupWriter = (slot: Slot, source: string) => string;

export const noCapture: GroupWriter = (_, source) => `(?:${source})`;

const NOT_IN_GROUP_NAME = /^(?=\d)|[^\p{ID_Continue}$]/gu;
const isGroupName = (name: string): boolean => name.search(NOT_IN_GROUP_NAME) < 0;

/** A group's name is an identifier, and stands once. So a variable is captured at the first of its places. */
export function captureByName(slots: readonly Slot[]): GroupWriter {
  const firsts = slots.filter(
    (slot) => !slot.fixed && slots.find(({ name, fixed }) => name === slot.name && !fixed) === slot,
  );
  const taken = new Set(firsts.map(({ name }) => name).filter(isGroupName));
  function freeName(name: string): string {
    if (taken.has(name)) return freeName(`${name}_`);
    taken.add(name);
    return name;
  }
  const groupNameOf = ({ name }: Slot): string =>
    isGroupName(name) ? name : freeName(name.replace(NOT_IN_GROUP_NAME, "_"));
  const names = new Map(firsts.map((slot) => [slot, groupNameOf(slot)]));
  return (slot, source) => (names.has(slot) ? `(?<${names.get(slot)}>${source})` : noCapture(slot, source));
}

/** The text that a variable may take. */
export interface RunSource {
  readonly source: string;
  /** Matches where it cannot go on. */
  readonly stop: string;
}

/** Starts the name of a group that a constraint refers back to, until `numberReferences` knows its number. */
const PENDING = "#";

function embed(tokens: Token[], flags: string, stop: string): string {
  const captures = tokens.filter(({ kind }) => kind === "capture");
  const hasReferences = tokens.some(({ kind }) => kind === "reference");
  const numberOf = (reference: string): number =>
    Number(reference.slice(1)) || captures.findIndex(({ text }) => text === `(?${reference.slice(2)}`) + 1;
  const sourceOf = (token: Token): string => {
    const { kind, text } = token;
    if (kind === "capture") return hasReferences ? `(?<${PENDING}${captures.indexOf(token) + 1}>` : "(?:";
    if (kind === "reference") return `\\k<${PENDING}${numberOf(text)}>`;
    if (kind === "anchor") return text === "$" ? `(?=${stop}|$)` : "";
    return kind === "atom" && takenBy(token, "/\\?#:@.;", flags).length ? `(?:(?!${stop})${text})` : text;
  };
  return tokens.map(sourceOf).join("");
}

/** A constraint is about unescaped text, so it cannot judge a value with an escape in it. */
export function constrained(slot: Slot, { source, stop }: RunSource, isUnicode: boolean): string {
  const { constraint, kind, operator } = slot;
  if (!constraint || kind === "list") return source;
  const { flags } = patternOf(slot)!;
  if (flags && !isUnicode && needsUnicode(constraint)) return source;
  const notEmpty = operator === "+" ? "" : `(?!${stop}|$)`;
  return `${notEmpty}(?:${embed(tokensOf(constraint), flags, stop)}|(?=(?:(?!${stop})[^%])*%)${source})`;
}

export function numberReferences(source: string): string {
  const numbers = new Map<string, number>();
  let count = 0;
  const number = (text: string): string => {
    if (opensCapture(text)) count++;
    if (text.startsWith(`\\k<${PENDING}`)) {
      // A reference to a group that is still to come matches empty text.
      const group = numbers.get(text.slice("\\k".length));
      return group ? `(?:\\${group})` : "(?:)";
    }
    if (!text.startsWith(`(?<${PENDING}`)) return text;
    numbers.set(text.slice("(?".length), count);
    return "(";
  };
  return splitSource(source).map(number).join("");
}
