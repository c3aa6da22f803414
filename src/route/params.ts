import { blame, Failure, limitLength, mismatch, refuse, type UrlIssue } from "../errors.js";
import { BAD_SEGMENT, DOT_SEGMENT } from "../escape/path.js";
import { itemsOf, toText, valueAt } from "../escape/scalar.js";
import { escapeText } from "../escape/text.js";
import { createRawMatch, type RawMatch } from "../parts/part.js";
import { spansSegments, type Slot } from "../template/tree.js";
import { escapeLoosely, partsOf, toQuery, type FrameworkParams } from "./input.js";
import type { Plan } from "./plan.js";

function toRaw(slot: Slot, params: Record<string, unknown>): string | undefined {
  const { name, part, kind, glue, whole, operator } = slot;
  const spans = spansSegments(slot);
  // React Router's "*" keeps the URL's trailing slash.
  const splat =
    spans && operator !== "+" && typeof params["*"] === "string" ? params["*"].replace(/\/$/, "") : params["*"];
  const value = valueAt(params, name) ?? (spans ? splat : undefined);
  const isJoined = typeof value === "string" && kind !== "scalar";
  const raw = isJoined
    ? escapeLoosely(value)
    : itemsOf(value)
        .map(toText)
        .map(escapeText)
        .join(spans ? "/" : glue);
  if (part === "path" && whole && DOT_SEGMENT.test(raw)) refuse(BAD_SEGMENT);
  return raw || operator === "+" || (part !== "path" && value != null) ? raw : undefined;
}

/** Escapes the framework's values again, so that they take the same way as those of a URL. */
export function matchParams(plan: Plan, input: FrameworkParams): RawMatch | Failure {
  const { template, tree, variables } = plan;
  const [params, searchParams] = partsOf(input, plan, {
    params: variables.some(({ slots }) => slots.some(({ part }) => part !== "query")),
    searchParams: !!(tree.query.length || (plan.recipe.rules as { strict?: unknown } | undefined)?.strict),
  });
  const issues: UrlIssue[] = [];
  const unread = toQuery(
    searchParams,
    (key) => !!plan.ownerOf(key) || tree.query.some((pair) => pair.key === key),
    (key, write) => blame(plan.recipe.options.lenient ? [] : issues, key, write),
  );
  const found = { ...createRawMatch(0), unread, isSplit: true };
  let all = found.unread;
  for (const slot of tree.slots) {
    const raw = slot.part === "query" ? undefined : blame(issues, slot.name, () => toRaw(slot, params));
    if (raw !== undefined) found.entries[slot.index] = raw;
    all += raw ?? "";
  }
  limitLength(all, plan.maxLength, template);
  if (!plan.query.match(found)) return mismatch("the query differs");
  if (!issues.length) return found;
  const outcome = plan.decode(found);
  const others = outcome instanceof Failure ? outcome.issues : [];
  return new Failure("invalid", [
    ...issues,
    ...others.filter(({ path }) => !issues.some((own) => own.path[0] === path[0])),
  ]);
}
