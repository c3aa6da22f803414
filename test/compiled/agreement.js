import { isDeepStrictEqual } from "node:util";
import { UrlError } from "hrefine/mini";

/** Freezing is part of a value, and so is the order of its keys. */
function described(value) {
  if (typeof value !== "object" || !value) return value;
  if (value instanceof Date) return ["date", +value];
  return [
    value.constructor === Array,
    Object.isFrozen(value),
    Object.entries(value).map(([key, member]) => [key, described(member)]),
  ];
}

export function outcomeOf(call) {
  try {
    const result = call();
    if (result?.error) throw result.error;
    return { value: result };
  } catch (error) {
    if (!(error instanceof UrlError)) throw error;
    return { code: error.code, issues: error.issues };
  }
}

/** Only a message that the schema states has to be the same. */
const faultsOf = (issues, name) =>
  issues
    .filter(({ path }) => path[0] === name)
    .map(({ code, path, message }) => `${code} ${path.join(".")} ${message.startsWith("stated") ? message : ""}`);

/** Versions of zod differ in when the fault of one member speaks for its union. */
const blamesUnion = (issues, name) => issues.some(({ code, path }) => path[0] === name && code === "invalid_union");

/** Past a fault, versions of zod differ in which further checks they run, so one list of faults may go on. */
function isSameFailure(first, second) {
  const names = new Set([...first, ...second].map(({ path }) => path[0]));
  return [...names].every((name) => {
    const [fewer, more] = [faultsOf(first, name), faultsOf(second, name)].sort((a, b) => a.length - b.length);
    return (
      fewer.length > 0 && (fewer.every((fault) => more.includes(fault)) || blamesUnion([...first, ...second], name))
    );
  });
}

export const agree = (expected, actual) =>
  expected.code
    ? expected.code === actual.code && isSameFailure(expected.issues, actual.issues)
    : !actual.code && isDeepStrictEqual(described(expected.value), described(actual.value));
