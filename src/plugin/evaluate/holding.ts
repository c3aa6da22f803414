import { isArray, isFromZod, isPlainObject, partsOf } from "./values.js";

/** What an expression may hold of a constant: some of its objects, themselves or inside fresh ones. */
export interface Holding {
  readonly objects: readonly unknown[];
  /** How many fresh arrays, objects or functions lie around them. Changing those changes no constant. */
  readonly wraps: number;
  /** Whether its type forbids a change, so that a function that is handed it can be trusted. */
  readonly isReadonly: boolean;
}

/** A schema's methods give new schemas, so only an assignment changes one. */
export const isChangeable = (value: unknown): boolean =>
  isArray(value) || isPlainObject(value) || value instanceof Date;

const isObject = (value: unknown): boolean => isChangeable(value) || isFromZod(value);

export const holdingOf = (value: unknown, isReadonly: boolean): Holding => ({
  objects: [value].filter(isObject),
  wraps: 0,
  isReadonly,
});

export const wrapped = (holding: Holding): Holding => ({ ...holding, wraps: holding.wraps + 1 });

function partsAt(object: unknown, key: string | undefined): unknown[] {
  if (isFromZod(object)) return [object];
  return key === undefined
    ? partsOf(object)
    : Object.entries(object!).flatMap(([name, part]) => (name === key ? [part as unknown] : []));
}

/** What its member holds, or any of its members. All that is read from a schema counts as that schema. */
export function inside(holding: Holding, key?: string): Holding {
  if (holding.wraps) return { ...holding, wraps: holding.wraps - 1 };
  return { ...holding, objects: holding.objects.flatMap((object) => partsAt(object, key)).filter(isObject) };
}

/** As after a spread. */
export const copied = (holding: Holding): Holding => wrapped(inside(holding));

export const givesNothing = (): Holding[] => [];
const givesItem = (holding: Holding): Holding[] => [inside(holding)];
export const givesCopy = (holding: Holding): Holding[] => [copied(holding)];
const givesEntries = (holding: Holding): Holding[] => [wrapped(copied(holding))];

export type Gives = (holding: Holding) => Holding[];

const all = (names: string, gives: Gives): [string, Gives][] => names.split(" ").map((name) => [name, gives]);

/** The methods of arrays, objects and dates that change nothing, with what their results hold. */
export const READING_METHODS = new Map([
  ...all("includes indexOf lastIndexOf findIndex some every join keys forEach map flatMap reduce", givesNothing),
  ...all("hasOwnProperty toString toISOString toJSON getTime toLocaleDateString", givesNothing),
  ...all("at find findLast", givesItem),
  ...all("slice filter concat toSorted toReversed values", givesCopy),
  ...all("entries", givesEntries),
]);

/** The same for the platform's functions, and their arguments. */
export const READING_GLOBALS = new Map([
  ...all("Object.keys Object.hasOwn Array.isArray JSON.stringify structuredClone String Boolean", givesNothing),
  ...all("Math.min Math.max URLSearchParams console.log console.info console.warn console.error", givesNothing),
  ...all("Object.values Array.from Set", givesCopy),
  ...all("Object.entries", givesEntries),
  ...all("Object.fromEntries Map", (holding) => [copied(inside(holding))]),
  ...all("Object.freeze", (holding) => [holding]),
]);

export const CHANGING_METHODS = new Set("push pop shift unshift splice sort reverse fill copyWithin".split(" "));

/** For any other method of something fresh. It may give an item, or be a function that is held and gives its result. */
export function givesOfFresh(method: string | undefined): Gives {
  if (method === "sort" || method === "reverse" || method === "splice") return givesCopy;
  return (holding) => [inside(holding), inside(inside(holding))];
}
