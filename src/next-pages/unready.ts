import { pathOf } from "../react/href.js";
import { isQueryOrFragment, type LenientRoute } from "../react/lenient-route.js";
import type { Reading } from "../react/reading.js";

/** A route gives its defaults only with a path that fits, so one of these stands in for each variable of the path. */
const STAND_INS = ["1", "a", "00000000-0000-4000-8000-000000000000", "2000-01-01"];

/** The defaults of a page that is rendered once for all its paths, whose URL is then its pattern: "/orders/[id]". */
export function readWithoutPath(route: LenientRoute, href: string): Reading {
  const names = route.variables.filter((variable) => !isQueryOrFragment(variable)).map(({ name }) => name);
  const params = Object.fromEntries(names.map((name) => [name, STAND_INS[0]]));
  for (const standIn of [...STAND_INS.slice(1), undefined]) {
    const { data, error } = route.safeParseParams({ params });
    if (data) {
      const values = Object.fromEntries(Object.entries(data).filter(([name]) => !names.includes(name)));
      return { href, matched: href, prefix: "", values };
    }
    for (const { path } of error.issues) params[String(path[0])] = standIn;
  }
  throw new Error(`${route.template} has no defaults for ${pathOf(href)}: render it once router.isReady`);
}
