import { cut, fail } from "../errors.js";
import { badName, UNBALANCED, unknownOperator } from "./sentences.js";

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

/** Anything outside ASCII counts as a letter, because the compiler cannot tell letters from the rest. */
const NAME = /^(?![.-])(?!.*\.(\.|$))([\w.\x80-\uffff-]|%[\da-f]{2})+$/i;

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
    // Express writes an optional segment as {/:id}, which would read as a positional with a constraint.
    const isPositional = !name && texts.length < 2 && !/^[a-z_]\w*$/i.test(modifier ?? "");
    if (!isPositional && !NAME.test(name)) fail("template", badName(cut(body, 60)), template, position + 1);
    return { name, explode: !!star, modifier };
  });
  return { operator, specs, position, end };
}
