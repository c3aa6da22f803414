// What the verbs ask of the objects that they are called with. Nothing here knows a plan.
import { fail } from "../errors.js";
import { isRecord, isSearchParams, itemsOf, toText, valueAt } from "../escape/scalar.js";
import { escapeReserved, escapeText, SYNTAX_OF_QUERY } from "../escape/text.js";

/**
 * What a framework has already split and decoded.
 *
 * @example
 * ```ts
 * const input: FrameworkParams = { params: { id: "7" }, searchParams: { q: "a b" } };
 * route("/users/{id}{?q}").parseParams(input); // => { id: "7", q: "a b" }
 * ```
 * @public
 */
export interface FrameworkParams {
  /** The variables outside the query. `"*"` stands for a variable of several segments. */
  readonly params?: Readonly<Record<string, string | readonly string[] | undefined>> | undefined;
  /** A repeated key is a list. Nested objects are refused where the route reads them. */
  readonly searchParams?: URLSearchParams | Readonly<Record<string, unknown>> | undefined;
}

/** Keeps commas and slashes, which may still part the items of a list. */
export const escapeLoosely = (value: unknown): string => escapeReserved(toText(value), SYNTAX_OF_QUERY);

/** Escapes a framework's pairs again. `attempt` runs the writing of one key, and deals with its refusal. */
export function toQuery(
  searchParams: object,
  readsKey: (key: string) => boolean,
  attempt: (key: string, write: () => void) => void,
): string {
  const pairs: string[] = [];
  const isForm = isSearchParams(searchParams);
  for (const [key, value] of isForm ? searchParams : Object.entries(searchParams)) {
    // What the route does not read may be anything, but `update` keeps the text of a URLSearchParams.
    const isRead = isForm || readsKey(key);
    // A form escapes its commas, and under `brackets` only raw ones part a list.
    const escape = isForm && key.endsWith("]") ? encodeURIComponent : escapeLoosely;
    attempt(key, () => {
      for (const item of itemsOf(value)) pairs.push(`${escapeText(key)}=${isRead ? escape(item as string) : ""}`);
    });
  }
  return pairs.join("&");
}

const NO_PROMISE = "no promise in it";

/** Next hands a page its parts as promises. That is no fault in a part which the route does not read. */
const isPromise = (part: unknown): boolean => typeof (part as { then?: unknown } | undefined)?.then === "function";

/** The two parts of a framework's input, each empty where it is absent. `isRead` says which of them the route reads. */
export function partsOf(
  input: FrameworkParams,
  { template, variables }: { readonly template: string; readonly variables: readonly { readonly name: string }[] },
  isRead: Record<keyof FrameworkParams, boolean>,
): [params: Record<string, unknown>, searchParams: object] {
  const refuseInput = (wanted: string): never =>
    fail("invalid", `expected { params, searchParams }, with ${wanted}`, template);
  const partAt = (key: keyof FrameworkParams): Record<string, unknown> =>
    !isPromise(input[key])
      ? (Object(input[key]) as Record<string, unknown>)
      : isRead[key]
        ? refuseInput(NO_PROMISE)
        : {};
  // A promise is no record.
  if (!isRecord(input)) refuseInput(NO_PROMISE);
  const bare = !(input.params ?? input.searchParams) && variables.find(({ name }) => valueAt(input, name) != null);
  if (bare) refuseInput(`${bare.name} inside one of them`);
  return [partAt("params"), partAt("searchParams")];
}

export const LACKS_PATH = "a URLSearchParams lacks the variables of the path";

/** What `update` leaves without a path, unless its patch needs one. */
export const QUERY_ALONE = /^(\?|$)/;

/** An empty list is what a route without variables takes as a list of values. */
export const toRecord = (params: unknown = {}, template: string): object =>
  typeof params === "object" && params && !(Array.isArray(params) && params.length)
    ? params
    : fail("invalid", "expected an object of values", template);
