import { fail } from "../errors.js";
import { irremovable } from "./sentences.js";
import {
  hasOptionalOperator,
  isSlot,
  mapSlots,
  slotsOf,
  type Piece,
  type Placeholder,
  type Slot,
  type Tree,
} from "./tree.js";

/** What a variable's schema asks of its place. */
export interface SchemaNeeds {
  /** Undefined where the schema does not say, as `z.any()`. */
  readonly holds: "scalar" | "list" | "record" | undefined;
  /** It may have no value and no default. */
  readonly needsRemoval: boolean;
  readonly hasFormat?: boolean;
}

function isWhole({ part, prefix }: Placeholder, run: readonly Piece<Placeholder>[], at: number): boolean {
  if (part !== "path") return (part === "host" ? run : slotsOf(run)).length < 2;
  const next = run[at + 1] ?? "/";
  return prefix === "/" && (isSlot(next) ? next.prefix : next)[0] === "/";
}

/** What stands between the items of an exploded list. */
function spreadOf({ part, operator, prefix }: Placeholder): string {
  if (part === "path") return operator === ";" ? `${prefix}=` : prefix || "/";
  return part === "query" && prefix ? `&${prefix}` : ",";
}

/** Makes each placeholder a slot. */
export const fitTree = (tree: Tree<Placeholder>, needsOf: (index: number) => SchemaNeeds): Tree =>
  mapSlots(tree, (placeholder, index, run, at): Slot => {
    const { name, part, operator, positional, position } = placeholder;
    const { holds, needsRemoval, hasFormat } = needsOf(index);
    const explode = placeholder.explode ?? holds === "list";
    const glue = explode || positional ? spreadOf(placeholder) : ",";
    const whole = isWhole(placeholder, run, at);
    const inPath = part === "path";
    const isOptional = hasOptionalOperator(placeholder);

    const isAlwaysRemovable = isOptional || (!inPath && part !== "host");
    if (needsRemoval && !isAlwaysRemovable && !whole) fail("template", irremovable(name), tree.template, position);

    const isSet = part === "query" && (isOptional ? explode && holds === "record" : isKeyless(tree, placeholder));
    const isList = holds ? holds === "list" : explode && (isOptional || !inPath);
    const hasSlashes = inPath && (operator === "+" || (explode && glue === "/"));
    const kind = isSet ? "set" : isList ? "list" : hasSlashes ? "segments" : "scalar";
    const lead = part === "query" && (kind !== "scalar" || hasFormat) ? "" : placeholder.prefix;
    // With the spread in front, V8 would give each slot a shape of its own.
    return { index, kind, lead, glue, whole, removable: isAlwaysRemovable || needsRemoval, ...placeholder };
  });

/** `?{rest}` and `&{rest}` have no key of their own. */
export const isKeyless = ({ query }: Tree<Placeholder>, placeholder: Placeholder): boolean =>
  query.some(({ lead, value }) => !lead && value[0] === placeholder);
