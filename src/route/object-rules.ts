// What an object schema asks of a route's values together.
import { excerpt, issue, record, type UrlIssue } from "../errors.js";
import { setAt, valueAt } from "../escape/scalar.js";
import type { Recipe } from "../parts/layout.js";
import { definitionOf, isOverwrite, layersOf, type Definition, type Schema } from "../schema/definition.js";
import { synchronous } from "../schema/guard.js";
import { traitsOf, typeOf } from "../schema/inspect.js";
import { failureOf, type Payload } from "../schema/validate.js";
import type { Params } from "./values.js";

/** An object's refinements, over the outputs of its fields. */
export interface Refiner {
  readonly object: Schema;
  readonly checks: NonNullable<Definition["checks"]>;
  /** Each key of the object, with the variable that feeds it. */
  readonly sources: readonly (readonly [key: string, name: string])[];
  /** The outputs of the keys that `bind` fixed. */
  readonly constants?: object;
  /** The refinements expect a transform's output, which only `parse` has. */
  readonly isOneWay: boolean;
}

export interface Rules {
  readonly refiners: readonly Refiner[];
  /** The `z.strictObject` that refuses other keys. */
  readonly strict?: Schema | undefined;
  readonly isFrozen?: boolean | undefined;
}

export const NO_RULES: Rules = { refiners: [] };

export const rulesOf = ({ rules = NO_RULES }: Recipe): Rules => rules as Rules;

/** Takes a `z.object` apart, which may be `.readonly()`. Any other schema has no shape. */
export function takeApart(schema: Schema): { shape: unknown; rules?: Rules } {
  const layers = layersOf(schema).reverse();
  const [object, ...wrappers] = layers as [Schema, ...Schema[]];
  const { shape, catchall } = definitionOf(object);
  if (!shape || wrappers.some((wrapper) => typeOf(wrapper) !== "readonly")) return { shape: null };
  const checks = layers.flatMap((layer) => definitionOf(layer).checks ?? []);
  const strict = catchall && typeOf(catchall) === "never" ? object : undefined;
  if (!checks.length && !strict && !wrappers.length) return { shape };
  const sources = Object.keys(shape).map((key) => [key, key] as const);
  const refiners = checks.length ? [{ object, checks, sources, isOneWay: traitsOf(object).has("oneWay") }] : [];
  return { shape, rules: { refiners, strict, isFrozen: wrappers.length > 0 } };
}

export function setParam(params: Params, name: string, value: unknown): void {
  if (value === undefined) delete params[name];
  else setAt(params, name, value);
}

/** The object that the refinements are given. */
function refinedObject({ sources, constants }: Refiner, params: Params): Params {
  const object: Params = { ...constants };
  for (const [key, name] of sources) {
    const value = valueAt(params, name);
    if (value !== undefined) setParam(object, key, value);
  }
  return object;
}

const continues = (raw: Payload["issues"][number]): unknown => raw.continue;

/** Runs checks on an object whose fields have passed, as zod would. Gives the object as they leave it. */
function runChecks({ object, checks, sources }: Refiner, value: object, issues: UrlIssue[]): object {
  const payload: Payload = { value, issues: [] };
  for (const { _zod: check } of checks) {
    if (!(check.def.when?.(payload as never) ?? payload.issues.every(continues))) continue;
    void synchronous(check.check(payload as never));
  }
  if (!payload.issues.length) return payload.value as object;
  for (const found of failureOf(object, payload).issues) {
    const [key, ...inside] = found.path;
    const name = sources.find(([own]) => own === String(key))?.[1];
    issues.push(name === undefined || name === String(key) ? found : { ...found, path: [name, ...inside] });
  }
  return payload.value as object;
}

export const overwrites = ({ checks }: Refiner): boolean => checks.some(isOverwrite);

/** Adds its faults to `issues`, and keeps in `params` what an `.overwrite` changes. */
export type Refine = (params: Params, issues: UrlIssue[]) => void;

/** `names` are those of all the route's variables. */
export function planRefiner(refiner: Refiner, names: readonly string[]): Refine {
  const { sources, constants } = refiner;
  const changes = overwrites(refiner);
  const isWhole =
    !constants && !changes && sources.length === names.length && sources.every(([key, name]) => key === name);
  return (params, issues) => {
    try {
      const output = runChecks(refiner, isWhole ? params : refinedObject(refiner, params), issues);
      if (changes) for (const [key, name] of sources) setParam(params, name, valueAt(output, key));
    } catch (error) {
      record(issues, sources[0]?.[1] ?? "", error);
    }
  };
}

export function refine(steps: readonly Refine[], params: Params): UrlIssue[] {
  const issues: UrlIssue[] = [];
  for (const step of steps) step(params, issues);
  return issues;
}

/** With `strict`, zod words the issue unless it has only its stock sentence. */
export function strayKeyIssues(keys: string[], strict?: Schema): UrlIssue[] {
  if (!keys.length) return [];
  const own = {
    ...issue(`the template does not name ${keys.slice(0, 3).map(excerpt).join(", ")}`),
    code: "unrecognized_keys",
    keys,
  };
  const raw = {
    code: "unrecognized_keys",
    keys: keys.slice(0, 3),
    input: {},
    inst: strict,
  } as Payload["issues"][number];
  const message = strict && failureOf(strict, { value: {}, issues: [raw] }).issues[0]!.message;
  return [!message || /^(Unrecognized key|Invalid input)/.test(message) ? own : { ...own, message }];
}
