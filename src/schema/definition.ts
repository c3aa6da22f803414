import type { $ZodCheck, $ZodType } from "zod/v4/core";

export type Schema = $ZodType;

export type Check = $ZodCheck<unknown>;

export type Transform = (value: unknown, payload: unknown) => unknown;

/** The parts of zod's definitions that the library reads. */
export interface Definition {
  type: string;
  format?: string;
  coerce?: boolean;
  defaultValue?: unknown;
  checks?: Check[] | undefined;
  innerType?: Schema;
  catchValue?: (context: unknown) => unknown;
  element?: Schema;
  keyType?: Schema;
  valueType?: Schema;
  catchall?: Schema;
  left?: Schema;
  right?: Schema;
  rest?: Schema | null;
  in?: Schema;
  out?: Schema;
  options?: Schema[];
  discriminator?: string;
  items?: Schema[];
  shape?: Record<string, Schema>;
  getter?: () => Schema;
  mode?: string;
  error?: unknown;
  transform?: Transform;
  reverseTransform?: Transform;
}

export type Run = Schema["_zod"]["run"];

export const isSchema = (value: unknown): value is Schema => !!(value as Schema | undefined)?._zod;

export const definitionOf = (schema: Schema): Definition => schema._zod.def as Definition;

/** `.trim()` and its kin, which change the value. */
export const isOverwrite = (check: Check): boolean => check._zod.def.check === "overwrite";

const NO_PARAMETERS = /^[^(=]*\(\)/;

/** Whether a schema's `.catch` function takes zod's context. Its `length` does not count `(...rest)` or `(context = {})`. */
export function catchesByInput(schema: Schema): boolean {
  const { catchValue } = definitionOf(schema);
  return !!catchValue && (catchValue.length > 0 || !NO_PARAMETERS.test(String(catchValue)));
}

/** Copies descriptors, so that the getter behind a default still runs for each use. */
export function copySchema(schema: Schema, changes: object): Schema {
  const descriptors = [schema._zod.def, changes].map((part) => Object.getOwnPropertyDescriptors(part));
  const copy = new schema._zod.constr(Object.defineProperties({}, { ...descriptors[0], ...descriptors[1] }));
  // Under "zod/compile", a copy would be compiled from its definition, which knows nothing of a changed `run`.
  const { run } = copy._zod as { run: Run & { __originalRun?: Run } };
  copy._zod.run = run.__originalRun ?? run;
  return copy;
}

/** A schema, and each one inside it that it only wraps. */
export function layersOf(schema: Schema): Schema[] {
  const { innerType } = definitionOf(schema);
  return innerType ? [schema, ...layersOf(innerType)] : [schema];
}
