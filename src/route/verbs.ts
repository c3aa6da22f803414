import { fail, Failure, limitLength, mismatch, orThrow } from "../errors.js";
import { isSearchParams, valueAt } from "../escape/scalar.js";
import { toAddress, type Address, type UrlInput } from "../parts/address.js";
import { createRawMatch, type RawMatch } from "../parts/part.js";
import type { Texts } from "../values/entry.js";
import { isQueryOrFragment, type VariableCodec } from "../values/variable.js";
import { LACKS_PATH, QUERY_ALONE } from "./input.js";
import { matchParams } from "./params.js";
import type { Plan } from "./plan.js";

/** A part that the template lacks has something to write only where it keeps that of `found`. */
export function writeUrl(plan: Plan, texts: Texts, found?: RawMatch): string {
  const { tree, start, origin, path, query, fragment } = plan;
  const before = found || start === undefined ? origin.write(texts, found) : start;
  let url = path.write(texts, found);
  if (before) url = before + url;
  if (found || tree.query.length) url += query.write(texts, found);
  if (found || tree.fragment) url += fragment.write(texts, found);
  return limitLength(url, plan.maxLength, plan.template);
}

export const buildUrl = (plan: Plan, params: unknown): string => writeUrl(plan, plan.encode(params));

/** What follows the path. */
export const matchRest = (
  { query, fragment }: Pick<Plan, "query" | "fragment">,
  found: RawMatch,
): RawMatch | Failure =>
  !query.match(found)
    ? mismatch("the query differs")
    : fragment.match(found)
      ? found
      : mismatch("the fragment differs");

export function match(plan: Plan, address: Address): RawMatch | Failure {
  const found = createRawMatch(plan.fields.length, address);
  if (!plan.origin.match(found)) return mismatch("the origin differs");
  return plan.path.match(found) ? matchRest(plan, found) : mismatch("the path differs");
}

/** Whether a variable stands before the query, where only a whole URL has a place for it. */
const isBeforeQuery = ({ slots }: VariableCodec): boolean => !slots.every(isQueryOrFragment);

/** Whether a query alone says all that the route asks. */
export const hasOwnPath = ({ variables }: Plan): boolean => !variables.some(isBeforeQuery);

export function locate(plan: Plan, input: UrlInput): RawMatch | Failure {
  if (!isSearchParams(input)) return match(plan, toAddress(input, plan.maxLength, plan.template));
  if (!hasOwnPath(plan)) fail("invalid", LACKS_PATH, plan.template);
  return matchParams(plan, { searchParams: input });
}

/** Text that is canonical already goes straight to the matcher, and only the rest through `URL`. */
export function locateValues(plan: Plan, input: UrlInput): RawMatch | Failure {
  const {
    start,
    path: { capture },
  } = plan;
  if (
    typeof input === "string" &&
    capture &&
    start !== undefined &&
    input.length <= plan.maxLength &&
    (!start || input.startsWith(start))
  ) {
    const found = createRawMatch(plan.fields.length);
    if (capture(start ? input.slice(start.length) : input, found)) return matchRest(plan, found);
  }
  return locate(plan, input);
}

export const decodeMatch = (plan: Plan, found: RawMatch | Failure): object | Failure =>
  found instanceof Failure ? found : plan.decode(found);

export function update(plan: Plan, input: UrlInput, patch: unknown): string {
  const found = orThrow(locate(plan, input), plan.template);
  const texts = plan.encode(patch, found);
  const needsPath = (variable: VariableCodec): boolean =>
    isBeforeQuery(variable) && valueAt(Object(patch) as object, variable.name) != null;
  if (found.outer && (plan.tree.page || !QUERY_ALONE.test(found.outer.text) || plan.variables.some(needsPath)))
    return writeUrl(plan, texts, found);
  // A query alone stays one. Without its "?", an empty one would leave the old query in place.
  const url = (plan.query.write(texts, found) || "?") + plan.fragment.write(texts, found);
  return limitLength(url, plan.maxLength, plan.template);
}
