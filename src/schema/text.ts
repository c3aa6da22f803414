// Each reader gives the text back where it cannot read it, so that zod reports it and `.catch` can catch it.

import { definitionOf, type Schema } from "./inspect.js";

const significantDigits = (number: string): string | undefined =>
  /[1-9](\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ""))?.[0];

function readNumber(text: string): unknown {
  let whole = 0;
  let index = 0;
  // Up to 15 digits are always exact, and the loop costs less than the engine's conversion.
  for (let digit; index < text.length && (digit = text.charCodeAt(index) - 48) >= 0 && digit < 10; index++)
    whole = whole * 10 + digit;
  if (index && index === text.length && index < 16) return whole;
  const number = +text;
  const isExact =
    /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i.test(text) && significantDigits(text) === significantDigits(`${number}`);
  return isExact ? number : text;
}

/** The bound keeps the time linear: `BigInt` needs more than that for long numbers. */
const readBigInt = (text: string): unknown => (/^-?\d{1,4096}$/.test(text) ? BigInt(text) : text);

const readBoolean = (text: string): unknown =>
  /^(true|1|on|yes)$/i.test(text) || (/^(false|0|off|no)$/i.test(text) ? false : text);

/** A "+" that nobody escaped arrives from a query as a space. */
function readDate(text: string): unknown {
  const [, day, time = "", zone = "", minutes = "00"] =
    /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:(T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|([+-]\d\d)(?::?(\d\d))?))?$/.exec(
      text.replaceAll(" ", "+").toUpperCase(),
    ) ?? [];
  const date = new Date(`${day}${time && time + (zone ? `${zone}:${minutes}` : "Z")}`);
  // Engines roll 30 February over into March.
  return day && !isNaN(+date) && new Date(day).getUTCDate() === +day.slice(-2) ? date : text;
}

export type Reader = (text: string) => unknown;

const READERS: Record<string, Reader | undefined> = {
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,
  date: readDate,
};

/** How to read text by a schema that is no wrapper, union or list. Undefined where text is the value. */
export function readerOf(leaf: Schema): Reader | undefined {
  const values = [...(leaf._zod.values ?? [])].filter((value) => value != null);
  if (values.every((value) => typeof value === "string")) return READERS[definitionOf(leaf).type];
  return (text) => values.find((value) => (READERS[typeof value]?.(text) ?? text) === value) ?? text;
}
