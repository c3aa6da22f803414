import { fail, Failure, limitLength, orThrow, safely } from "../errors.js";
import { isSearchParams } from "../escape/scalar.js";
import type { UrlInput } from "../parts/address.js";
import { toTableAddress } from "./address.js";
import { choose, type Choice } from "./choose.js";
import { entryOf, routeOfEntry, type TableEntry } from "./entry.js";
import { createLookup, hitsOfQuery, longestOf } from "./lookup.js";
import { createPlaces } from "./place.js";

const ENTRIES = Symbol();

export const entriesOf = (table: unknown): TableEntry[] => [
  ...(
    (table as { [ENTRIES]?: Map<string, TableEntry> } | undefined)?.[ENTRIES] ??
    fail("template", "expected a table or a registry")
  ).values(),
];

export const templatesOf = (entries: Map<string, TableEntry>): Readonly<Record<string, string>> =>
  Object.freeze(Object.fromEntries([...entries].map(([name, { template }]) => [name, template])));

interface NamedParams {
  name: string;
  params: object;
}

type Chooser = (input: UrlInput) => Choice<TableEntry>;

function createChooser(entries: TableEntry[]): Chooser {
  const places = createPlaces(entries);
  const lookup = createLookup(places);
  const maxLength = longestOf(entries);
  return (input) => {
    if (isSearchParams(input)) return choose(hitsOfQuery(places, input), limitLength(`${input}`, maxLength).length);
    const address = toTableAddress(input, maxLength);
    return choose(lookup(address), address.text.length);
  };
}

/** The members that a table and a registry share, and a function to call when `entries` has changed. */
export function createVerbs(
  entries: Map<string, TableEntry>,
  toParams?: (entry: TableEntry, params: unknown) => unknown,
): [verbs: object, forget: () => void] {
  let chooser: Chooser | undefined;
  const chooseFor: Chooser = (input) => (chooser ??= createChooser([...entries.values()]))(input);

  function parse(input: UrlInput): NamedParams {
    const { entry, params } = chooseFor(input);
    const values = orThrow(params, entry?.template);
    return { name: entry!.name, params: values };
  }

  function build(target: unknown, given?: unknown): string {
    const { name, params } =
      typeof target === "object" && target ? (target as NamedParams) : { name: target, params: given };
    const entry = entryOf(entries, name);
    return routeOfEntry(entry).build(toParams ? toParams(entry, params) : params);
  }

  const verbs = {
    [ENTRIES]: entries,
    get: (name: string) => routeOfEntry(entryOf(entries, name)),
    build,
    href: build,
    parse,
    safeBuild: (target: unknown, params?: unknown) => safely(() => build(target, params)),
    safeParse: (input: UrlInput) => safely(() => parse(input)),
    matches: (input: UrlInput) => safely(() => chooseFor(input).params instanceof Failure).data === false,
  };
  return [verbs, () => (chooser = undefined)];
}
