import { fail } from "../errors.js";
import { UNBALANCED, unknownOperator } from "./sentences.js";

export const MAX_TEMPLATE_LENGTH = 16_384;

export interface VariableSpec {
  /** Empty for a positional variable. */
  name: string;
  explode: boolean;
  /** What follows the colon: a regular expression, or the RFC's prefix length. */
  modifier: string | undefined;
}

export interface Expression {
  operator: string;
  specs: VariableSpec[];
  position: number;
  end: number;
}

/** Finds the expressions of a template. Routes let a modifier run to the brace; `expand` ends it at a comma. */
export function scan(template: string, isRfc?: boolean): Expression[] {
  if (typeof template !== "string" || template.length > MAX_TEMPLATE_LENGTH) {
    fail("template", `a template is a string of at most ${MAX_TEMPLATE_LENGTH} characters`);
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
      if (!depth) expressions.push(readExpression(template, position, index + 1, isRfc));
    }
  }
  return depth ? fail("template", UNBALANCED, template, position) : expressions;
}

function readExpression(template: string, position: number, end: number, isRfc?: boolean): Expression {
  const body = template.slice(position + 1, end - 1);
  const first = body.charAt(0);
  if (/[=,!@|]/.test(first)) fail("template", unknownOperator(first), template, position + 1);
  const operator = /[+#./;?&]/.test(first) ? first : "";
  const texts = body.slice(operator.length).split(isRfc ? "," : /,(?<!:.*)/s);
  const specs = texts.map((text) => {
    const [, name = "", star, modifier] = /^(.*?)(\*)?(?::(.*))?$/s.exec(text)!;
    return { name, explode: !!star, modifier };
  });
  return { operator, specs, position, end };
}
