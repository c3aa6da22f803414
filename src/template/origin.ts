import { fail, inTemplate } from "../errors.js";
import { defaultPort, toHost, toLabel, toPort } from "../escape/origin.js";
import { forbid, type ScannedTemplate } from "./outline.js";
import { readPieces } from "./parse.js";
import { BAD_ORIGIN, CREDENTIALS, EXTENDS_HOST } from "./sentences.js";
import { isSlot, type Origin, type Placeholder } from "./tree.js";

/** `x{s}://host` and `{a}{b}://host`. */
const SCHEME_IN_PIECES = /^()[^/?#]*}[^/?#]*:\/\//;

/** Each lets a value add to the host's last label or to the port. */
const HOST_EXTENDERS = [
  /[.;]}/, // example.com{.x}
  /:[^\]]+{}+$/, // example.com:80{x}
  /([^.:]){}+(?::|$)/, // example.com{x}
  /(:){}+[^}]/, // example.com:{x}0
];

const PORT = /:[^\]]*$/;

/** Browsers give these a host, wherever they have to find one. */
const isSpecial = (scheme: string): boolean => !!defaultPort(scheme);

export function readOrigin(source: ScannedTemplate): Origin<Placeholder> {
  const { template, skeleton, hostAt, pathAt, placeholders } = source;
  const schemeText = skeleton.slice(0, hostAt && hostAt - 1).toLowerCase();
  const scheme = schemeText[0] === "{" ? readPieces(source, 0, hostAt - 1, "scheme")[0] : schemeText || undefined;
  if (hostAt === pathAt) {
    // Browsers mend "https:host" and "https:/host", so a value there would pick the host.
    if (isSpecial(schemeText)) fail("template", BAD_ORIGIN, template, 0);
    forbid(source, SCHEME_IN_PIECES, BAD_ORIGIN, 0);
    return { scheme };
  }
  const from = hostAt + 2;
  forbid(source, /@/, CREDENTIALS, from, pathAt);
  for (const rule of HOST_EXTENDERS) forbid(source, rule, EXTENDS_HOST, from, pathAt);
  const colon = skeleton.slice(from, pathAt).search(PORT);
  const hostEnd = colon < 0 ? pathAt : from + colon;
  const host = readPieces(source, from, hostEnd, "host");
  const [port, extra] = readPieces(source, hostEnd + 1, pathAt, "port");
  const lacksHost = !host.length && (!scheme || isSlot(scheme) || isSpecial(scheme) || port);
  if (lacksHost || extra || placeholders[1]?.part === "scheme" || placeholders.some(({ explode }) => explode)) {
    fail("template", BAD_ORIGIN, template, from);
  }
  const spell = (text: string): string =>
    host.length > 1 ? text.replace(/[^.]+/g, toLabel) : toHost(text, isSlot(scheme) ? undefined : scheme);
  return {
    scheme,
    host: host.map((piece) => (isSlot(piece) ? piece : inTemplate(() => spell(piece), template, from))),
    port: typeof port === "string" ? inTemplate(() => toPort(port), template, hostEnd) : port,
  };
}
