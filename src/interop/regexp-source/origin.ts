import { defaultPort } from "../../escape/origin.js";
import type { FullOptions } from "../../options/full.js";
import { allowedOrigins } from "../../parts/origin/full.js";
import type { Plan } from "../../route/plan.js";
import { isOpaque, isSlot, type Piece } from "../../template/tree.js";
import { anyCase, oneOf } from "./literal.js";
import { constrained, type GroupWriter, type RunSource } from "./variable.js";

const SCHEME = "[a-zA-Z][a-zA-Z\\d+.-]*";
const CREDENTIALS = "(?:[^/\\\\?#]*@)?";
const ANY_ORIGIN = `(?:${SCHEME}:)?//[^/?#]*`;
const NO_ORIGIN = `(?!//|${SCHEME}:)`;

const WHOLE_HOST: RunSource = { source: "(?:[^/\\\\?#:@]+|\\[[\\da-fA-F:.]+\\])", stop: "[/\\\\?#@]|:\\d*(?![^/?#])" };
const IN_LABEL: RunSource = { source: "[^/\\\\?#:@.]+", stop: "[/\\\\?#:@.]" };

function schemeSource({ tree: { scheme }, recipe }: Plan, capture: GroupWriter): string {
  const { readsHttp }: FullOptions = recipe.options;
  if (!scheme) return `(?:${SCHEME}:)?`;
  if (isSlot(scheme)) return `(?:${capture(scheme, SCHEME)}:)?`;
  return readsHttp ? `${anyCase("https")}?:` : `${anyCase(scheme)}:`;
}

function portSource({ tree: { scheme, port } }: Plan, capture: GroupWriter): string {
  if (isSlot(port)) return `(?::${capture(port, "\\d+")})?`;
  const implied = typeof scheme === "string" ? defaultPort(scheme) : "";
  return port && port !== implied ? `:${port}` : implied && `(?::${implied})?`;
}

export function originSource(plan: Plan, capture: GroupWriter, isUnicode: boolean): string {
  const { tree, needsOrigin } = plan;
  const { host = [] } = tree;
  const scheme = schemeSource(plan, capture);
  if (isOpaque(tree)) return scheme;
  const hostPiece = (piece: Piece): string =>
    isSlot(piece) ? capture(piece, constrained(piece, piece.whole ? WHOLE_HOST : IN_LABEL, isUnicode)) : anyCase(piece);
  const own = `${scheme}//${CREDENTIALS}${host.map(hostPiece).join("")}${portSource(plan, capture)}`;
  if (needsOrigin && !(isSlot(host[0]) && host[0].removable)) return own;
  const allowed = allowedOrigins(plan)?.map((origin) => anyCase(origin.replace(/:$/, "")));
  return oneOf(tree.host ? [own, ...(allowed ?? []), NO_ORIGIN] : [...(allowed ?? [ANY_ORIGIN]), NO_ORIGIN]);
}
