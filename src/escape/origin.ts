import { excerpt, refuse } from "../errors.js";

/** The special schemes of the URL Standard, which always have a host. */
export const SPECIAL_SCHEME = /^(https?|wss?|ftp)$/i;

export const defaultPort = (scheme: string): string =>
  SPECIAL_SCHEME.test(scheme) ? (scheme === "ftp" ? "21" : /^(http|ws)$/.test(scheme) ? "80" : "443") : "";

/** `URL.parse` is not in Node 20. */
export function tryUrl(text: string, base?: string): URL | undefined {
  try {
    return new URL(text, base);
  } catch {
    return undefined;
  }
}

const refuseAs = (text: string, wanted: string): never => refuse(`${excerpt(text)} is not ${wanted}`);

export const toScheme = (text: string): string =>
  /^(?!(javascript|data|vbscript)$)[a-z][a-z\d+.-]*$/i.test(text)
    ? text.toLowerCase()
    : refuseAs(text, "a safe scheme");

export const toPort = (text: string): string =>
  /^\d+$/.test(text) && +text < 65536 ? String(+text) : refuseAs(text, "a port from 0 to 65535");

/** `URL` drops or splits at some characters without a word, so those are refused first. */
const hostnameOf = (text: string, scheme = "http"): string =>
  (/[\0- /\\?#@%]|]./.test(text) ? undefined : tryUrl(`${scheme}://${text}`)?.hostname) ?? "";

/** A host name or IP address, as `URL` spells it under this scheme. */
export function toHost(text: string, scheme?: string): string {
  const host = hostnameOf(/^(?!\[).*:/s.test(text) ? `[${text}]` : text, scheme);
  return /^(\[.*|\w[\w.-]*)$/.test(host) && !host.includes("..") ? host : refuseAs(text, "a host");
}

/** One label or a part of one. The suffix keeps digits from being read as an IP address. */
export const toLabel = (text: string): string =>
  /^[\w-]+(?=\.x$)/.exec(hostnameOf(`${text}.x`))?.[0] ?? refuseAs(text, "one label of a host");
