import path from "node:path";
import type { Node } from "oxc-parser";
import { cut } from "../../errors.js";
import { NotCompilable } from "../not-compilable.js";
import type { App } from "../source/app.js";
import type { Module } from "../source/module.js";
import type { Binding } from "../source/scope.js";
import type { AnyFunction } from "../source/syntax.js";

/** Where an expression is evaluated. */
export interface Context {
  readonly app: App;
  readonly module: Module;
  /** The parameters and constants of the helpers that are being called. */
  readonly locals: ReadonlyMap<Binding, unknown>;
  /** How many such calls there are. */
  readonly depth: number;
  readonly evaluate: (node: Node, context: Context) => Promise<unknown>;
}

/** An expression in its context, for a refusal to point at. */
export interface Site {
  readonly node: Node;
  readonly context: Context;
}

/** A function of the app's. It is only ever interpreted. */
export class Closure {
  constructor(
    readonly node: AnyFunction,
    readonly context: Context,
  ) {}
}

/** A part of a constant that only the running app knows, such as an option's icon. It is an error once it is read. */
export class Unknown {
  constructor(readonly error: NotCompilable) {}
}

const WHITESPACE = /\s+/g;

/** The code in backticks, with its place unless it stands in the module that is being compiled. */
export function quote(node: Node, module: Module, app: App): string {
  const code = `\`${cut(module.textOf(node).replace(WHITESPACE, " "), 50)}\``;
  return module === app.entry ? code : `${code} (${path.basename(module.file)}:${module.positionOf(node).line})`;
}

export const refusal = ({ node, context }: Site, cause: string): NotCompilable =>
  new NotCompilable(`${quote(node, context.module, context.app)} ${cause}`);

export function refuse(site: Site, cause = "cannot be known without running the app"): never {
  throw refusal(site, cause);
}

export function known(value: unknown): unknown {
  if (value instanceof Unknown) throw value.error;
  return value;
}

/** Gives a refusal as a value. */
export async function orUnknown(evaluation: Promise<unknown>): Promise<unknown> {
  try {
    return await evaluation;
  } catch (error) {
    // Another route's template error is only a cause here.
    if (error instanceof NotCompilable) return new Unknown(new NotCompilable(error.message));
    throw error;
  }
}

/** Runs a function of zod's or of the platform's. If it throws, so will the app, and that stays the app's error. */
export function run<Result>(site: Site, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof NotCompilable) throw error;
    return refuse(site, `throws ${String(error)}`);
  }
}

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

export const isArray = (value: unknown): value is unknown[] => Array.isArray(value);

export const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  !isPrimitive(value) && Object.getPrototypeOf(value) === Object.prototype;

/** A schema or a check. No literal of the app's is one, since those are plain. */
export const isFromZod = (value: unknown): value is Record<string, unknown> =>
  !isPrimitive(value) && !isPlainObject(value) && "_zod" in (value as object);

/** A copy to hand to zod or to `route`. `replace` is asked about all that is neither data nor a schema. */
export function toArgument(value: unknown, replace: (other: unknown) => unknown): unknown {
  if (isArray(value)) return value.map((item) => toArgument(item, replace));
  if (isPlainObject(value)) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toArgument(item, replace)]));
  }
  const isData = isPrimitive(known(value)) || value instanceof RegExp || value instanceof Date;
  return isData || isFromZod(value) ? value : replace(value);
}

export const partsOf = (value: unknown): unknown[] =>
  isArray(value) || isPlainObject(value) ? Object.values(value) : [];

/** The first that passes, of a value and all that its arrays and objects hold. */
export function findWithin<Found>(value: unknown, test: (value: unknown) => value is Found): Found | undefined {
  if (test(value)) return value;
  for (const part of partsOf(value)) {
    const found = findWithin(part, test);
    if (found) return found;
  }
  return undefined;
}
