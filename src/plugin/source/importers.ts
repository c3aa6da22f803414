import fs from "node:fs";
import path from "node:path";
import type { Node } from "oxc-parser";
import { SCRIPT_FILE } from "../options.js";
import { isVariable, type App, type Target, type Variable } from "./app.js";
import type { Module } from "./module.js";
import { keyOf } from "./syntax.js";

/** Tools' folders and output, and files that are in no bundle. */
const NOT_THE_APP = /^(\.|(node_modules|dist|out|coverage|__tests__)$)|\.(test|spec|stories|d)\.\w+$/;

/** One build reads the files once, and a development server reads them again after an edit. */
const FRESH_FOR_MS = 3000;

const listings = new Map<string, { readAt: number; texts: Map<string, string> }>();

/** Such as a database's folder, which belongs to another user. */
function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

function readScripts(folder: string, texts = new Map<string, string>()): Map<string, string> {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    const isWanted = entry.isDirectory() || (entry.isFile() && SCRIPT_FILE.test(file));
    if (!isWanted || NOT_THE_APP.test(entry.name) || !isReadable(file)) continue;
    if (entry.isDirectory()) readScripts(file, texts);
    else texts.set(file, fs.readFileSync(file, "utf8"));
  }
  return texts;
}

function scriptsIn(folder: string): Map<string, string> {
  const known = listings.get(folder);
  if (known && Date.now() - known.readAt < FRESH_FOR_MS) return known.texts;
  const texts = readScripts(folder);
  listings.set(folder, { readAt: Date.now(), texts });
  return texts;
}

/** The nearest folder with a package.json, or else the file's own. */
function packageOf(file: string): string {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, "package.json"))) return folder;
  }
  return path.dirname(file);
}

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
  return [app.entry, ...files.flatMap(([file]) => app.moduleAt(file) ?? [])];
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

/** Where other modules use an exported variable, in its own package and in that of the module being compiled. */
export async function importsOf(app: App, variable: Variable): Promise<Use[]> {
  const uses = new Map<Node, Module>();
  const names = new Map(variable.module.exportedNames(variable.binding).map((name) => [name, variable.module]));
  for (const [name, exporter] of names) {
    for (const module of new Set(modulesMentioning(wordFor(exporter, name), app, exporter))) {
      for (const node of usesOfName(module, name)) {
        if (isSame(await app.declarationOf(node, module), variable)) uses.set(node, module);
      }
      for (const [alias, exported] of module.exports) {
        const isRenamed = alias !== name && ("source" in exported ? exported : exported.link)?.name === name;
        if (isRenamed && isSame(await app.follow(exported, module), variable)) names.set(alias, module);
      }
    }
  }
  return [...uses].map(([node, module]) => ({ node, module }));
}
