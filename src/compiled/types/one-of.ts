import { scalarType, type Type } from "./type.js";

/** An enum or a literal. `readers` read those of its values that are not text. */
export function oneOf(values: readonly unknown[], readers: readonly Type["read"][] = [], message?: string): Type {
  const isListed = (value: unknown): boolean => values.includes(value);
  const read = (text: string): unknown =>
    isListed(text) ? text : (values.find((value) => readers.some((reader) => reader(text) === value)) ?? text);
  return {
    ...scalarType(`one of ${values.join(", ")}`, isListed, read, "invalid_value")([], message),
    isFlag: isListed(true),
  };
}
