import { excerpt, refuse } from "../errors.js";

/** A "+" that nobody escaped arrives as a space, so either one parts the items. */
export function splitAt(text: string, separator: string): string[] {
  const parts = text.split(separator);
  return separator.includes("+") ? parts.flatMap((part) => part.split(separator.replaceAll("+", " "))) : parts;
}

export function join(items: readonly string[], separator: string): string {
  const text = items.join(separator);
  // A separator of several characters can also form where two items meet.
  const spoilt = splitAt(text, separator).findIndex((item, index) => item !== items[index]);
  return spoilt < 0 ? text : refuse(`${excerpt(items[spoilt]!)} would be split at the separator ${excerpt(separator)}`);
}
