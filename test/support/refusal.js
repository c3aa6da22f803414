import { expect } from "vitest";

/** The error that `action` throws. */
export function thrown(action) {
  let result;
  try {
    result = action();
  } catch (error) {
    return error;
  }
  return expect.fail(`expected an error, got ${typeof result === "string" ? result : JSON.stringify(result)}`);
}

/** A `UrlError` as its code and the variables that it names: "invalid id slug". */
export function refusal(action) {
  const error = thrown(action);
  if (error.name !== "UrlError") throw error;
  return [error.code, ...new Set(error.issues.flatMap(({ path }) => path.slice(0, 1)))].join(" ");
}
