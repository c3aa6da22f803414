// The formats that zod has a function for, and no pattern. `alphabet` is what the app's version allows in them.
import { safely } from "../../errors.js";
import { tryUrl } from "../../escape/origin.js";
import type { Check } from "../types/type.js";
import { textFormat } from "./pattern.js";

const decodes = (text: string): boolean => safely(() => atob(text)).success;

export const base64 = (alphabet: RegExp, message?: string): Check<string> =>
  textFormat((text) => alphabet.test(text) && text.length % 4 === 0 && decodes(text), message);

const URL_SAFE_ALPHABET = /^[\w-]*$/;

/** One character too many holds no whole byte. */
export const base64url = (message?: string): Check<string> =>
  textFormat((text) => URL_SAFE_ALPHABET.test(text) && text.length % 4 !== 1, message);

export const ipv6 = (alphabet: RegExp, message?: string): Check<string> =>
  textFormat((text) => alphabet.test(text) && !!tryUrl(`http://[${text}]`), message);

function isJwt(token: string, algorithm: string | undefined): boolean {
  const parts = token.split(".");
  const { data: header } = safely(() => JSON.parse(atob(parts[0]!)) as unknown);
  const { typ = "JWT", alg } = Object(header) as { typ?: unknown; alg?: unknown };
  return parts.length === 3 && typ === "JWT" && !!alg && (!algorithm || alg === algorithm);
}

export const jwt = (algorithm?: string, message?: string): Check<string> =>
  textFormat((token) => isJwt(token, algorithm), message);
