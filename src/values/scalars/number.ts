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

/** Decimals may round. A digit before the point may not be lost, and nor may all of them. */
export function readNumber(text: string): number | string {
  const number = DECIMAL.test(text) ? +text : NaN;
  const isSafe = number && Math.abs(number) < 2 ** 53;
  return isSafe || (isFinite(number) && keepsDigits(text, number)) ? orText(text, number) : text;
}
