import { visitRegExpAST, type AST } from "@eslint-community/regexpp";
import { fail } from "../errors.js";
import { MAX_TEMPLATE_LENGTH } from "../template/scan.js";
import type { ParsedExpression } from "./compile.js";

/** An outermost group. */
export interface VariableGroup {
  name: string;
  /** Its part of the expression. */
  source: string;
  /** Its number in a match. */
  index: number;
}

/** Literal text, a variable, or parts that are written only where a variable in them has a value. */
export type ExpressionPart = string | VariableGroup | ExpressionPart[];

export interface ReversedExpression {
  parts: ExpressionPart[];
  captures: VariableGroup[];
  positional: boolean;
  /** The expression asks for a slash somewhere. */
  hasSlash: boolean;
}

const SLASH = 47;

const capturesIn = (part: ExpressionPart): VariableGroup[] =>
  typeof part === "string" ? [] : Array.isArray(part) ? part.flatMap(capturesIn) : [part];

/** Reads what an expression writes: its shortest text, around its outermost groups. */
export function reverseExpression({ source, pattern }: ParsedExpression): ReversedExpression {
  const groups: AST.CapturingGroup[] = [];
  let hasSlash = false;
  visitRegExpAST(pattern, {
    onCapturingGroupEnter: (group) => groups.push(group),
    onCharacterEnter: ({ value, parent }) => (hasSlash ||= value === SLASH && !("negate" in parent && parent.negate)),
  });
  const captures = new Map<AST.Node, VariableGroup>();
  let unnamed = 0;
  const irreversible = (node: AST.Node, cause: string): never => fail("template", cause, source, node.start);

  function ofAlternatives(node: AST.Pattern | AST.Group): ExpressionPart[] {
    const [first, second] = node.alternatives;
    return second
      ? irreversible(second, "a choice cannot be reversed; put it in a group")
      : first!.elements.flatMap(ofElement);
  }

  function ofQuantifier(node: AST.Quantifier): ExpressionPart[] {
    const { min, max, element, start, end } = node;
    const holdsGroup = groups.some((group) => group.start >= start && group.end <= end);
    if (holdsGroup && max !== 1)
      irreversible(node, "a repeated group keeps only its last match; repeat inside the group");
    if (!min) return holdsGroup ? [ofElement(element)] : [];
    const once = ofElement(element);
    if (min * Math.max(1, once.length) > MAX_TEMPLATE_LENGTH) irreversible(node, "the repetition is too long");
    return Array.from({ length: min }, () => once).flat();
  }

  function ofElement(node: AST.Element | AST.CharacterClassElement): ExpressionPart[] {
    switch (node.type) {
      case "Assertion":
        // It writes nothing, and the result is checked against the whole expression.
        return [];
      case "Character":
        if ("?#".includes(String.fromCodePoint(node.value)))
          irreversible(node, "an expression is for a path or a host, without ? or #");
        return [String.fromCodePoint(node.value)];
      case "Group":
        return ofAlternatives(node);
      case "Quantifier":
        return ofQuantifier(node);
      case "CapturingGroup":
        captures.set(node, { name: node.name ?? `${unnamed++}`, source: node.raw, index: groups.indexOf(node) + 1 });
        return [captures.get(node)!];
      case "Backreference":
        return [
          captures.get(node.resolved as AST.Node) ??
            irreversible(node, "a reference must be to an earlier outermost group"),
        ];
      default:
        if (node.type === "CharacterClass" && !node.negate && node.elements.length === 1)
          return ofElement(node.elements[0]!);
        return irreversible(
          node,
          `${node.raw} matches several texts; put it in a group${node.raw === "." ? ", or write \\." : ""}`,
        );
    }
  }

  const parts = ofAlternatives(pattern);
  return { parts, captures: [...captures.values()], positional: unnamed > 0 && unnamed === captures.size, hasSlash };
}

/** Joins the parts. `textOf` gives undefined for a variable without a value. */
export function spell(parts: ExpressionPart[], textOf: (capture: VariableGroup) => string | undefined): string {
  const isGiven = (part: ExpressionPart): boolean => capturesIn(part).some((capture) => textOf(capture) !== undefined);
  const spellPart = (part: ExpressionPart): string =>
    typeof part === "string"
      ? part
      : !Array.isArray(part)
        ? (textOf(part) ?? "")
        : isGiven(part)
          ? spell(part, textOf)
          : "";
  return parts.map(spellPart).join("");
}
