import type { UrlError } from "../errors.js";

export interface Refusal {
  status: number;
  body: string;
}

export const JSON_TYPE = "application/json";

/** The answer to a URL that failed. zod's other fields stay out: they can hold a bigint, which JSON cannot. */
export function refusalOf({ code, issues }: Pick<UrlError, "code" | "issues">): Refusal {
  const body = JSON.stringify({ issues: issues.map(({ code, path, message }) => ({ code, path, message })) });
  return { status: code === "no_match" ? 404 : code === "too_long" ? 414 : 400, body };
}
