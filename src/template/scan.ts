import { fail } from "../errors.js";
import { UNBALANCED, unknownOperator } from "./sentences.js";

export const MAX_TEMPLATE_LENGTH = 16_384;

export interface VariableSpec {
  /** Empty for a positional variable. */
  name: string;
  /** Undefined for a key that `{?...}` stands for. */
  explode: boolean | undefined;
  /** What follows the colon: a regular expression, or the RFC's prefix length. */
  modifier: string | undefined;
}

export interface Expression {
  operator: string;
  specs: VariableSpec[];
  position: number;
  end: number;
}

/** In a route, a constraint runs to the brace, commas and all. */
function splitBeforeConstraint(list: string): string[] {
  const names = list.split(":", 1)[0]!;
  const texts = names.split(",");
  texts[texts.length - 1] += list.slice(names.length);
  return texts;
}

type ListSplitter = (list: string) => string[];

/** Finds the expressions of a template. `split` parts the variables of one. */
export function scan(template: string, split: ListSplitter = splitBeforeConstraint): Expression[] {
  if (typeof template !== "string" || template.length > MAX_TEMPLATE_LENGTH) {
    fail("template", `a template must be a string of at most ${MAX_TEMPLATE_LENGTH} characters`);
  }
  const expressions: Expression[] = [];
  let depth = 0;
  let position = 0;
  for (let index = 0; index < template.length; index++) {
    const char = template[index];
    if (char === "\\" && depth) index++;
    else if (char === "{" && !depth++) position = index;
    else if (char === "}") {
      if (!depth--) fail("template", UNBALANCED, template, index);
      if (!depth) expressions.push(readExpression(template, position, index + 1, split));
    }
  }
  return depth ? fail("template", UNBALANCED, template, position) : expressions;
}

const NAME_STAR_MODIFIER = /^(.*?)(\*)?(?::(.*))?$/s;

function readExpression(template: string, position: number, end: number, split: ListSplitter): Expression {
  const first = template[position + 1]!;
  if ("=,!@|".includes(first)) fail("template", unknownOperator(first), template, position + 1);
  const operator = "+#./;?&".includes(first) ? first : "";
  const specs = split(template.slice(position + 1 + operator.length, end - 1)).map((text) => {
    const [, name = "", star, modifier] = NAME_STAR_MODIFIER.exec(text)!;
    return { name, explode: !!star, modifier };
  });
  return { operator, specs, position, end };
}
