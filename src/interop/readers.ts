// How each router's pattern reads as a template. pattern-types.ts does the same for the compiler.
import { escapeChar } from "../escape/text.js";
import type { Dialect } from "./dialect.js";
import { readExpress } from "./read-express.js";

/** Gives the template, or undefined for what a template cannot say. */
type PatternReader = (pattern: string) => string | undefined;

const LOOKS_LIKE_VARIABLE = /\/([:*])/g;

/** Escapes text that would be syntax in a template. */
const literal = (text: string): string =>
  text.replace(LOOKS_LIKE_VARIABLE, (_, char: string) => `/${escapeChar(char)}`);

const plain = (text: string, syntax: RegExp): string | undefined =>
  syntax.test(text) ? undefined : literal(`/${text}`);

/** A slash inside Hono's {regex} does not end the segment. */
const SEGMENT = /\/(:[^/{]*{.*?}\??(?=\/|$)|[^/]*)/g;

const bySegment =
  (read: (text: string, isLast: boolean) => string | undefined): PatternReader =>
  (pattern) => {
    const rooted = pattern.startsWith("/") ? pattern : `/${pattern}`;
    const texts = Array.from(rooted.matchAll(SEGMENT), (found) => found[1]!);
    const segments = texts.map((text, index) => read(text, index === texts.length - 1));
    return segments.includes(undefined) ? undefined : segments.join("");
  };

const splat = (isLast: boolean): string | undefined => (isLast ? "/{+splat}" : undefined);

/** These routers compare unescaped text, so an escape in a pattern is not the character that it is in a template. */
const ESCAPE = /%[\da-f]{2}/i;
const COLON_SYNTAX = /^:|[*?{}#]/;
const HONO_VARIABLE = /^:([^{?]+)(?:{(.+)})?(\?)?$/;
const TAKES_SLASHES = /\/|\.[+*]/;

function hono(text: string, isLast: boolean): string | undefined {
  if (text === "*") return splat(isLast);
  const [, name, source = "", optional] = HONO_VARIABLE.exec(text) ?? [];
  if (!name) return ESCAPE.test(text) ? undefined : plain(text, COLON_SYNTAX);
  if (source === ".*" && !optional) return `/{+${name}}`;
  const spans = TAKES_SLASHES.test(source.replaceAll("^/", "")) ? "*" : "";
  const constraint = ["", ".+", ".*"].includes(source) ? "" : `:${source}`;
  return `${optional ? "{/" : "/{"}${name}${spans}${constraint}}`;
}

const REACT_ROUTER_VARIABLE = /^:([\w-]+)(\?|[^*?{}#]*)$/;

function reactRouter(text: string, isLast: boolean): string | undefined {
  if (text === "*") return splat(isLast);
  if (ESCAPE.test(text)) return undefined;
  const [, name, suffix = ""] = REACT_ROUTER_VARIABLE.exec(text) ?? [];
  if (!name) return plain(text, COLON_SYNTAX);
  return suffix === "?" ? `{/${name}}` : `/{${name}}${suffix}`;
}

const NEXT_OPTIONAL_CATCH_ALL = /^\[\[\.{3}([^[\]]+)]]$/;
const NEXT_VARIABLE = /^\[(\.{3})?([^[\]]+)]$/;
/** Route groups and slots are folders that add nothing to the URL. */
const NEXT_GROUP_OR_SLOT = /^(\([^.)][^)]*\)|@.*)$/;
const NEXT_SYNTAX = /^\(|[[\]?{}#]/;

function next(text: string): string | undefined {
  const [, optional] = NEXT_OPTIONAL_CATCH_ALL.exec(text) ?? [];
  if (optional) return `{/${optional}*}`;
  const [, spread, name] = NEXT_VARIABLE.exec(text) ?? [];
  if (name) return `/{${name}${spread ? "*" : ""}}`;
  return NEXT_GROUP_OR_SLOT.test(text) ? "" : plain(text, NEXT_SYNTAX);
}

const GIN_WILDCARD = /^\*([^:*]+)$/;
/** Text, in which "\:" is a colon, and then perhaps a variable. */
const GIN_SEGMENT = /^((?:\\:|\\(?!:)|[^\\:*?{}#])*)(?::([^:*]+))?$/;

function gin(text: string, isLast: boolean): string | undefined {
  const [, rest] = GIN_WILDCARD.exec(text) ?? [];
  if (rest) return isLast ? `/{+${rest}}` : undefined;
  const [, start, name] = GIN_SEGMENT.exec(text) ?? [];
  if (start === undefined) return undefined;
  return literal(`/${start.replaceAll("\\:", ":")}`) + (name ? `{${name}}` : "");
}

/** A query, a fragment, or braces that a template would read as more than a name. */
const BEYOND_OPENAPI = /[?#]|{([+./;&]|[^}]*[*:,]|})/;

export const READERS: Record<Dialect, PatternReader> = {
  express: readExpress,
  hono: /* @__PURE__ */ bySegment(hono),
  "react-router": /* @__PURE__ */ bySegment(reactRouter),
  next: /* @__PURE__ */ bySegment(next),
  openapi: (pattern) => (BEYOND_OPENAPI.test(pattern) ? undefined : literal(pattern)),
  gin: /* @__PURE__ */ bySegment(gin),
};
