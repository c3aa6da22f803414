import { MISSING } from "../../escape/scalar.js";
import { asText, passes, report, type Type } from "../types/type.js";
import { textOfScalar } from "./walk.js";

/** `z.unknown()` and `z.any()`. */
export const anything: Type = { check: (value) => value, read: asText, nullable: true };

/** The same as a key of an object, in the versions of zod that do not let it be missing. */
export const anythingPresent: Type = {
  check: (value, validation) => (value === undefined ? report(validation, "invalid_type", MISSING) : value),
  read: asText,
  nullable: true,
};

/** The `rest` of a strict object. */
export const noOtherKeys = (message = "expected no other keys"): Type => ({
  check: (_, validation) => report({ ...validation, path: validation.path.slice(0, -1) }, "unrecognized_keys", message),
  read: asText,
});

/** JSON has no dates or bigints, so even an exact walk reads them from text. A date's offset may have lost its "+". */
export const textInJson = (type: Type, mendsPluses?: boolean): Type => ({
  ...type,
  readJson(data, reading) {
    const text = textOfScalar(data, reading);
    return text === undefined ? data : type.read(mendsPluses ? text.replaceAll(" ", "+") : text);
  },
});

/** For an object, a tuple or a union whose absent value is more than `{}`. */
export const withEmpty = (type: Type, empty: unknown): Type => ({ ...type, empty });

/** The type of a record's keys, with the issue that zod has for a key that fails. */
export const recordKey = (type: Type, message = "expected another key"): Type => ({
  check: (key, validation) => (passes(type, key) ? key : report(validation, "invalid_key", message)),
  read: asText,
});

/** The same for the keys of an enum, in the versions of zod that call any other key unrecognized. */
export const listedKey = (type: Type, message?: string): Type => ({
  check: (key, validation) => (passes(type, key) ? key : noOtherKeys(message).check(key, validation)),
  read: asText,
});
