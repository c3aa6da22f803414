import { parseSync, type Node, type Program } from "oxc-parser";
import { analyzeScopes, type Binding, type Link, type Scopes } from "./scope.js";
import { isFunction, isTypeOnly, isWritten, keyOf, namesIn, unwrap, type AnyFunction } from "./syntax.js";

const TYPESCRIPT_FILE = /\.[cm]?ts$/;
const LINE_BREAK = /\r\n?|\n/;

/** One file of the app, parsed. */
export class Module {
  readonly program: Program;
  readonly syntaxError: string | undefined;
  readonly scopes: Scopes;
  /** A variable of its own, or what it passes on from another module. */
  readonly exports = new Map<string, Binding | Link>();
  /** The sources of `export * from`. */
  readonly starSources: string[] = [];

  constructor(
    readonly file: string,
    readonly source: string,
  ) {
    // Many apps have JSX in .js files.
    const lang = TYPESCRIPT_FILE.test(file) ? "ts" : file.endsWith(".tsx") ? "tsx" : "jsx";
    const { program, errors } = parseSync(file, source, { lang, sourceType: "module", preserveParens: false });
    this.program = program;
    this.syntaxError = errors[0]?.message;
    this.scopes = analyzeScopes(program);
    for (const statement of program.body) if (!isTypeOnly(statement)) this.#addExports(statement);
  }

  bindingOf(identifier: Node): Binding | undefined {
    return this.scopes.bindings.get(identifier);
  }

  bindingsIn(pattern: Node | null): Binding[] {
    return namesIn(pattern).flatMap((identifier) => this.bindingOf(identifier) ?? []);
  }

  /** The variables that a statement declares. */
  declaredBy(statement: Node): Binding[] {
    if (statement.type === "VariableDeclaration")
      return statement.declarations.flatMap(({ id }) => this.bindingsIn(id));
    return "id" in statement ? this.bindingsIn(statement.id) : [];
  }

  exportedNames(binding: Binding): string[] {
    return [...this.exports].flatMap(([name, exported]) => (exported === binding ? name : []));
  }

  /** A name for the plugin's own use, which the module has nowhere. */
  freeName(word: string): string {
    const name = `hrefine$${word}`;
    return this.source.includes(name) ? this.freeName(`${word}$`) : name;
  }

  textOf({ start, end }: Node): string {
    return this.source.slice(start, end);
  }

  /** The line counts from 1 and the column from 0, as bundlers have them. */
  positionOf({ start }: Node): { line: number; column: number } {
    const lines = this.source.slice(0, start).split(LINE_BREAK);
    return { line: lines.length, column: lines.at(-1)!.length };
  }

  #addExports(statement: Node): void {
    switch (statement.type) {
      case "ExportAllDeclaration": {
        const { exported, source } = statement;
        if (exported) this.exports.set(keyOf(exported, false)!, { source: source.value, name: "*" });
        else this.starSources.push(source.value);
        break;
      }
      case "ExportDefaultDeclaration": {
        const [named] = this.declaredBy(statement.declaration);
        this.exports.set("default", named ?? { name: "default", declaration: statement, references: [] });
        break;
      }
      case "ExportNamedDeclaration": {
        const { declaration, specifiers, source } = statement;
        for (const binding of declaration ? this.declaredBy(declaration) : []) this.exports.set(binding.name, binding);
        for (const { local, exported } of specifiers.filter((specifier) => !isTypeOnly(specifier))) {
          const target = source ? { source: source.value, name: keyOf(local, false)! } : this.bindingOf(local);
          if (target) this.exports.set(keyOf(exported, false)!, target);
        }
      }
    }
  }
}

/** What a `const` or a default export is set to. For `const { a } = b` that is `b`. */
export function initializerOf({ declaration, isRedeclared }: Binding): Node | undefined {
  if (isRedeclared) return undefined;
  if (declaration.type === "ExportDefaultDeclaration") return declaration.declaration;
  if (declaration.type !== "VariableDeclarator") return undefined;
  const { parent, init } = declaration;
  return (parent?.type === "VariableDeclaration" && parent.kind === "const" && init) || undefined;
}

/** The function that a name always stands for. */
export function functionOf(binding: Binding): AnyFunction | undefined {
  const { declaration, isRedeclared, references } = binding;
  if (declaration.type === "VariableDeclarator" && declaration.id.type !== "Identifier") return undefined;
  const node = unwrap(initializerOf(binding) ?? declaration);
  return isFunction(node) && !isRedeclared && !references.some(isWritten) ? node : undefined;
}

const parsed = new Map<string, Module>();

/** A file of constants is read for each module that imports it, and parsed once. */
export function parseModule(file: string, source: string): Module {
  const known = parsed.get(file);
  const module = known?.source === source ? known : new Module(file, source);
  parsed.set(file, module);
  return module;
}
