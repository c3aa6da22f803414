// How each router spells a literal and a variable.
import { tryUnescape } from "../escape/text.js";
import { isSlot, slotsOf, type Piece, type Slot } from "../template/tree.js";
import type { Dialect } from "./dialect.js";
import { hono } from "./hono.js";
import { OPTIONAL, PART, plainText, WILDCARD, type PatternVariable, type PatternWriter } from "./writer.js";

const EXPRESS_SYNTAX = /[()[\]+!:*]/g;
const EXPRESS_BARE_NAME = /^[a-z_]\w*$/i;
const EXTENDS_EXPRESS_NAME = /^[\w$]/;
/** Express tries every combination of the optional parts, and throws beyond 256. */
const MOST_EXPRESS_OPTIONALS = 8;

const isOptionalInExpress = ({ removable, operator }: Slot): boolean => removable || operator === "+";

function sharesSegmentWithWildcard(rest: Piece<PatternVariable>[]): boolean {
  const end = rest.findIndex((piece) => (isSlot(piece) ? piece.prefix : piece).includes("/"));
  return slotsOf(end < 0 ? rest : rest.slice(0, end)).some(({ multi }) => multi);
}

const express: PatternWriter = {
  literal: (text) => text.replace(EXPRESS_SYNTAX, "\\$&"),
  variable(slot, { after, rest }, cannot) {
    const { name, prefix, multi } = slot;
    // Express ends such a variable at the first separator, and a template at the last.
    if (!multi && sharesSegmentWithWildcard(rest)) cannot("a variable before one of several segments, in its segment");
    // There Express would keep the later one to a single segment.
    if (multi && slotsOf(rest).some((later, order) => later.multi && order > 0))
      cannot("a variable between two of several segments");
    if ([slot, ...slotsOf(rest)].filter(isOptionalInExpress).length > MOST_EXPRESS_OPTIONALS)
      cannot(`more than ${MOST_EXPRESS_OPTIONALS} optional variables`);
    const isBare = EXPRESS_BARE_NAME.test(name) && !(typeof after === "string" && EXTENDS_EXPRESS_NAME.test(after));
    const text = prefix + (multi ? "*" : ":") + (isBare ? name : `"${name}"`);
    return isOptionalInExpress(slot) ? `{${text}}` : text;
  },
};

/** React Router also joins two slashes into one. */
const REACT_ROUTER_SYNTAX = /\*|\/[:/]/;
const REACT_ROUTER_NAME = /^[\w-]+$/;

const reactRouter: PatternWriter = {
  literal: (text, cannot) => plainText(text, REACT_ROUTER_SYNTAX, cannot),
  variable({ name, prefix, multi, removable }, { follows, after, rest }, cannot) {
    const extendsName = (text: string): boolean => REACT_ROUTER_NAME.test((tryUnescape(text) ?? text).charAt(0));
    if (follows || (after && (removable || isSlot(after) || extendsName(after)))) cannot(PART);
    if (multi) return rest.length ? cannot(WILDCARD) : `${prefix}*`;
    return REACT_ROUTER_NAME.test(name) ? `${prefix}:${name}${removable ? "?" : ""}` : cannot(`the name ${name}`);
  },
};

/** Brackets, and the folders that add nothing to a URL: groups, slots and private ones. */
const NEXT_SYNTAX = /[[\]]|\/[(@_]/;

const next: PatternWriter = {
  literal: (text, cannot) => plainText(text, NEXT_SYNTAX, cannot),
  variable({ name, prefix, multi, removable, operator }, { follows, after, rest }, cannot) {
    if (follows || after) cannot(PART);
    if (!multi) return removable ? cannot(OPTIONAL) : `[${name}]`;
    if (rest.length) cannot(WILDCARD);
    return prefix + (removable || operator === "+" ? `[[...${name}]]` : `[...${name}]`);
  },
};

const openapi: PatternWriter = {
  takesConstraints: true,
  literal: (text) => text,
  variable: ({ name, multi, removable }, _, cannot) =>
    multi ? cannot(WILDCARD) : removable ? cannot(OPTIONAL) : `{${name}}`,
};

/** A backslash quotes a colon and nothing else. */
const GIN_SYNTAX = /[*\\]/;

const gin: PatternWriter = {
  literal: (text, cannot) => plainText(text, GIN_SYNTAX, cannot).replaceAll(":", "\\:"),
  variable({ name, multi, removable }, { follows, after, rest }, cannot) {
    if (removable) cannot(OPTIONAL);
    if (multi) return follows || rest.length ? cannot(WILDCARD) : `*${name}`;
    return after ? cannot("text after a variable in its segment") : `:${name}`;
  },
};

export const WRITERS: Record<Dialect, PatternWriter> = {
  express,
  hono,
  "react-router": reactRouter,
  next,
  openapi,
  gin,
};
