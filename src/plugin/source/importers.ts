import path from "node:path";
import type { Node } from "oxc-parser";
import { isVariable, type App, type Target, type Variable } from "./app.js";
import { packageOf, recent, scriptsIn, type Recent } from "./disk.js";
import type { Module } from "./module.js";
import type { Binding } from "./scope.js";
import { keyOf } from "./syntax.js";

/** A default export is imported under any name, so its file's name is looked for. */
function wordFor({ file }: Module, name: string): string {
  if (name !== "default") return name;
  const { name: stem, dir } = path.parse(file);
  return stem === "index" ? path.basename(dir) : stem;
}

/** They are read from the disk, since a bundler does not know a module's importers while it transforms it. */
function modulesMentioning(word: string, app: App, exporter: Module): Module[] {
  const folders = new Set([packageOf(exporter.file), packageOf(app.entry.file)]);
  const files = [...folders].flatMap((folder) => [...scriptsIn(folder)].filter(([, text]) => text.includes(word)));
  return files.flatMap(([file]) => app.moduleAt(file) ?? []);
}

interface Use {
  readonly node: Node;
  readonly module: Module;
}

/** The expressions of a module that name an import called `name`, itself or as a member of a namespace. */
function usesOfName(module: Module, name: string): Node[] {
  return module.scopes.declared.flatMap(({ link, references }) => {
    if (link?.name === name) return references;
    return (link ? references : []).flatMap(({ parent }) =>
      parent?.type === "MemberExpression" && keyOf(parent.property, parent.computed) === name ? [parent] : [],
    );
  });
}

const isSame = (target: Target | undefined, { binding }: Variable): boolean =>
  isVariable(target) && target.binding === binding;

async function usesIn(module: Module, name: string, variable: Variable, app: App): Promise<Use[]> {
  const uses: Use[] = [];
  for (const node of usesOfName(module, name)) {
    if (isSame(await app.declarationOf(node, module), variable)) uses.push({ node, module });
  }
  return uses;
}

interface Search {
  /** All that the variable is exported as, each with a module that does so. */
  readonly names: ReadonlyMap<string, Module>;
  readonly uses: readonly Use[];
}

async function search(app: App, variable: Variable): Promise<Search> {
  const uses: Use[] = [];
  const names = new Map(variable.module.exportedNames(variable.binding).map((name) => [name, variable.module]));
  for (const [name, exporter] of names) {
    for (const module of new Set(modulesMentioning(wordFor(exporter, name), app, exporter))) {
      uses.push(...(await usesIn(module, name, variable, app)));
      for (const [alias, exported] of module.exports) {
        const isRenamed = alias !== name && ("source" in exported ? exported : exported.link)?.name === name;
        if (isRenamed && isSame(await app.follow(exported, module), variable)) names.set(alias, module);
      }
    }
  }
  return { names, uses };
}

const searches = new WeakMap<Binding, Map<string, Recent<Promise<Search>>>>();

/** Where other modules use an exported variable, in its own package and in that of the module being compiled. */
export async function importsOf(app: App, variable: Variable): Promise<Use[]> {
  const { module, binding } = variable;
  if (!module.exportedNames(binding).length) return [];
  const known = searches.get(binding) ?? new Map<string, Recent<Promise<Search>>>();
  searches.set(binding, known);
  const { names, uses } = await recent(known, packageOf(app.entry.file), () => search(app, variable));
  const all = uses.filter((use) => use.module.file !== path.normalize(app.entry.file));
  // A search by another module found them, and this one depends on them too.
  for (const use of all) app.moduleAt(use.module.file);
  // The module being compiled may differ from its file.
  for (const name of names.keys()) all.push(...(await usesIn(app.entry, name, variable, app)));
  return all;
}
