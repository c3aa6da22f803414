// zod's wrappers. A default is a function, so that each caller gets a value of its own.
import type { UrlIssue } from "../../errors.js";
import type { Type } from "./type.js";

export const optional = (type: Type): Type => ({
  ...type,
  optional: true,
  check: (value, validation) => (value === undefined ? value : type.check(value, validation)),
});

export const nullable = (type: Type): Type => ({
  ...type,
  nullable: true,
  check: (value, validation) => (value === null ? value : type.check(value, validation)),
});

export const withDefault = (type: Type, makeDefault: () => unknown): Type => ({
  ...type,
  optional: true,
  check(value, validation) {
    const output = value === undefined ? value : type.check(value, validation);
    return output === undefined ? makeDefault() : output;
  },
});

/** Inside nested data it `coversAbsence` for `build` too, as a default does. */
export const withCatch = (type: Type, makeFallback: () => unknown, coversAbsence?: boolean): Type => ({
  ...type,
  optional: true,
  check(value, validation) {
    if (!validation.isFromUrl && !(coversAbsence && value === undefined)) return type.check(value, validation);
    const issues: UrlIssue[] = [];
    const output = type.check(value, { ...validation, issues });
    return issues.length ? makeFallback() : output;
  },
});
