import type { FrameworkParams } from "hrefine";

export type Params = NonNullable<FrameworkParams["params"]>;

const ESCAPES = /(%[0-9a-f]{2})+/gi;

/** A stray "%" stays as typed, as in `parse`. It throws for escapes that are not UTF-8. */
const unescape = (text: string): string => text.replace(ESCAPES, decodeURIComponent);

/** Leaves out a param that no value is spelled as, after telling of it. */
export function unescapeParams(params: Params | null, onBadParam?: (name: string) => void): Params {
  const decoded: Record<string, Params[string]> = {};
  for (const [name, value] of Object.entries(params ?? {})) {
    try {
      decoded[name] = typeof value === "string" ? unescape(value) : value?.map(unescape);
    } catch {
      onBadParam?.(name);
    }
  }
  return decoded;
}
