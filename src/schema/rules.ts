import type { $ZodCheck } from "zod/v4/core";
import { blame, fail, type UrlIssue } from "../errors.js";
import { isRecord } from "../escape/scalar.js";
import { fieldOf, type Field } from "./field.js";
import { definitionOf, isSchema, type Schema } from "./inspect.js";
import { runChecks } from "./run.js";

export type Values = Map<string, unknown>;

/** An object's refinements, over the outputs of its fields. */
export interface Refiner {
  checks: $ZodCheck<unknown>[];
  /** Each key of the object, with the variable that feeds it or the value that `bind` fixed. */
  sources: [key: string, name: string | undefined, fixed?: unknown][];
  /** The refinements expect a transform's output, which only `parse` has. */
  oneWay: boolean;
}

/** A route's schema taken apart, so that `extend` and `bind` can put it together again. */
export interface Rules {
  fields: Map<string, Field>;
  refiners: Refiner[];
  isStrict: boolean;
  /** The object as the user gave it, while it is the route's only schema. It may be compiled. */
  wholeSchema?: Schema | undefined;
}

export function rulesOf(schema: unknown = {}, template?: string): Rules {
  const wholeSchema = isSchema(schema) ? schema : undefined;
  const { shape, checks, catchall } = wholeSchema ? definitionOf(wholeSchema) : { shape: schema };
  if (!isRecord(shape) || !Object.values(shape).every(isSchema)) {
    fail("template", "a schema is a z.object, or a plain object of zod 4 schemas", template);
  }
  const fields = new Map(Object.entries(shape).map(([name, item]) => [name, fieldOf(item as Schema)]));
  const oneWay = [...fields.values()].some((field) => field.oneWay);
  return {
    fields,
    refiners: checks?.length ? [{ checks, sources: Object.keys(shape).map((name) => [name, name]), oneWay }] : [],
    isStrict: !!catchall && definitionOf(catchall).type === "never",
    wholeSchema,
  };
}

/** The object that the refinements are given. */
export const refinedObject = ({ sources }: Refiner, values: Values): object =>
  Object.fromEntries(
    sources
      .map(([key, name, fixed]) => [key, name === undefined ? fixed : values.get(name)] as const)
      .filter(([, value]) => value !== undefined),
  );

/** Runs the refinements, and keeps in `values` what an `.overwrite` changes. */
export function refine(refiner: Refiner, values: Values, issues: UrlIssue[]): void {
  blame(issues, refiner.sources[0]?.[0] ?? "", () => {
    const output = new Map(Object.entries(runChecks(refiner.checks, refinedObject(refiner, values), issues) as object));
    for (const [key, name] of refiner.sources) if (name !== undefined) values.set(name, output.get(key));
  });
}
