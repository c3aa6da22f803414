// Each reader gives the text back where it cannot read it, so that zod reports it and `.catch` can catch it.

const significantDigits = (number: string): string | undefined =>
  /[1-9](\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ""))?.[0];

function readNumber(text: string): unknown {
  const number = +text;
  if (Number.isSafeInteger(number) && `${number}` === text) return number;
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

export const READERS: Record<string, Reader | undefined> = {
  number: readNumber,
  bigint: readBigInt,
  boolean: readBoolean,
  date: readDate,
};
