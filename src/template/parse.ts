import { inTemplate } from "../errors.js";
import { DOT_SEGMENT } from "../escape/path.js";
import { escapeChar, escapeLiteral, unescapeKey, type Part } from "../escape/text.js";
import { forbid, type ScannedTemplate } from "./outline.js";
import { BAD_PAIR, DOT } from "./sentences.js";
import { isSlot, type Origin, type Pair, type Piece, type Placeholder, type Tree } from "./tree.js";

type Pieces = Piece<Placeholder>[];

/** Reads all that follows the origin. */
export function toTree(source: ScannedTemplate, { scheme, host, port }: Origin<Placeholder>): Tree<Placeholder> {
  const { template, skeleton, pathAt, queryAt, fragmentAt } = source;
  const relative = !pathAt && !!queryAt && skeleton[0] !== "/";
  forbid(source, DOT_SEGMENT, DOT, pathAt, queryAt);
  const path = readPieces(source, pathAt, queryAt, "path", relative ? "/" : "");
  const query = readQuery(source);
  // The "#" of {#x} goes with its value.
  const textAt = source.expressions.has(fragmentAt) ? fragmentAt : fragmentAt + 1;
  const fragment = skeleton[fragmentAt] ? readPieces(source, textAt, skeleton.length, "fragment") : undefined;
  const anyPath = !queryAt && !!template;
  return {
    template,
    scheme,
    host,
    port,
    path,
    query,
    fragment,
    slots: source.placeholders,
    relative,
    anyPath,
    queryAt,
    fragmentAt,
  };
}

/** A name as the key of a pair. Those of `{?...}` come from a schema, and may hold anything. */
const escapeName = (name: string): string => escapeLiteral(name, "query").replace(/[#&+=]/g, escapeChar);

/** What an operator writes before the variable at `order` in its list. A fragment writes its own "#". */
function prefixOf(operator: string, name: string, order: number): string {
  if (operator === ";") return `;${escapeName(name)}`;
  if (operator === "?" || operator === "&") return `${escapeName(name)}=`;
  if (operator === "#") return order ? "," : "";
  return operator;
}

/**
 * Splits a stretch of the template into text and placeholders. `start` is text in front of it, and `key` the
 * "key=" of a placeholder that is a whole query value.
 */
export function readPieces(
  source: ScannedTemplate,
  from: number,
  to: number,
  part: Part,
  start = "",
  key = "",
): Pieces {
  const { template, skeleton, expressions, placeholders } = source;
  const pieces: Pieces = [];
  let text = start;
  const addText = (): void => {
    if (text) pieces.push(part === "host" ? text : inTemplate(() => escapeLiteral(text, part), template, from));
    text = "";
  };
  for (let position = from; position < to;) {
    const expression = expressions.get(position);
    if (!expression) {
      text += skeleton[position++];
      continue;
    }
    const { operator, specs, end } = expression;
    const isPlain = !operator || operator === "+";
    specs.forEach(({ name: written, explode, modifier: constraint }, order) => {
      const name = written || `${placeholders.length}`;
      if (order && isPlain) text = ",";
      const takesSlash = part === "path" && isPlain && text.endsWith("/");
      if (takesSlash) text = text.slice(0, -1);
      addText();
      const plainPrefix = takesSlash ? "/" : key;
      const prefix = isPlain ? plainPrefix : inTemplate(() => prefixOf(operator, name, order), template, position);
      const hasColon = template[position] === ":";
      const placeholder = {
        name,
        positional: !written,
        hasColon,
        part,
        position,
        operator,
        explode,
        constraint,
        prefix,
      };
      placeholders.push(placeholder);
      pieces.push(placeholder);
    });
    position = end;
  }
  addText();
  return pieces;
}

/** `{?a,b}`, or text up to a separator. A "?" separates only at the start, or after a variable or a separator. */
const PAIR = /\?}+|(?:[^&?}]+(?:\?(?!}))?|}+)+/g;
const ONE_EXPRESSION = /^[?{]}+$/;
const TEXT_AFTER_LIST = /(\?}+)[^}&?]/;
const VARIABLE = /.}/;

function readQuery(source: ScannedTemplate): Pair<Placeholder>[] {
  const { skeleton, expressions, queryAt, fragmentAt } = source;
  const pairOf = (lead: string, value: Pieces): Pair<Placeholder> => ({
    key: unescapeKey(lead.replace(/=$/, "")),
    lead,
    value,
  });
  forbid(source, TEXT_AFTER_LIST, BAD_PAIR, queryAt, fragmentAt);
  return [...skeleton.slice(queryAt, fragmentAt).matchAll(PAIR)].flatMap(({ 0: text, index }) => {
    const start = queryAt + index;
    const end = start + text.length;
    if (ONE_EXPRESSION.test(text)) {
      return readPieces(source, start, end, "query")
        .filter(isSlot)
        .map((slot) => pairOf(slot.prefix, [slot]));
    }
    const valueAt = text.includes("=") ? start + text.indexOf("=") + 1 : end;
    forbid(source, VARIABLE, BAD_PAIR, start, valueAt);
    const lead = readPieces(source, start, valueAt, "query")[0] as string;
    const isOneVariable = expressions.get(valueAt)?.end === end && expressions.get(valueAt)!.specs.length < 2;
    return pairOf(lead, readPieces(source, valueAt, end, "query", "", isOneVariable ? lead : ""));
  });
}
