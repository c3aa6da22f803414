import { blame, fail, Failure, issue, limitLength, refuse, type UrlIssue } from "../errors.js";
import { BAD_SEGMENT } from "../escape/path.js";
import { isRecord, MISSING, toText, valueAt } from "../escape/scalar.js";
import { escapeReserved, escapeText } from "../escape/text.js";
import { matchQuery, type Found } from "../match/matcher.js";
import type { Plan } from "./plan.js";

/**
 * What a framework has already split and decoded.
 *
 * @example
 * ```ts
 * const input: FrameworkParams = { params: { id: "7" }, searchParams: { q: "a b" } };
 * route("/users/{id}{?q}").parseParams(input); // => { id: "7", q: "a b" }
 * ```
 * @public
 */
export interface FrameworkParams {
  /** The variables outside the query. `"*"` stands for a variable of several segments. */
  readonly params?: Readonly<Record<string, string | readonly string[] | undefined>> | undefined;
  /** A repeated key is a list. Nested objects are refused where the route reads them. */
  readonly searchParams?: URLSearchParams | Readonly<Record<string, unknown>> | undefined;
}

/** Escapes the framework's values again, so that they take the same way as those of a URL. */
export function matchParams(plan: Plan, input: FrameworkParams, isRead: (key: string) => unknown): Found | Failure {
  if (!isRecord(input)) fail("invalid", "expected { params, searchParams }", plan.template);
  const { params = {}, searchParams = {} }: FrameworkParams = input;
  const found: Found = { raws: [], query: new Map(), tail: "" };
  const issues: UrlIssue[] = [];
  let all = "";
  const textsOf = (value: unknown): string[] => (value == null ? [] : [value].flat().map(toText));

  for (const [key, value] of searchParams instanceof URLSearchParams ? searchParams : Object.entries(searchParams)) {
    if (value == null) continue;
    const raws = found.query.get(key) ?? [];
    found.query.set(key, raws);
    if (!isRead(key)) continue;
    blame(issues, key, () => {
      for (const text of textsOf(value)) {
        all += text;
        raws.push(escapeReserved(text, "query"));
      }
    });
  }
  for (const { name, index, part, multi, glue, whole, removable, operator, readsList } of plan.tree.slots) {
    if (part === "query") continue;
    const value = valueAt(params, name) ?? (multi ? params["*"] : undefined);
    blame(issues, name, () => {
      const texts = textsOf(value);
      const items = multi && typeof value === "string" ? value.split("/") : texts;
      const text = items.join("/");
      all += text;
      if (part === "path" && whole && text && items.some((item) => /^\.\.?$/.test(item))) refuse(BAD_SEGMENT);
      if (!text && operator !== "+" && (part === "path" || !texts.length)) {
        if (!removable) issues.push(issue(MISSING, name));
      } else if (texts.length || !removable) {
        const keepsSyntax = !multi && (part === "host" || part === "scheme" || (readsList && texts.length < 2));
        found.raws[index] = [
          keepsSyntax ? text.replaceAll("%", "%25") : items.map(escapeText).join(multi ? "/" : glue),
        ];
      }
    });
  }
  limitLength(all, plan.maxLength, plan.template);
  return issues.length ? new Failure("invalid", issues) : matchQuery(plan, found);
}
