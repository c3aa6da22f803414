import { MAX_ISSUES } from "../../errors.js";
import { asText, report, runChecks, wrongType, type Check, type Type, type Validation } from "./type.js";

/** Checks an item of a list or a member of an object. A variable that has its fill of issues is checked no further. */
export const checkAt = (key: PropertyKey, type: Type, value: unknown, validation: Validation): unknown =>
  validation.issues.length < MAX_ISSUES ? type.check(value, { ...validation, path: [...validation.path, key] }) : value;

export const array = (item: Type, checks: readonly Check<unknown>[] = [], message?: string): Type => ({
  item,
  isFlag: item.isFlag,
  empty: [],
  read: asText,
  check(value, validation) {
    if (!Array.isArray(value)) return report(validation, "invalid_type", wrongType(value, "a list", message));
    const items = Array.from(value, (each, index) => checkAt(index, item, each, validation));
    return runChecks(checks, items, validation);
  },
});
