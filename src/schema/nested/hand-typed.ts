// In a union, a member that takes text as it stands wins over one that has to make allowances for hand-typed text.
import { isList, isRecord, itemsOf, valueAt } from "../../escape/scalar.js";
import { isPlainNumber } from "../../values/scalars/number.js";

function isMendedText(input: unknown, text: string): boolean {
  const mended = text.replaceAll(" ", "+");
  if (typeof input === "string") return input !== text && input === mended;
  const isItsNumber = (typeof input === "number" || typeof input === "bigint") && Number(input) === +mended;
  return isItsNumber && !isPlainNumber(text, input);
}

/** Whether `input` was read from text that `other` still holds, by mending its spelling or rounding it. */
export function isMended(input: unknown, other: unknown): boolean {
  if (isRecord(input) && isRecord(other))
    return Object.keys(other).some((key) => isMended(valueAt(input, key), other[key]));
  if (!isList(input) && !isList(other)) return typeof other === "string" && isMendedText(input, other);
  const items = itemsOf(input);
  return itemsOf(other).some((item, index) => isMended(items[index], item));
}
