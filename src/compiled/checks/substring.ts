import type { Check } from "../types/type.js";
import { textFormat } from "./pattern.js";

export const startsWith = (start: string, message?: string): Check<string> =>
  textFormat((text) => text.startsWith(start), message);

export const endsWith = (end: string, message?: string): Check<string> =>
  textFormat((text) => text.endsWith(end), message);

export const includes = (part: string, from?: number, message?: string): Check<string> =>
  textFormat((text) => text.includes(part, from), message);
