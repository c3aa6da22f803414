/** Something from outside the app: a package's export, or a global. `path` leads from the namespace to it. */
export class External {
  constructor(
    readonly source: string,
    readonly path: readonly string[] = [],
  ) {}

  /** Such as `coerce.number`. */
  get name(): string {
    return this.path.join(".");
  }

  member(key: string): External {
    // `import { z }` and `import z` give what `import * as z` does.
    const isZodItself = isZod(this.source) && !this.path.length && (key === "z" || key === "default");
    return isZodItself ? this : new External(this.source, [...this.path, key]);
  }
}

/** The source of the platform's globals. No package can have this name. */
export const GLOBALS = "<globals>";

export const FULL_ENTRY = "hrefine";
export const MINI_ENTRY = "hrefine/mini";
export const FORMATS_ENTRY = "hrefine/formats";

const ZOD_ENTRIES = new Set(["zod", "zod/v4", "zod/mini", "zod/v4-mini", "zod/v4/mini"]);

export const isZod = (source: string): boolean => ZOD_ENTRIES.has(source);

export const isHrefine = (source: string): boolean => source === FULL_ENTRY || source.startsWith("hrefine/");

/** Importing one of these does nothing, and calling it changes no argument. */
export const isKnownPackage = (source: string): boolean => isZod(source) || isHrefine(source);

/** The exports that the plugin looks for, by entry. */
const SOUGHT = new Map([
  [FULL_ENTRY, ["route", "routes", "group", "registry"]],
  [MINI_ENTRY, ["route"]],
  [FORMATS_ENTRY, ["json", "delimited", "brackets"]],
  ["hrefine/interop", ["toSchema", "toRegExp"]],
  ["hrefine/server", ["on", "middleware", "path", "pathPrefix"]],
]);

export const isSought = ({ source, path }: External): boolean => !!SOUGHT.get(source)?.includes(path[0]!);

/** Whether it works on a route's plan and schemas, which a compiled route no longer has. */
export const needsEngine = (external: External): boolean =>
  isSought(external) && external.source !== MINI_ENTRY && external.source !== FORMATS_ENTRY;
