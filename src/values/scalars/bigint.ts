import { refuse } from "../../errors.js";
import { itemsOf } from "../../escape/scalar.js";
import { orText } from "./tolerance.js";

/** The bound keeps the time linear: `BigInt` needs more than that for long numbers. */
const BIGINT = /^[+-]?\d{1,4096}$/;

export const readBigInt = (text: string): unknown => (BIGINT.test(text) ? orText(text, BigInt(text)) : text);

/** Refuses a bigint, or a list with one, that is too long to be read back. */
export const checkBigInts = (value: unknown): unknown =>
  itemsOf(value).some((item) => typeof item === "bigint" && !BIGINT.test(`${item}`))
    ? refuse("a bigint has at most 4096 digits")
    : value;
