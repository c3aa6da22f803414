import type { Node } from "oxc-parser";
import type { Evaluator } from "../evaluate/evaluator.js";
import type { Binding } from "../source/scope.js";
import { enclosing } from "../source/syntax.js";
import { holdsSchema, isInert } from "./effects.js";

const BLOCKS = new Set<string | undefined>(["Program", "BlockStatement"]);

/** The code that a module loses. */
export class Removed extends Set<Node> {
  encloses(node: Node): boolean {
    return !!enclosing(node, (outer) => this.has(outer));
  }

  covers(node: Node): boolean {
    return this.has(node) || this.encloses(node);
  }

  /** The references that are left. */
  usesOf({ references }: Binding): Node[] {
    return references.filter((reference) => !this.encloses(reference));
  }
}

/** A constant or a function that is a statement of its own, and so no export and no loop's variable. */
function isPrivate({ declaration }: Binding): boolean {
  const statement = declaration.type === "VariableDeclarator" ? declaration.parent! : declaration;
  const isRemovable = statement.type === "VariableDeclaration" || statement.type === "FunctionDeclaration";
  return isRemovable && BLOCKS.has(statement.parent?.type);
}

/** Adds the declarations that only removed code used, and the schemas that only types use. */
export async function addUnused(removed: Removed, evaluator: Evaluator): Promise<void> {
  const module = evaluator.app.entry;
  const candidates = module.scopes.declared.filter(isPrivate).reverse();
  for (let size = -1; size < removed.size;) {
    size = removed.size;
    for (const binding of candidates) {
      const { declaration, references } = binding;
      const siblings = declaration.type === "VariableDeclarator" ? module.bindingsIn(declaration.id) : [binding];
      if (removed.covers(declaration) || siblings.some((sibling) => removed.usesOf(sibling).length)) continue;
      const isOurs = references.length > 0 || (await holdsSchema(binding, evaluator));
      if (isOurs && (await isInert(binding, module, evaluator))) removed.add(declaration);
    }
  }
}
