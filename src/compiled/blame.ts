import { safely, type UrlIssue } from "../errors.js";

/** Runs `action`, and adds what it throws to `issues`, under the name of its variable. */
export function blame<Value>(issues: UrlIssue[], name: string, action: () => Value): Value | undefined {
  const { data, error } = safely(action);
  for (const found of error?.issues ?? []) issues.push({ ...found, path: [name, ...found.path] });
  return data;
}
