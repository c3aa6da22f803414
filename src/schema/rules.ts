import { blame, fail, type UrlIssue } from "../errors.js";
import { isRecord } from "../escape/scalar.js";
import { fieldOf, type Field } from "./field.js";
import { definitionOf, isSchema, type Schema } from "./inspect.js";
import { runChecks } from "./run.js";

export type Values = Map<string, unknown>;

/** An object's refinements, over the outputs of its fields. */
export type Refiner = (values: Values, issues: UrlIssue[], building: boolean) => void;

/** A route's schema taken apart, so that `extend` and `bind` can put it together again. */
export interface Rules {
  fields: Map<string, Field>;
  refiners: Refiner[];
  strict: boolean;
  /** The object as the user gave it, while it is the route's only schema. It may be compiled. */
  object?: Schema | undefined;
}

export function rulesOf(schema: unknown = {}, template?: string): Rules {
  const object = isSchema(schema) ? schema : undefined;
  const { shape, checks, catchall } = object ? definitionOf(object) : { shape: schema };
  if (!isRecord(shape) || !Object.values(shape).every(isSchema)) {
    fail("template", "a schema is a z.object, or a plain object of zod 4 schemas", template);
  }
  const fields = new Map(Object.entries(shape).map(([name, item]) => [name, fieldOf(item as Schema)]));
  const refine: Refiner = (values, issues, building) => {
    // Refinements expect a transform's output, which only `parse` has.
    if (building && [...fields.values()].some((field) => field.oneWay)) return;
    const names = [...fields.keys()];
    const present = names.filter((name) => values.get(name) !== undefined);
    const input = Object.fromEntries(present.map((name) => [name, values.get(name)]));
    blame(issues, present[0] ?? "", () => {
      const output = new Map(Object.entries(runChecks(checks!, input, issues) as object));
      for (const name of names) values.set(name, output.get(name));
    });
  };
  return {
    fields,
    refiners: checks?.length ? [refine] : [],
    strict: !!catchall && definitionOf(catchall).type === "never",
    object,
  };
}
