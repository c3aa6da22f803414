import fs from "node:fs";
import path from "node:path";
import type { Node } from "oxc-parser";
import { isAppSource } from "../options.js";
import { initializerOf, Module, parseModule } from "./module.js";
import { External, GLOBALS, isKnownPackage, isSought, isZod } from "./packages.js";
import type { Binding, Link } from "./scope.js";
import { isTypeOnly, keyOf, unwrap } from "./syntax.js";

/** The bundler's own resolver, so that aliases mean what they mean in the build. It gives a file's path. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>;

export interface Variable {
  readonly module: Module;
  readonly binding: Binding;
}

/** What a name leads to. A `Module` stands for its namespace. */
export type Target = Variable | Module | External;

export const isVariable = (target: Target | undefined): target is Variable => !!target && "binding" in target;

function readModule(file: string): Module | undefined {
  if (!fs.existsSync(file)) return undefined;
  const text = fs.readFileSync(file, "utf8");
  const module = parseModule(file, file.endsWith(".json") ? `export default ${text}` : text);
  return module.syntaxError ? undefined : module;
}

/** The app's modules, as seen from the one that is being compiled. */
export class App {
  readonly #modules = new Map<string, Module | undefined>();
  readonly #imports = new Map<Module, Map<string, Module | undefined>>();

  constructor(
    readonly entry: Module,
    private readonly resolve: Resolve,
  ) {
    this.#modules.set(path.normalize(entry.file), entry);
  }

  /** The other files that were read. A change in one of them can change the result. */
  get readFiles(): string[] {
    return [...this.#modules.keys()].slice(1);
  }

  /** Those of them that the entry's imports lead to. */
  get importedFiles(): string[] {
    const reached = new Set([this.entry]);
    for (const importer of reached) {
      for (const module of this.#imports.get(importer)?.values() ?? []) if (module) reached.add(module);
    }
    return [...reached].slice(1).map(({ file }) => file);
  }

  moduleAt(file: string): Module | undefined {
    if (!this.#modules.has(file)) this.#modules.set(file, readModule(file));
    return this.#modules.get(file);
  }

  /** Undefined for a package, and for what is no script. */
  async load(source: string, importer: Module): Promise<Module | undefined> {
    if (isKnownPackage(source)) return undefined;
    const imports = this.#imports.get(importer) ?? new Map<string, Module | undefined>();
    this.#imports.set(importer, imports);
    if (!imports.has(source)) {
      const file = await this.resolve(source, importer.file).catch(() => undefined);
      imports.set(source, file && isAppSource(file) ? this.moduleAt(path.normalize(file)) : undefined);
    }
    return imports.get(source);
  }

  /** Follows imports and re-exports to where the thing is declared. */
  async follow(start: Binding | Link, module: Module, seen = new Set<unknown>()): Promise<Target | undefined> {
    if (seen.has(start)) return undefined;
    seen.add(start);
    if ("declaration" in start) return start.link ? this.follow(start.link, module, seen) : { module, binding: start };
    const namespace = (await this.load(start.source, module)) ?? new External(start.source);
    return start.name === "*" ? namespace : this.exportOf(namespace, start.name, seen);
  }

  async exportOf(namespace: Module | External, name: string, seen = new Set<unknown>()): Promise<Target | undefined> {
    if (namespace instanceof External) return namespace.member(name);
    const exported = namespace.exports.get(name);
    if (exported) return this.follow(exported, namespace, seen);
    if (name === "default" || seen.has(namespace)) return undefined;
    seen.add(namespace);
    // Any package might have the name, so one counts only where no file of the app has it.
    let guess: External | undefined;
    for (const source of namespace.starSources) {
      const found = await this.follow({ source, name }, namespace, seen);
      if (found && (!(found instanceof External) || isSought(found))) return found;
      if (found && (!guess || isZod(found.source))) guess = found;
    }
    return guess;
  }

  /** What a name, or a member of a namespace, stands for. */
  async declarationOf(expression: Node, module: Module, seen = new Set<Binding>()): Promise<Target | undefined> {
    const node = unwrap(expression);
    if (node.type === "MemberExpression") {
      return this.#memberOf(await this.targetOf(node.object, module, seen), keyOf(node.property, node.computed));
    }
    if (node.type !== "Identifier") return undefined;
    const binding = module.bindingOf(node);
    return binding ? this.follow(binding, module) : new External(GLOBALS, [node.name]);
  }

  /** The same, seeing through `const alias = name`. */
  async targetOf(expression: Node, module: Module, seen = new Set<Binding>()): Promise<Target | undefined> {
    const target = await this.declarationOf(expression, module, seen);
    if (!isVariable(target) || seen.has(target.binding)) return target;
    return (await this.#aliased(target, seen.add(target.binding))) ?? target;
  }

  /** Whether loading `module` loads `other`, by any road. */
  async imports(module: Module, other: Module): Promise<boolean> {
    const reached = new Set([module]);
    for (const importer of reached) {
      for (const source of loadedSources(importer)) {
        const imported = await this.load(source, importer);
        if (imported === other) return true;
        if (imported) reached.add(imported);
      }
    }
    return false;
  }

  async #memberOf(owner: Target | undefined, key: string | undefined): Promise<Target | undefined> {
    return owner && !isVariable(owner) && key !== undefined ? this.exportOf(owner, key) : undefined;
  }

  async #aliased({ module, binding }: Variable, seen: Set<Binding>): Promise<Target | undefined> {
    const initializer = initializerOf(binding);
    const target = initializer && (await this.targetOf(initializer, module, seen));
    const { declaration } = binding;
    if (declaration.type !== "VariableDeclarator" || declaration.id.type === "Identifier") return target;
    for (const property of declaration.id.type === "ObjectPattern" ? declaration.id.properties : []) {
      if (property.type === "Property" && module.bindingOf(property.value) === binding) {
        return this.#memberOf(target, keyOf(property.key, property.computed));
      }
    }
    return undefined;
  }
}

/** The sources that a module loads before it runs. An import that only types use is none. */
function loadedSources(module: Module): string[] {
  return module.program.body.flatMap((statement) => {
    if (!("source" in statement) || !statement.source || isTypeOnly(statement)) return [];
    const specifiers = statement.type === "ImportDeclaration" ? statement.specifiers : [];
    const isUsed = specifiers.some(({ local }) => module.bindingOf(local)?.references.length);
    return isUsed || !specifiers.length ? statement.source.value : [];
  });
}
