import { defaultPort } from "../../escape/origin.js";
import { tryUnescape } from "../../escape/text.js";
import type { Origin, Tree } from "../../template/tree.js";
import { insideFragment, splitUrl, type Address } from "../address.js";
import type { Layout } from "../layout.js";
import type { RawMatch, PartStep } from "../part.js";

export const joinOrigin = (
  scheme: string | undefined,
  credentials = "",
  host: string,
  port: string | undefined,
): string => `${scheme ? `${scheme}:` : ""}//${credentials}${host}${port ? `:${port}` : ""}`;

/** A request's Host header counts only where the template asks for an origin. */
export const withClaimedOrigin = (address: Address, needsOrigin: boolean): Address =>
  (needsOrigin && address.host === undefined && address.claimed && splitUrl(address.claimed)) || address;

export const isSamePort = (wanted: string | undefined, { scheme, port }: Address): boolean =>
  (wanted ?? defaultPort(scheme)) === (port || defaultPort(scheme));

/** `URL` leaves the case of a host alone under a scheme that it does not know. */
export const isSameHost = (wanted: string, { host = "" }: Address): boolean =>
  wanted.toLowerCase() === host.toLowerCase();

const ANY_ORIGIN: PartStep = { write: (_, found) => found?.outer!.origin ?? "", match: () => true };

/** An origin without variables, or none. */
export function literalOrigin({ tree, needsOrigin }: Layout): PartStep {
  const { scheme, host: [host] = [], port, credentials } = tree as Origin<never>;
  if (host === undefined) return ANY_ORIGIN;
  const text = joinOrigin(scheme, credentials, host, port);
  return {
    write: (_, found) => found?.outer!.origin ?? text,
    match({ outer }) {
      const address = withClaimedOrigin(outer!, needsOrigin);
      if (address.host === undefined) return !needsOrigin;
      return (!scheme || scheme === address.scheme) && isSamePort(port, address) && isSameHost(host, address);
    },
  };
}

const withoutSlash = (path: string): string | undefined => tryUnescape(path.replace(/\/$/, ""));

/** Under a hash base, all of the page's URL stands before the route's path. */
export function withPage(origin: PartStep, { page }: Tree): PartStep {
  if (!page) return origin;
  const { path, mark } = page;
  const pageOf = ({ outer }: RawMatch): string => outer!.path + (outer!.query && `?${outer!.query}`);
  return {
    write: (texts, found) => origin.write(texts, found) + (found ? pageOf(found) : path) + mark,
    match(found) {
      const outer = found.outer!;
      const { query, fragment } = (found.address = insideFragment(outer, mark));
      Object.assign(found, { unread: query, fragment });
      return origin.match(found) && (!path || withoutSlash(path) === withoutSlash(outer.path));
    },
  };
}
