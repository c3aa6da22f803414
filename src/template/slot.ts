import { fail } from "../errors.js";
import { escapeLiteral, type Part } from "../escape/text.js";
import type { Expression, VariableSpec } from "./scan.js";
import { BAD_PATTERN, PREFIX } from "./sentences.js";
import type { Slot } from "./tree.js";

function compileConstraint(source: string, template: string, position: number): RegExp {
  if (/^\d+(,|$)/.test(source)) fail("template", PREFIX, template, position);
  // Unicode mode gives \p{L}, but rejects everyday escapes such as \_ that plain mode takes.
  for (const flags of source ? ["u", ""] : []) {
    try {
      // Compiled alone first, so that "a)|(b" cannot break out of the anchors.
      return new RegExp(`^(?:${new RegExp(source, flags).source})$`, flags);
    } catch {
      // The next mode may take it.
    }
  }
  return fail("template", BAD_PATTERN, template, position);
}

export function createSlot(
  template: string,
  { operator, position }: Expression,
  { name: written, explode, modifier }: VariableSpec,
  part: Part,
  index: number,
): Slot {
  const name = written || String(index);
  const inPath = part === "path";
  const inQuery = part === "query";
  const optional = !!operator && operator !== "+";
  const prefix = inPath && optional ? (operator === ";" ? `;${escapeLiteral(name)}` : operator) : "";
  const spread = inQuery ? "&" : !inPath ? "," : operator === ";" ? `${prefix}=` : prefix || "/";
  const glue = explode || !written ? spread : ",";
  return {
    name,
    part,
    index,
    position,
    positional: !written,
    operator,
    explode,
    constraint: modifier,
    pattern: modifier === undefined ? undefined : compileConstraint(modifier, template, position),
    prefix,
    glue,
    optional,
    removable: optional || (!inPath && part !== "host"),
    whole: false,
    multi: inPath && (operator === "+" || (explode && glue === "/")),
    takesList: explode || (inQuery && !!written),
    readsList: explode && (optional || !inPath),
    isSet: false,
  };
}
