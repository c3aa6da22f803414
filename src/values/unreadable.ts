import { isList } from "../escape/scalar.js";
import { NOT_UTF8, tryUnescape } from "../escape/text.js";

/**
 * Stands in an input for text that has no value: its escapes are not UTF-8, or it breaks its format. It fails in its
 * own place, so that the nearest `.catch` covers it. A function of the user's gets only `typed`.
 */
export class Unreadable {
  constructor(
    readonly typed: string,
    readonly cause: string,
  ) {}
}

export type Text = string | Unreadable;

export const textOf = (raw: string): Text => tryUnescape(raw) ?? new Unreadable(raw, NOT_UTF8);

/** The first one in an input, at any depth. */
export function findUnreadable(input: unknown): Unreadable | undefined {
  if (typeof input !== "object" || !input) return undefined;
  if (input instanceof Unreadable) return input;
  for (const item of isList(input) ? input : Object.values(input)) {
    const unreadable = findUnreadable(item);
    if (unreadable) return unreadable;
  }
  return undefined;
}
