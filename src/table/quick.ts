import { tryUnescape } from "../escape/text.js";
import type { Plan } from "../route/plan.js";
import { QUERY_TAIL, quickOf, SEGMENT_CHARS } from "../route/quick.js";
import { slotsOf } from "../template/tree.js";
import type { Ranked } from "./lookup.js";
import { isOptionalSegment, LITERAL, rankOfSegment, segmentsOf, VARIABLE } from "./rank.js";

interface Named extends Ranked {
  name: string;
}

interface Node {
  /** The segment that leads here. */
  text: string;
  /** Literal children, by their first character. */
  literals: (Node[] | undefined)[];
  variable: Node | undefined;
  /** The first route declared of those that end here. */
  entry: Named | undefined;
  /** A route that the walk cannot judge may beat the variable child, or the end of the path here. */
  contested: boolean;
  /** Such a route may beat anything below. */
  blocked: boolean;
}

const createNode = (text: string): Node => ({
  text,
  literals: [],
  variable: undefined,
  entry: undefined,
  contested: false,
  blocked: false,
});

function add(root: Node, entry: Named): void {
  const { tree, prefix } = entry.plan;
  const segments = segmentsOf(tree.path).slice(1);
  let node = root;
  for (const [index, segment] of segments.entries()) {
    const rank = rankOfSegment(segment);
    if (isOptionalSegment(segment[0])) {
      // Once it is left out, what follows it moves up and may be a literal.
      node.blocked ||= segments.slice(index).some((later) => later.length > 1 || !isOptionalSegment(later[0]));
      node.contested = true;
      return;
    }
    if (rank === VARIABLE) node = node.variable ??= createNode("");
    else if (rank === LITERAL) {
      const text = tryUnescape((segment as string[]).join("")) ?? "%";
      // "%" and "/" cannot be compared without unescaping the URL, so such a literal is never found.
      if (/[^\w!$&-.:;=@~]|^$/.test(text)) return void (node.contested = true);
      const siblings = (node.literals[text.charCodeAt(0)] ??= []);
      node = siblings.find((child) => child.text === text) ?? siblings[siblings.push(createNode(text)) - 1]!;
    } else return void (node.contested ||= rank < VARIABLE || !slotsOf(segment).some((slot) => slot.multi));
  }
  if (!prefix && !tree.anyPath) node.entry ??= entry;
}

/** Whether a route takes a relative URL's path as it is written, or never takes such a URL at all. */
const readsPlainly = ({ fold, tree, needsOrigin }: Plan): boolean =>
  !fold && tree.page === undefined && !(needsOrigin && slotsOf(tree.host)[0]?.removable);

/**
 * The table's short cut: one walk down the tree for a clean relative URL, literals first. It gives
 * undefined wherever another route could win, and the ranked lookup then decides.
 */
export function createQuickLookup(
  entries: readonly Named[],
): (url: string) => { name: string; params: object } | undefined {
  if (!entries.every(({ plan, custom }) => !custom && readsPlainly(plan))) return () => undefined;
  const root = createNode("");
  for (const entry of entries) {
    if (entry.plan.needsOrigin) continue;
    // "/a{/b}.json" also matches "/a.json", which the tree would look for under another segment.
    if (segmentsOf(entry.plan.tree.path).some((segment) => isOptionalSegment(segment[0]) && segment.length > 1))
      return () => undefined;
    add(root, entry);
  }
  const isValueChar = Uint8Array.from(
    { length: 128 },
    (_, code) => +new RegExp(`[${SEGMENT_CHARS}]`).test(String.fromCharCode(code)),
  );
  const isQuery = new RegExp(QUERY_TAIL, "y");

  return (url) => {
    const raws = [""];
    const { length } = url;
    let node = root;
    let index = 0;
    walk: while (index < length && url.charCodeAt(index) === 47) {
      if (node.blocked) return undefined;
      const start = ++index;
      if (start === length) return undefined;
      const first = url.charCodeAt(start);
      const siblings = node.literals[first];
      if (siblings) {
        for (const child of siblings) {
          const end = start + child.text.length;
          const after = end < length ? url.charCodeAt(end) : end === length ? 47 : 0;
          if ((after === 47 || after === 63) && url.startsWith(child.text, start)) {
            node = child;
            index = end;
            continue walk;
          }
        }
      }
      if (!node.variable || node.contested || first === 46) return undefined;
      let isEscaped = false;
      for (let code; index < length && isValueChar[(code = url.charCodeAt(index))]; index++) isEscaped ||= code === 37;
      if (index === start) return undefined;
      const raw = url.slice(start, index);
      // An escape of a plain character could spell a literal or a dot segment.
      if (isEscaped && !/[^\w!$&-.:;=@~]/.test(tryUnescape(raw) ?? "")) return undefined;
      raws.push(raw);
      node = node.variable;
    }
    const { entry } = node;
    if (!entry || !index || length > entry.plan.maxLength || url.charCodeAt(index - 1) === 47) return undefined;
    let query: string | undefined;
    if (index < length) {
      isQuery.lastIndex = index;
      if (!isQuery.test(url)) return undefined;
      query = url.slice(index + 1);
    }
    const quick = quickOf(entry.plan);
    const params =
      quick &&
      !(entry.plan.strictSlash && String(entry.plan.tree.path.at(-1)).endsWith("/")) &&
      quick.read(raws, query);
    return params ? { name: entry.name, params } : undefined;
  };
}
