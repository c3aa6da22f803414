import { tryUnescape } from "../../escape/text.js";
import type { AddressStep } from "../layout.js";

/** A query or fragment alone goes with any path under its base. */
export function underPath(basePath = ""): AddressStep {
  const startOf = (path: string): string =>
    path
      .split("/", basePath.split("/").length)
      .map((raw) => tryUnescape(raw) ?? raw)
      .join("\n");
  return (address) => (startOf(address.path) === startOf(basePath) ? address : undefined);
}
