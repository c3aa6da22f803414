import fs from "node:fs";
import path from "node:path";
import { SCRIPT_FILE } from "../options.js";

/** Tools' folders and output, and files that are in no bundle. */
const NOT_THE_APP = /^(\.|(node_modules|dist|out|coverage|__tests__)$)|\.(test|spec|stories|d)\.\w+$/;

/** One build reads the files once, and a development server reads them again after an edit. */
const FRESH_FOR_MS = 3000;

export type Recent<Value> = { readonly madeAt: number; readonly value: Value };

/** Without this, each module of routes would search all the others. */
export function recent<Value>(cache: Map<string, Recent<Value>>, key: string, make: () => Value): Value {
  const known = cache.get(key);
  if (known && Date.now() - known.madeAt < FRESH_FOR_MS) return known.value;
  const value = make();
  cache.set(key, { madeAt: Date.now(), value });
  return value;
}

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

const listings = new Map<string, Recent<Map<string, string>>>();

/** The text of each script under a folder, by its path. */
export const scriptsIn = (folder: string): Map<string, string> => recent(listings, folder, () => readScripts(folder));

/** The nearest folder with a package.json, or else the file's own. */
export function packageOf(file: string): string {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, "package.json"))) return folder;
  }
  return path.dirname(file);
}
