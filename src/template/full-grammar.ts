// The whole grammar: what the core's parser reads, an origin with variables, and the rules for shapes that only features have.
import { fail } from "../errors.js";
import { patternOf } from "./constraint.js";
import { readNames } from "./names.js";
import { readOrigin } from "./origin.js";
import { forbid, scanTemplate, type ScannedTemplate } from "./outline.js";
import { toTree } from "./parse.js";
import { ADJACENT, MISPLACED, MIXED, SECOND_COLON } from "./sentences.js";
import type { Placeholder, Tree } from "./tree.js";

/** `{a}{b}` */
const NOTHING_BETWEEN = /(})[{+]}/;
/** `?a={/b}` */
const PATH_OPERATOR = /[./;]}/;
/** `#a{?b}` */
const ANY_OPERATOR = /[./;?#]}/;
/** `:from-:to`, but not `:id:cancel`. */
const NAME_AFTER_NAME = /((?:^|\/):[^/]*?[^\w\x80-\uffff}/]):[a-zA-Z_]/;

export function readTree(source: ScannedTemplate): Tree<Placeholder> {
  const { template, hostAt, pathAt, queryAt, fragmentAt } = source;
  const origin = readOrigin(source);
  forbid(source, NOTHING_BETWEEN, ADJACENT, hostAt, pathAt);
  forbid(source, NOTHING_BETWEEN, ADJACENT, pathAt, queryAt);
  forbid(source, PATH_OPERATOR, MISPLACED, queryAt, fragmentAt);
  forbid(source, ANY_OPERATOR, MISPLACED, fragmentAt + 1);
  const tree = toTree(source, origin);
  forbid(source, NOTHING_BETWEEN, ADJACENT, queryAt);
  for (const place of tree.slots) patternOf(place, template);
  return tree;
}

export function refuseMixed({ slots, template }: Tree<Placeholder>): void {
  const free = slots.filter(({ fixed }) => !fixed);
  const odd = free.find(({ positional }) => positional !== free[0]!.positional);
  if (odd) fail("template", MIXED, template, odd.position);
}

/** `keys` are the schema's, for `{?...}`. */
export function parseTemplate(template: string, keys?: readonly string[]): Tree<Placeholder> {
  const source = scanTemplate(template);
  const written = { template, skeleton: source.skeleton };
  readNames(source, keys);
  forbid(written, NAME_AFTER_NAME, SECOND_COLON, source.pathAt, source.queryAt);
  const tree = readTree(source);
  refuseMixed(tree);
  return tree;
}
