import { visitorKeys, type ArrowFunctionExpression, type Function as FunctionNode, type Node } from "oxc-parser";

export type AnyFunction = ArrowFunctionExpression | FunctionNode;

/** Syntax around an expression that leaves its value as it is. */
const WRAPPERS = [
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "ChainExpression",
] as const;

type Wrapper = Extract<Node, { type: (typeof WRAPPERS)[number] }>;

/** The rest of TypeScript's own syntax is gone when the app runs. */
const RUNNING_TYPESCRIPT = new Set<string>([
  ...WRAPPERS,
  "TSEnumDeclaration",
  "TSEnumBody",
  "TSEnumMember",
  "TSModuleDeclaration",
  "TSModuleBlock",
  "TSParameterProperty",
  "TSExportAssignment",
  "TSImportEqualsDeclaration",
  "TSQualifiedName",
]);

export const isWrapper = (node: Node): node is Wrapper => (WRAPPERS as readonly string[]).includes(node.type);

export const unwrap = (node: Node): Node => (isWrapper(node) ? unwrap(node.expression) : node);

/** An expression with the wrappers around it. */
export const outermost = (node: Node): Node => (node.parent && isWrapper(node.parent) ? outermost(node.parent) : node);

export const isFunction = (node: Node): node is AnyFunction =>
  node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression" || node.type === "FunctionDeclaration";

export const isTypeOnly = (node: Node): boolean =>
  (node.type.startsWith("TS") && !RUNNING_TYPESCRIPT.has(node.type)) ||
  ("importKind" in node && node.importKind === "type") ||
  ("exportKind" in node && node.exportKind === "type");

/** Visits all that runs, parents first, and gives each node its `parent`. */
export function walk(node: Node, visit: (node: Node) => void): void {
  visit(node);
  for (const key of visitorKeys[node.type] ?? []) {
    const children = (node as unknown as Record<string, Node | null | (Node | null)[]>)[key];
    for (const child of Array.isArray(children) ? children : [children]) {
      if (!child || isTypeOnly(child)) continue;
      child.parent = node;
      walk(child, visit);
    }
  }
}

export function enclosing<Found extends Node>(node: Node, test: (node: Node) => node is Found): Found | undefined;
export function enclosing(node: Node, test: (node: Node) => boolean): Node | undefined;
export function enclosing({ parent }: Node, test: (node: Node) => boolean): Node | undefined {
  return !parent || test(parent) ? (parent ?? undefined) : enclosing(parent, test);
}

export const contains = (outer: Node, inner: Node): boolean => outer.start <= inner.start && inner.end <= outer.end;

/** The name in `a.name`, `a["name"]` or `{ name: … }`, where the text alone tells it. */
export function keyOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

/** The identifiers that a pattern such as `{ a, b: [c] }` declares. */
export function namesIn(pattern: Node | null): (Node & { name: string })[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(namesIn);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "Property":
      return namesIn(pattern.value);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "TSParameterProperty":
      return namesIn(pattern.parameter);
    default:
      return [];
  }
}

/** Whether the expression is assigned to, counted up or down, or deleted. */
export function isWritten(expression: Node): boolean {
  const node = outermost(expression);
  const { parent } = node;
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return parent.left === node;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return parent.value === node && parent.parent?.type === "ObjectPattern";
    default:
      return parent?.type === "UpdateExpression" || parent?.type === "ArrayPattern" || parent?.type === "RestElement";
  }
}
