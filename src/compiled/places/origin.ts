import { isSameHost, isSamePort } from "../../parts/origin/plain.js";
import type { AddressStep } from "../layout.js";

/** An origin of the template `isNeeded`. One from a base also lets a relative URL pass. */
export const atOrigin =
  (host: string, scheme?: string, isNeeded?: boolean, port?: string): AddressStep =>
  (address) => {
    const isThere =
      address.host === undefined
        ? !isNeeded
        : (!scheme || scheme === address.scheme) && isSamePort(port, address) && isSameHost(host, address);
    return isThere ? address : undefined;
  };
