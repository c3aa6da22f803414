// Under a rewrite the visitor sees another path than the page's, and Next tells of the page's only by its params.
import { browserOrigin, pathOf, toUrl, withPath } from "../react/href.js";
import type { LenientRoute } from "../react/lenient-route.js";
import { read, type Reading } from "../react/reading.js";
import type { Params } from "./params.js";

/** A route's values in a URL. Where it does not match and the page's params are given, the path comes from those. */
export function readPage(route: LenientRoute, href: string, params: Params | false): Reading | undefined {
  const readAt = (at: string): Reading | undefined => read(route, at, [browserOrigin()]);
  const direct = readAt(href);
  if (direct || !params) return direct;
  const { data } = route.safeParseParams({ params, searchParams: toUrl(href).searchParams });
  // `build` takes the values, but for those of a one-way transform, where it takes the text.
  const built = data && (route.safeBuild(data).data ?? route.safeBuild(params).data);
  const rewritten = built && readAt(withPath(href, pathOf(built)));
  return rewritten ? { ...rewritten, href } : undefined;
}
