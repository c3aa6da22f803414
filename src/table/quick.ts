import { tryUnescape } from "../escape/text.js";
import type { Plan } from "../route/plan.js";
import { intern, isPlain, PLAIN_ORIGIN, quickOf, SEGMENT_CHARS } from "../route/quick.js";
import { slotsOf } from "../template/tree.js";
import type { Ranked } from "./lookup.js";
import { isOptionalSegment, LITERAL, rankOfSegment, segmentsOf, spills, VARIABLE } from "./rank.js";

interface Named extends Ranked {
  name: string;
}

/** What the walk needs of a route, side by side: each step to another object is likely to miss the cache. */
interface End {
  name: string;
  plan: Plan;
  maxLength: number;
  /** The names of its variables, where their texts are all that a bare path gives. */
  keys: string[] | undefined;
}

interface Node {
  /** The unescaped segment that leads here. */
  text: string;
  codes: number[];
  /** The first literal child for each first character. */
  literals: (Node | undefined)[] | undefined;
  /** The next literal with the same first character. */
  sibling: Node | undefined;
  variable: Node | undefined;
  /** The first route declared of those that end here. */
  end: End | undefined;
  /** A route that the walk cannot judge may beat the variable child. */
  contested: boolean;
  /** Such a route may beat anything below. */
  blocked: boolean;
}

const HASH = 35;
const PERCENT = 37;
const SLASH = 47;
const QUESTION_MARK = 63;
/** The class of "%". Other characters of a value have class 1, and the rest 0. */
const ESCAPE = 2;
const BUCKETS = 32;

const createNode = (text: string, sibling?: Node): Node => ({
  text,
  codes: Array.from(text, (char) => char.charCodeAt(0)),
  literals: undefined,
  sibling,
  variable: undefined,
  end: undefined,
  contested: false,
  blocked: false,
});

function literalChild({ literals }: Node, text: string): Node | undefined {
  let child = literals?.[text.charCodeAt(0) % BUCKETS];
  while (child && child.text !== text) child = child.sibling;
  return child;
}

function endOf({ name, plan }: Named): End {
  const { tree, rules, strictSlash, maxLength } = plan;
  const isBare = isPlain(plan) && !rules.fields.size && !strictSlash && tree.query.every(({ slot }) => slot!.optional);
  return { name, plan, maxLength, keys: isBare ? slotsOf(tree.path).map((slot) => intern(slot.name)) : undefined };
}

function add(root: Node, entry: Named): void {
  const { tree, prefix } = entry.plan;
  const segments = segmentsOf(tree.path).slice(1);
  let node = root;
  for (const [index, segment] of segments.entries()) {
    const rank = rankOfSegment(segment);
    if (isOptionalSegment(segment[0])) {
      // Once it is left out, what follows it moves up and may be a literal.
      node.blocked ||= segments.slice(index).some((later) => !isOptionalSegment(later[0]));
      node.contested = true;
      return;
    }
    if (rank === VARIABLE) node = node.variable ??= createNode("");
    else if (rank === LITERAL) {
      const text = tryUnescape((segment as string[]).join("")) ?? "";
      // The walk compares text as it stands in the URL, so it leaves the other literals to the ranked lookup.
      if (!/^[\w!$&-.:;=@~]+$/.test(text)) return void (node.contested = true);
      const literals = (node.literals ??= new Array<Node | undefined>(BUCKETS).fill(undefined));
      const bucket = text.charCodeAt(0) % BUCKETS;
      node = literalChild(node, text) ?? (literals[bucket] = createNode(text, literals[bucket]));
    } else return void (node.contested ||= rank < VARIABLE);
  }
  if (!prefix && !tree.anyPath) node.end ??= endOf(entry);
}

/** Whether the tree can place a route: it reads a URL's path as it is written, segment by segment. */
const fitsTree = ({ fold, tree, needsOrigin }: Plan): boolean =>
  !fold &&
  tree.page === undefined &&
  !spills(segmentsOf(tree.path)) &&
  !(needsOrigin && slotsOf(tree.host)[0]?.removable);

/**
 * The table's short cut: one walk down the tree for a clean URL, literals first. It gives undefined
 * wherever another route could win, and the ranked lookup then decides.
 */
export function createQuickLookup(
  entries: readonly Named[],
): (url: string) => { name: string; params: object } | undefined {
  if (!entries.every(({ plan, custom }) => !custom && fitsTree(plan))) return () => undefined;
  const root = createNode("");
  for (const entry of entries) if (!entry.plan.needsOrigin) add(root, entry);
  const takesAnyOrigin = entries.every(({ plan }) => !plan.origins && !plan.needsOrigin && !plan.tree.host);
  const origin = new RegExp(`^${PLAIN_ORIGIN}`);
  const valueChar = new RegExp(SEGMENT_CHARS);
  const classes = Uint8Array.from({ length: 128 }, (_, code) =>
    code === PERCENT ? ESCAPE : +valueChar.test(String.fromCharCode(code)),
  );
  const values: string[] = [];
  // Makes plain objects. They gain keys faster than a `{}`, whose first shape the whole program shares.
  const Params = Object.assign(function () {}, { prototype: Object.prototype }) as unknown as new () => Record<
    string,
    string
  >;

  return (url) => {
    const { length } = url;
    let count = 0;
    let node = root;
    let index = takesAnyOrigin && url.charCodeAt(0) !== SLASH ? (origin.exec(url)?.[0].length ?? 0) : 0;
    if (index === length || url.charCodeAt(index) !== SLASH) return undefined;
    // The character that ends a segment. A slash stands for the end of the URL too.
    let after = SLASH;
    walk: while (index < length && after === SLASH) {
      const start = index + 1;
      if (node.blocked || start === length) return undefined;
      const first = url.charCodeAt(start);
      for (let child = node.literals?.[first % BUCKETS]; child; child = child.sibling) {
        const { codes } = child;
        index = start + codes.length;
        after = index < length ? url.charCodeAt(index) : index > length ? 0 : SLASH;
        if (after !== SLASH && after !== QUESTION_MARK && after !== HASH) continue;
        let offset = 0;
        while (offset < codes.length && url.charCodeAt(start + offset) === codes[offset]) offset++;
        if (offset < codes.length) continue;
        node = child;
        continue walk;
      }
      if (!node.variable || node.contested) return undefined;
      let seen = 0;
      for (index = start; index < length && (after = url.charCodeAt(index)) < 128 && classes[after]; index++)
        seen |= classes[after]!;
      const raw = url.slice(start, index);
      const value = seen & ESCAPE ? tryUnescape(raw) : raw;
      // Escapes can spell a literal, and a dot segment in any spelling is resolved before matching.
      if (!value || (value.length < 3 && "..".includes(value)) || (value !== raw && literalChild(node, value)))
        return undefined;
      values[count++] = value;
      node = node.variable;
    }
    const { end } = node;
    if (!end || length > end.maxLength) return undefined;
    const { name, keys } = end;
    if (!keys || index < length) {
      // The route's own short cut judges a schema, and whatever follows the path.
      const quick = quickOf(end.plan);
      const params = quick && quick.read(url);
      return params ? { name, params } : undefined;
    }
    const params = new Params();
    for (let order = 0; order < count; order++) params[keys[order]!] = values[order]!;
    return { name, params };
  };
}
