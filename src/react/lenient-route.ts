import type { AnyRoute, FrameworkParams, Result, Variable } from "hrefine";
import { LENIENT_TWIN } from "../route/lenient-twin.js";

export type Values = Readonly<Record<string, unknown>>;

/** What the hooks and the page readers use of a route. Both `hrefine` and `hrefine/mini` have it. */
export interface LenientRoute extends Pick<AnyRoute, "template" | "variables"> {
  safeParse(href: string): Result<Values>;
  safeParseParams(input: FrameworkParams): Result<Values>;
  safeBuild(values: unknown): Result<string>;
  update(href: string, patch: unknown): string;
}

export function lenientOf(route: AnyRoute): LenientRoute {
  const twin = (route as { [LENIENT_TWIN]?: () => LenientRoute } | undefined)?.[LENIENT_TWIN];
  if (!twin) throw new TypeError("expected a route, from route() or a table's get()");
  return twin();
}

export const isQueryOrFragment = ({ part }: Variable): boolean => part === "query" || part === "fragment";
