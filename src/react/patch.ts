import type { UrlError } from "hrefine";
import { pathOf, withPath } from "./href.js";
import { isQueryOrFragment, type LenientRoute, type Values } from "./lenient-route.js";
import type { Reading } from "./reading.js";

/** All but the path, where that of a route in the fragment, after "#/" or "#!/", is a path too. */
const BESIDE_PATHS = /\?[^#]*|#(?!!?\/).*/g;

/** What a cleared text, date or number control holds. */
const BLANKS: unknown[] = ["", NaN];

/** An empty list or record is absent too, but takes no null. A required variable takes none of these, and stays. */
const REMOVALS: unknown[] = [null, [], {}, undefined];

/** As `update`, but each value that the schema refuses gives way to its substitute, until there is none. */
function updateWith(route: LenientRoute, href: string, patch: Values, substitute: (value: unknown) => unknown): string {
  try {
    return route.update(href, patch);
  } catch (error) {
    const refused = Object.keys(patch ?? {}).find(
      (name) =>
        (error as Partial<UrlError>).issues?.some(({ path }) => path[0] === name) &&
        substitute(patch[name]) !== patch[name],
    );
    if (!refused) throw error;
    return updateWith(route, href, { ...patch, [refused]: substitute(patch[refused]) }, substitute);
  }
}

function update(route: LenientRoute, href: string, patch: Values | null): string {
  if (patch !== null) {
    // `update` would take undefined for an empty patch, but here it is a function that forgot to return one.
    return updateWith(route, href, patch ?? null, (value) => (BLANKS.includes(value) ? null : value));
  }
  const nulls = Object.fromEntries(route.variables.filter(isQueryOrFragment).map(({ name }) => [name, null]));
  return updateWith(route, href, nulls, (value) => REMOVALS[REMOVALS.indexOf(value) + 1]);
}

/** The router's URL after a patch. It throws where `update` does. */
export function applyPatch(
  route: LenientRoute,
  { href, matched, prefix }: Reading,
  patch: Values | null,
): { href: string; changesPath: boolean } {
  const updated = update(route, prefix + matched, patch);
  // A patch of the host leads out of the prefix, and the URL stays absolute.
  const next = updated.startsWith(`${prefix}/`) ? updated.slice(prefix.length) : updated;
  const changesPath =
    route.variables.some((variable) => !isQueryOrFragment(variable) && patch?.[variable.name] !== undefined) &&
    next.replace(BESIDE_PATHS, "") !== matched.replace(BESIDE_PATHS, "");
  // To a router, another spelling of the path would be another page.
  return { href: changesPath ? next : withPath(next, pathOf(href)), changesPath };
}
