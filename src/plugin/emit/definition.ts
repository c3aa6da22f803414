// Reads zod's definitions with suspicion: what is not known here leaves the route alone.
import { cut } from "../../errors.js";
import { copySchema, type Check, type Schema } from "../../schema/definition.js";
import { NotCompilable } from "../not-compilable.js";
import { data, type Code } from "./source.js";

/** A schema's definition, or a check's. */
export type Options = Readonly<Record<string, unknown>>;

/** These tell what it is, or are read for every kind. */
const COMMON_OPTIONS = ["type", "check", "checks", "error", "abort", "description"];

/** The definition, once it is known to have no option but the common ones and `known`. */
export function optionsOf(holder: Schema | Check, known: readonly string[]): Options {
  const options = holder._zod.def as unknown as Options;
  const isUnknown = (key: string): boolean =>
    options[key] !== undefined && !COMMON_OPTIONS.includes(key) && !known.includes(key);
  const unknown = Object.keys(options).find(isUnknown);
  if (unknown) throw new NotCompilable(`the compiler does not know zod's option "${unknown}"`);
  return options;
}

/** What a function of zod's or the user's gives, as long as it does not look at its argument. */
export function constantOf(make: (argument: object) => unknown, what: string): unknown {
  const refuse = (): never => {
    throw new NotCompilable(`${what} is a function of its input`);
  };
  return make.length ? refuse() : make(new Proxy({}, { get: refuse, has: refuse, ownKeys: refuse }));
}

/** As long as the engine lets a message be. */
const LONGEST_MESSAGE = 160;

/** The message that a schema or a check states. */
export function messageOf(holder: Schema | Check): Code | undefined {
  const { error } = holder._zod.def as unknown as { error?: (issue: unknown) => unknown };
  if (error === undefined) return undefined;
  const message = typeof error === "function" ? constantOf(error, "an error message") : undefined;
  if (typeof message !== "string") throw new NotCompilable("an error message is not text");
  return data(cut(message, LONGEST_MESSAGE));
}

/** Whether the app's zod lets a schema's message stand for checks that state none, as newer versions do. */
export function coversChecks(schema: Schema): boolean {
  const failing = {
    _zod: { def: {}, onattach: [], check: ({ issues }: { issues: object[] }) => issues.push({ inst: failing }) },
  };
  const probe = copySchema(schema, { checks: [failing], error: () => "covered" });
  // Only `failing` is to speak: not the type, nor a format that is its own first check.
  Object.assign(probe._zod, { parse: (payload: unknown) => payload, check: () => undefined });
  return JSON.stringify(probe["~standard"].validate([])).includes("covered");
}

/** What one check of the app's zod makes of a value. */
export function outcomeOf(check: Check, value: unknown): { passes: boolean; output: unknown } {
  const payload = { value, issues: [] };
  void check._zod.check(payload);
  return { passes: !payload.issues.length, output: payload.value };
}

/** A check like this one, with other options. */
export const variantOf = (check: Check, options: object): Check =>
  new (check._zod as unknown as { constr: new (options: object) => Check }).constr({ ...check._zod.def, ...options });
