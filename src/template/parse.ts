import { fail, safely } from "../errors.js";
import { SPECIAL_SCHEME, toHost, toLabel, toPort } from "../escape/origin.js";
import { DOT_SEGMENT } from "../escape/path.js";
import { escapeLiteral, unescapeKey, type Part } from "../escape/text.js";
import { boundsOf, forbid, type Source } from "./outline.js";
import * as say from "./sentences.js";
import { createSlot } from "./slot.js";
import { isSlot, slotsOf, type Pair, type Piece, type Tree } from "./tree.js";

/** A "?" inside a literal value is text. After a variable or a separator it is one more separator. */
const PAIR = /\?}+|(?:[^&?]|(?<![}&?]|^)\?(?!}))+/g;

export function toTree(source: Source, [hostAt, pathAt, queryAt, fragmentAt] = boundsOf(source)): Tree {
  const { template, skeleton, slots } = source;
  const relative = !pathAt && !!queryAt && skeleton[0] !== "/";
  return {
    template,
    ...readOrigin(source, hostAt, pathAt),
    path: readPath(source, pathAt, queryAt, relative),
    query: readQuery(source, queryAt, fragmentAt),
    fragment: readFragment(source, fragmentAt),
    slots,
    relative,
    anyPath: !queryAt && !!template,
    positional: !!slots[0]?.positional,
    queryAt,
    fragmentAt,
  };
}

/** Turns a refusal of literal text into an error of the template. */
function literal(source: Source, position: number, write: () => string): string {
  const { data, error } = safely(write);
  return data ?? fail("template", error.message, source.template, position);
}

function readPieces(source: Source, from: number, to: number, part: Part): Piece[] {
  const { template, skeleton, expressions, slots } = source;
  forbid(source, /(?<=})[{+]}/, say.ADJACENT, from, to);
  const pieces: Piece[] = [];
  for (let position = from, textAt = from; position <= to; position++) {
    const expression = position < to ? expressions.get(position) : undefined;
    if (!expression && position < to) continue;
    const text = skeleton.slice(textAt, position);
    if (text) pieces.push(part === "host" ? text : literal(source, textAt, () => escapeLiteral(text, part)));
    expression?.specs.forEach((spec, order) => {
      const slot = createSlot(template, expression, spec, part, slots.length);

      if (order && slot.operator === "#") slot.prefix = ",";
      else if (order && !slot.optional) pieces.push(",");
      slots.push(slot);
      pieces.push(slot);
    });
    textAt = expression?.end ?? to;
  }
  // Only a path has a finer rule, which readPath applies.
  const variables = slotsOf(pieces);
  for (const slot of variables) slot.whole = (part === "host" ? pieces : variables).length < 2;
  return pieces;
}

function readOrigin(source: Source, hostAt: number, pathAt: number): Pick<Tree, "scheme" | "host" | "port"> {
  const { skeleton } = source;
  const schemeText = skeleton.slice(0, hostAt && hostAt - 1).toLowerCase();
  const scheme = schemeText[0] === "{" ? readPieces(source, 0, hostAt - 1, "scheme")[0] : schemeText || undefined;
  if (hostAt === pathAt) {
    // Browsers mend "https:host" and "https:/host", so a value there would pick the host.
    forbid(source, SPECIAL_SCHEME, say.BAD_ORIGIN, 0, schemeText.length);
    forbid(source, /^[^/?#]*}[^/?#]*:\/\//, say.BAD_ORIGIN, 0);
    return { scheme, host: undefined, port: undefined };
  }
  const from = hostAt + 2;
  forbid(source, /@/, say.CREDENTIALS, from, pathAt);
  forbid(source, /[.;]}|(?<=[^.:]){}+(:|$)|:[^\]]+{}+$|(?<=:){}+[^}]/, say.EXTENDS_HOST, from, pathAt);
  const colon = skeleton.slice(from, pathAt).search(/:[^\]]*$/);
  const hostEnd = colon < 0 ? pathAt : from + colon;
  const pieces = readPieces(source, from, hostEnd, "host");
  const [port, ...extra] = readPieces(source, hostEnd + 1, pathAt, "port");
  const isMissing = !pieces.length && (!scheme || isSlot(scheme) || SPECIAL_SCHEME.test(scheme) || port);
  if (isMissing || extra.length || source.slots[1]?.part === "scheme" || source.slots.some((slot) => slot.explode)) {
    fail("template", say.BAD_ORIGIN, source.template, from);
  }
  const spell = (text: string): string =>
    pieces.length > 1 ? text.replace(/[^.]+/g, toLabel) : toHost(text, isSlot(scheme) ? undefined : scheme);
  return {
    scheme,
    host: pieces.map((piece) => (isSlot(piece) ? piece : literal(source, from, () => spell(piece)))),
    port: typeof port === "string" ? literal(source, hostEnd, () => toPort(port)) : port,
  };
}

function readPath(source: Source, from: number, to: number, relative: boolean): Piece[] {
  forbid(source, DOT_SEGMENT, say.DOT, from, to);
  const pieces = readPieces(source, from, to, "path");
  if (relative) pieces.unshift(isSlot(pieces[0]) ? "/" : `/${pieces.shift() as string}`);
  pieces.forEach((piece, index) => {
    if (!isSlot(piece)) return;
    const before = pieces[index - 1];
    const after = pieces[index + 1] ?? "/";
    const startsSegment = piece.prefix ? piece.prefix === "/" : typeof before === "string" && before.endsWith("/");
    piece.whole = startsSegment && (isSlot(after) ? after.prefix : after)[0] === "/";
  });
  return pieces;
}

function readQuery(source: Source, from: number, to: number): Pair[] {
  forbid(source, /[./;]}/, say.MISPLACED, from, to);
  forbid(source, /(?<=\?}+)[^}&?]/, say.BAD_PAIR, from, to);
  return [...source.skeleton.slice(from, to).matchAll(PAIR)].flatMap(({ 0: text, index }) => {
    const start = from + index;
    const end = start + text.length;
    if (/^[?{]}+$/.test(text)) {
      const slots = slotsOf(readPieces(source, start, end, "query"));
      return slots.map((slot) => {
        slot.whole = true;
        if (!slot.operator) slot.isSet = slot.optional = true;
        const key = literal(source, start, () => escapeLiteral(slot.name));
        return { key: unescapeKey(key), lead: `${key}=`, value: [slot], slot };
      });
    }
    const valueAt = start + text.indexOf("=") + 1;
    const keyEnd = valueAt > start ? valueAt : end;
    forbid(source, /.}/, say.BAD_PAIR, start, keyEnd);
    const lead = readPieces(source, start, keyEnd, "query")[0] as string;
    const value = readPieces(source, keyEnd, end, "query");
    const slots = slotsOf(value);
    // A key can only be repeated for a variable that is its whole value.
    if (value.length > 1) for (const slot of slots) slot.glue = ",";
    return { key: unescapeKey(lead.replace(/=$/, "")), lead, value, slot: slots[0] };
  });
}

function readFragment(source: Source, from: number): Piece[] | undefined {
  const { skeleton } = source;
  if (from === skeleton.length) return undefined;
  forbid(source, /[./;?#]}/, say.MISPLACED, from + 1);
  return readPieces(source, source.expressions.has(from) ? from : from + 1, skeleton.length, "fragment");
}
