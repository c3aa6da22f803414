import { refuse } from "../errors.js";

/** Browsers resolve "%2E" as they do ".", so no escape saves such a segment (URL Standard, section 4.1). */
export const DOT_SEGMENT = /(?<=^|\/)(\.|%2e){1,2}(?=\/|$)/i;

export const BAD_SEGMENT = 'a path segment cannot be empty, "." or ".."';

export const STARTS_WITH_SCHEME = /^[a-z][a-z\d+.-]*:/i;

/** A string of several segments often ends up as a file path, where "\" separates too. */
export const CLIMBS = /(^|[/\\])\.\.([/\\]|$)/;

/** Only `{+x}` may start or end with a slash. */
export const checkSegments = (text: string, operator: string): string =>
  CLIMBS.test(text) || (operator === "+" ? /\/\// : /(^|\/)\.?(\/|$)/).test(text) ? refuse(BAD_SEGMENT) : text;

/** Each empty or dot segment, as the range that it covers. An empty last segment is a trailing slash. */
export const badSegments = (path: string): [from: number, to: number][] =>
  Array.from(path.matchAll(/\/(?=\/)|(^|\/)(\.|%2e){1,2}(?=\/|$)/gi), ({ 0: text, index }) => [
    text[0] === "/" ? index + 1 : index,
    index + text.length,
  ]);
