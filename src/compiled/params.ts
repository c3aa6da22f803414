import { limitLength, refuse, type UrlIssue } from "../errors.js";
import { BAD_SEGMENT, DOT_SEGMENT } from "../escape/path.js";
import { itemsOf, toText, valueAt } from "../escape/scalar.js";
import { escapeText } from "../escape/text.js";
import { escapeLoosely, partsOf, toQuery, type FrameworkParams } from "../route/input.js";
import { blame } from "./blame.js";
import type { Layout, Match } from "./layout.js";
import { entriesOfQuery, entryOf, ownerOf } from "./match.js";
import type { Variable } from "./variable.js";

function toRaw({ name, part, spelling: { glue } }: Variable, params: Record<string, unknown>): string | undefined {
  const splat = typeof params["*"] === "string" ? params["*"].replace(/\/$/, "") : params["*"];
  const value = valueAt(params, name) ?? (glue === "/" ? splat : undefined);
  const raw =
    typeof value === "string" && glue ? escapeLoosely(value) : itemsOf(value).map(toText).map(escapeText).join(glue);
  if (part === "path" && DOT_SEGMENT.test(raw)) refuse(BAD_SEGMENT);
  return raw || (part !== "path" && value != null) ? raw : undefined;
}

/** Escapes the framework's values again, so that they take the same way as those of a URL. */
export function matchParams(layout: Layout, input: FrameworkParams, issues: UrlIssue[]): Match {
  const { template, variables, maxLength } = layout;
  const [params, searchParams] = partsOf(input, layout, {
    params: variables.length > layout.query.length,
    searchParams: layout.query.length > 0,
  });
  const query = toQuery(
    searchParams,
    (key) => !!ownerOf(layout, key),
    (key, write) => blame(layout.lenient ? [] : issues, key, write),
  );
  const entries = entriesOfQuery(layout, query);
  let all = query;
  for (const variable of variables) {
    const raw = variable.key ? undefined : blame(issues, variable.name, () => toRaw(variable, params));
    if (raw !== undefined) entries.push(entryOf(variable, raw));
    all += raw ?? "";
  }
  limitLength(all, maxLength, template);
  return { entries };
}
