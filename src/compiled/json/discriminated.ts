import { isRecord, valueAt } from "../../escape/scalar.js";
import { asText, passes, report, wrongType, type Type } from "../types/type.js";
import { readJson } from "./walk.js";

/** Each member comes with the type of its tag, which it has under `key`. */
export function discriminatedUnion(
  key: string,
  members: readonly (readonly [tag: Type, member: Type])[],
  message?: string,
): Type {
  const memberFor = (readTag: (tag: Type) => unknown): Type | undefined =>
    members.find(([tag]) => passes(tag, readTag(tag)))?.[1];
  return {
    check(value, validation) {
      if (typeof value !== "object" || !value || Array.isArray(value)) {
        return report(validation, "invalid_type", wrongType(value, "an object", message));
      }
      const member = memberFor(() => valueAt(value, key));
      if (member) return member.check(value, validation);
      return report(
        { ...validation, path: [...validation.path, key] },
        "invalid_union",
        message ?? "expected another tag",
      );
    },
    read: asText,
    readJson(data, reading) {
      const sent = isRecord(data) ? valueAt(data, key) : undefined;
      const member =
        sent == null ? undefined : (memberFor(() => sent) ?? memberFor((tag) => readJson(tag, sent, reading)));
      return member ? readJson(member, data, reading) : data;
    },
  };
}
