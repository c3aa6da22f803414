// Routes and formats are made with the plugin's own copy of the library, which is the app's.
import { UrlError } from "../../errors.js";
import { brackets, delimited, json } from "../../formats/index.js";
import { route } from "../../mini.js";
import { NotCompilable } from "../not-compilable.js";
import { External, FORMATS_ENTRY, MINI_ENTRY } from "../source/packages.js";
import { isPrimitive, refuse, toArgument, type Site } from "./values.js";
import { functionWithin } from "./zod.js";

export class PlannedRoute {
  constructor(readonly route: { template: string }) {}
}

/** The error that the app itself would throw where it makes the route. */
export class TemplateError extends NotCompilable {}

/** A call of `delimited`. It is made with the route, so that its errors are the route's. */
class Delimited {
  constructor(readonly separator: unknown) {}
}

const FORMATS = new Map([
  ["json", json],
  ["brackets", brackets],
]);

function toFormat(value: unknown): object | undefined {
  if (value instanceof Delimited) return delimited(value.separator as string);
  return value instanceof External && value.source === FORMATS_ENTRY ? FORMATS.get(value.name) : undefined;
}

export function withTemplateErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof UrlError ? new TemplateError(error.message) : error;
  }
}

function planRoute(args: unknown[], site: Site): PlannedRoute {
  const fault = functionWithin(args);
  if (fault) throw fault;
  return withTemplateErrors(() => {
    const given = toArgument(args, (other) => toFormat(other) ?? refuse(site)) as Parameters<typeof route>;
    return new PlannedRoute(route(...given));
  });
}

export function callHrefine({ source, name }: External, args: unknown[], site: Site): unknown {
  if (source === MINI_ENTRY && name === "route") return planRoute(args, site);
  const isDelimited = source === FORMATS_ENTRY && name === "delimited" && isPrimitive(args[0]);
  return isDelimited ? new Delimited(args[0]) : refuse(site);
}
