import { fromThrown, type Result, type UrlIssue } from "../errors.js";

/** Unlike the engine's, it meets no async schema. */
export function safely<Data>(action: () => Data): Result<Data> {
  try {
    return { success: true, data: action() };
  } catch (error) {
    return { success: false, error: fromThrown(error) };
  }
}

/** Runs `action`, and adds what it throws to `issues`, under the name of its variable. */
export function blame<Value>(issues: UrlIssue[], name: string, action: () => Value): Value | undefined {
  const { data, error } = safely(action);
  for (const found of error?.issues ?? []) issues.push({ ...found, path: [name, ...found.path] });
  return data;
}
