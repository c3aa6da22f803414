import type { CallExpression, Node, Program } from "oxc-parser";
import { enclosing, isFunction, keyOf, namesIn, walk } from "./syntax.js";

/** An export of another module. The name `*` stands for its namespace. */
export interface Link {
  readonly source: string;
  readonly name: string;
}

export interface Binding {
  readonly name: string;
  /** The declarator, function, enum or import specifier. A parameter has its pattern. */
  readonly declaration: Node;
  /** Types are left out: they are gone when the app runs. */
  readonly references: Node[];
  /** Set for an import. */
  readonly link?: Link | undefined;
  /** As when an enum merges with another. */
  isRedeclared?: boolean;
}

export interface Scopes {
  /** For each identifier that declares or names a variable. A global has none. */
  readonly bindings: ReadonlyMap<Node, Binding>;
  readonly declared: readonly Binding[];
  readonly topLevel: readonly Binding[];
  readonly calls: readonly CallExpression[];
  readonly hasJsx: boolean;
}

const VAR_SCOPES = new Set(["Program", "StaticBlock", "TSModuleBlock"]);
const BLOCK_SCOPES = new Set(["BlockStatement", "ForStatement", "ForInStatement", "ForOfStatement", "SwitchStatement"]);

const holdsVars = (node: Node): boolean => isFunction(node) || VAR_SCOPES.has(node.type);
const holdsConsts = (node: Node): boolean => holdsVars(node) || BLOCK_SCOPES.has(node.type);

type Declare = (pattern: Node | null, scope: Node | undefined, declaration: Node, link?: Link) => void;

function importedName(specifier: Node): string {
  if (specifier.type === "ImportSpecifier") return keyOf(specifier.imported, false)!;
  return specifier.type === "ImportDefaultSpecifier" ? "default" : "*";
}

function declareNames(node: Node, declare: Declare): void {
  if (isFunction(node)) for (const parameter of node.params) declare(parameter, node, parameter);
  switch (node.type) {
    case "VariableDeclaration": {
      const scope = enclosing(node, node.kind === "var" ? holdsVars : holdsConsts);
      return node.declarations.forEach((declarator) => declare(declarator.id, scope, declarator));
    }
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSImportEqualsDeclaration":
      return declare(node.id, enclosing(node, holdsConsts), node);
    case "FunctionExpression":
    case "ClassExpression":
      return declare(node.id, node, node);
    case "TSEnumMember":
      return declare(node.id, node.parent ?? undefined, node);
    case "CatchClause":
      return declare(node.param, node, node);
    case "ImportSpecifier":
    case "ImportDefaultSpecifier":
    case "ImportNamespaceSpecifier": {
      const statement = enclosing(node, (outer) => outer.type === "ImportDeclaration")!;
      const link = { source: statement.source.value, name: importedName(node) };
      return declare(node.local, statement.parent ?? undefined, node, link);
    }
  }
}

/** Tells a variable from the same word as a key, a label or an export's name. */
function namesVariable(node: Node): node is Node & { name: string } {
  const parent = node.parent!;
  if (node.type === "JSXIdentifier") {
    return parent.type === "JSXOpeningElement" || (parent.type === "JSXMemberExpression" && parent.object === node);
  }
  if (node.type !== "Identifier") return false;
  if ("key" in parent && parent.key === node) return "computed" in parent && parent.computed;
  switch (parent.type) {
    case "MemberExpression":
      return parent.computed || parent.object === node;
    case "ExportSpecifier":
      return parent.local === node && !(parent.parent && "source" in parent.parent && parent.parent.source);
    case "TSQualifiedName":
      return parent.left === node;
    case "ImportSpecifier":
    case "ExportAllDeclaration":
    case "MetaProperty":
      return false;
    default:
      return !("label" in parent);
  }
}

/** Finds the variable that each name in a module stands for. */
export function analyzeScopes(program: Program): Scopes {
  const scopes = new Map<Node | undefined, Map<string, Binding>>();
  const bindings = new Map<Node, Binding>();
  const declared: Binding[] = [];
  const calls: CallExpression[] = [];
  const uses: (Node & { name: string })[] = [];
  let hasJsx = false;

  const declare: Declare = (pattern, scope, declaration, link) => {
    const names = scopes.get(scope) ?? new Map<string, Binding>();
    scopes.set(scope, names);
    for (const identifier of namesIn(pattern)) {
      const { name } = identifier;
      const earlier = names.get(name);
      const binding = earlier ?? { name, declaration, references: [], link };
      if (earlier) earlier.isRedeclared = true;
      else declared.push(binding);
      names.set(name, binding);
      bindings.set(identifier, binding);
    }
  };

  walk(program, (node) => {
    declareNames(node, declare);
    if (node.type === "CallExpression") calls.push(node);
    hasJsx ||= node.type.startsWith("JSX");
    if (!bindings.has(node) && namesVariable(node)) uses.push(node);
  });

  for (const use of uses) {
    const scope = enclosing(use, (node) => !!scopes.get(node)?.has(use.name));
    const binding = scope && scopes.get(scope)!.get(use.name);
    if (!binding) continue;
    binding.references.push(use);
    bindings.set(use, binding);
  }
  return { bindings, declared, topLevel: [...(scopes.get(program)?.values() ?? [])], calls, hasJsx };
}
