import { fail } from "../errors.js";
import { rulesOf } from "../schema/rules.js";
import { parseTemplate } from "../template/names.js";
import type { Tree } from "../template/tree.js";
import type { Recipe } from "./plan.js";

const sections = ({ template, queryAt, fragmentAt }: Tree): [head: string, query: string, fragment: string] => [
  template.slice(0, queryAt),
  template.slice(queryAt, fragmentAt),
  template.slice(fragmentAt),
];

function joinHeads(parent: string, child: string): string {
  if (!parent || !child) return parent + child;
  // An operator such as {/x} or {.x} brings its own prefix.
  if (/^{[./;]/.test(child)) return (child[1] === "/" ? parent.replace(/\/$/, "") : parent) + child;
  return `${parent.replace(/\/$/, "")}/${child.replace(/^\//, "")}`;
}

function joinTemplates(parent: Tree, child: Tree): string {
  const [parentHead, parentQuery, parentFragment] = sections(parent);
  const [childHead, childQuery, childFragment] = sections(child);
  const keysOf = ({ query }: Tree): string[] =>
    query.flatMap(({ key, slot }) => (slot?.isSet || (child.positional && slot?.optional) ? [] : key));
  const repeated = keysOf(child).find((key) => keysOf(parent).includes(key));
  if (parentHead && (child.host ?? child.scheme))
    fail("template", "a child cannot have an origin of its own", child.template, 0);
  if (repeated !== undefined)
    fail("template", `the parent already has the query key ${repeated}`, child.template, child.queryAt);
  if (parentFragment && childFragment)
    fail("template", "the parent already has a fragment", child.template, child.fragmentAt);
  const query = parentQuery + (parentQuery ? childQuery.replace(/^\?/, "&") : childQuery);
  return joinHeads(parentHead, childHead) + query + parentFragment + childFragment;
}

/** The child's schema, options and bound keys go over the parent's. */
export function joinRecipes(parent: Recipe, child: Recipe): Recipe {
  const tree = parseTemplate(parent.template);
  const childTree = parseTemplate(child.template);
  const template = joinTemplates(tree, childTree);
  // Positions follow the text, where a child's path stands before its parent's query.
  if (tree.positional && tree.slots.at(-1)!.position >= tree.queryAt && childTree.slots[0]) {
    if (tree.fragment || childTree.slots[0].position < childTree.queryAt) {
      fail("template", "the child's {} would stand before the parent's and renumber them; use names", template);
    }
  }
  return {
    template,
    rules: {
      fields: new Map([...parent.rules.fields, ...child.rules.fields]),
      refiners: [...parent.rules.refiners, ...child.rules.refiners],
      isStrict: parent.rules.isStrict || child.rules.isStrict,
    },
    options: { ...parent.options, ...child.options },
    pinned: (parent.pinned ?? child.pinned) && new Map([...(parent.pinned ?? []), ...(child.pinned ?? [])]),
  };
}

export const extend = (parent: Recipe, template: string, schema: unknown): Recipe =>
  joinRecipes(parent, { template, rules: rulesOf(schema, template), options: {} });
