import { orText } from "./tolerance.js";

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const significantDigits = (number: string): string | undefined =>
  /[1-9](\d*[1-9])?/.exec(number.replace(/\.|e.*/gi, ""))?.[0];

const keepsDigits = (text: string, number: number | bigint): boolean =>
  significantDigits(text) === significantDigits(`${number}`);

/** With no "+" in front and no point at the end. */
const PLAIN_DECIMAL = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;

/** Whether reading the text as this number took no allowance for a sign, a trailing point or rounded decimals. */
export const isPlainNumber = (text: string, number: number | bigint): boolean =>
  PLAIN_DECIMAL.test(text) && keepsDigits(text, number);

/** Up to 15 digits are always exact, and adding them up takes a fifth of the time that the general way does. */
function readDigits(text: string): number | undefined {
  let whole = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9 || index > 14) return undefined;
    whole = whole * 10 + digit;
  }
  return text ? whole : undefined;
}

/** Decimals may round. A digit before the point may not be lost, and nor may all of them. */
export function readDecimal(text: string): number | string {
  const number = DECIMAL.test(text) ? +text : NaN;
  const isSafe = number && Math.abs(number) < 2 ** 53;
  return isSafe || (isFinite(number) && keepsDigits(text, number)) ? orText(text, number) : text;
}

export const readNumber = (text: string): number | string => readDigits(text) ?? readDecimal(text);
