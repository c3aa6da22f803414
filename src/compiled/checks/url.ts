import { tryUrl } from "../../escape/origin.js";
import type { Check } from "../types/type.js";
import { matches, textFormat } from "./pattern.js";

/** The options of `z.url()`, and two rules that only newer versions of zod have. */
export interface UrlRules {
  readonly hostname?: RegExp;
  readonly protocol?: RegExp;
  readonly normalize?: boolean;
  /** "http:example.com" is refused. */
  readonly needsSlashes?: boolean;
  /** The output loses its tabs and line breaks, as `URL` ignores them. */
  readonly dropsBreaks?: boolean;
}

const HTTP_WITH_SLASHES = /^https?:\/\//i;
const TABS_AND_BREAKS = /[\t\n\r]/g;

export function url(rules: UrlRules = {}, message = "expected a URL"): Check<string> {
  const { hostname, protocol, normalize, needsSlashes, dropsBreaks } = rules;
  function isUrl(text: string): boolean {
    const parsed = tryUrl(text);
    if (!parsed || (needsSlashes && !HTTP_WITH_SLASHES.test(text))) return false;
    return (
      (!hostname || matches(parsed.hostname, hostname)) &&
      (!protocol || matches(parsed.protocol.slice(0, -1), protocol))
    );
  }
  const tidy = (text: string): string =>
    normalize ? new URL(text).href : dropsBreaks ? text.replace(TABS_AND_BREAKS, "") : text;
  return { ...textFormat((text) => isUrl(text.trim()), message), change: (text) => tidy(text.trim()) };
}
