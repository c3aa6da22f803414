// Named variables. They stand apart from the rest of the parser, which is all that `url` needs.
import { cut, fail } from "../errors.js";
import { boundsOf, forbid, outline, type Source } from "./outline.js";
import { toTree } from "./parse.js";
import { badName, FOREIGN, MIXED } from "./sentences.js";
import type { Tree } from "./tree.js";

/** Anything outside ASCII counts as a letter, because the compiler cannot tell letters from the rest. */
const NAME = /^(?![.-])(?!.*\.(\.|$))([\w.\x80-\uffff-]|%[\da-f]{2})+$/i;
const COLON_VARIABLE = /(?<=^|\/):[\w\x80-\uffff]+/g;
const FOREIGN_SYNTAX = /(?<=\/)(\*|\?\/)|(?=[*(+?])(?<=(^|\/):[\w\x80-\uffff]+)([*(]|\+(?!})|\?(\/|$))/;

function checkNames({ template, expressions }: Source): void {
  for (const { specs, position, end } of expressions.values()) {
    // Express writes an optional segment as {/:id}, which would read as a positional with a constraint.
    const isPositional = !specs[0]!.name && specs.length < 2 && !/^[a-z_]\w*$/i.test(specs[0]!.modifier ?? "");
    if (!isPositional && !specs.every(({ name }) => NAME.test(name))) {
      fail("template", badName(cut(template.slice(position + 1, end - 1), 60)), template, position + 1);
    }
  }
}

/** Makes each `:name` of the path an expression. */
function addColonVariables(source: Source, from: number, to: number): void {
  const { skeleton, expressions } = source;
  // The "?" of ":id?" and "/?/" has already ended the path, so the search takes in two more characters.
  forbid(source, FOREIGN_SYNTAX, FOREIGN, from, to + 2);
  const path = skeleton.slice(from, to).replace(COLON_VARIABLE, (text, offset: number) => {
    const position = from + offset;
    const specs = [{ name: text.slice(1), explode: false, modifier: undefined }];
    expressions.set(position, { operator: "", specs, position, end: position + text.length });
    return "{".padEnd(text.length, "}");
  });
  source.skeleton = skeleton.slice(0, from) + path + skeleton.slice(to);
}

export function parseTemplate(template: string): Tree {
  const source = outline(template);
  checkNames(source);
  const bounds = boundsOf(source);
  addColonVariables(source, bounds[1], bounds[2]);
  const tree = toTree(source, bounds);
  const odd = tree.slots.find((slot) => slot.positional !== tree.positional);
  return odd ? fail("template", MIXED, template, odd.position) : tree;
}
