// Named variables. They stand apart from the rest of the parser, which is all that `url` needs.
import { cut, fail } from "../errors.js";
import { forbid, type ScannedTemplate } from "./outline.js";
import { badName, FOREIGN, NEEDS_SCHEMA } from "./sentences.js";

/**
 * Anything outside ASCII counts as a letter, because the compiler cannot tell letters from the rest.
 * With the flag `i`, compiling its range would take milliseconds.
 */
const NAME = /^(?![.-])(?!.*\.(\.|$))([\w$.\x80-\uffff-]|%[\da-fA-F]{2})+$/;
/** Express writes an optional segment as `{/:id}`, which would read as a position with the constraint `id`. */
const WORD = /^[a-z_]\w*$/i;
const COLON_VARIABLE = /(^|\/):([\w\x80-\uffff]+)/g;
/** `/*`, `/?/`, `:id*`, `:id(`, `:id+`, and `:id?` at the end of a segment. */
const FOREIGN_SYNTAX = /(\/(?=\*|\?\/)|(?:^|\/):[\w\x80-\uffff]+(?=[*(]|\+(?!})|\?(?:\/|$)))/;

const REST = "...";

/** Makes each `:name` of the path an expression. */
function addColonVariables(source: ScannedTemplate): void {
  const { skeleton, expressions, pathAt, queryAt } = source;
  // The "?" of ":id?" and "/?/" has already ended the path, so the search takes in two more characters.
  forbid(source, FOREIGN_SYNTAX, FOREIGN, pathAt, queryAt + 2);
  const path = skeleton
    .slice(pathAt, queryAt)
    .replace(COLON_VARIABLE, (all, slash: string, name: string, offset: number) => {
      const specs = [{ name, explode: false, modifier: undefined }];
      const position = pathAt + offset + slash.length;
      expressions.set(position, { operator: "", specs, position, end: pathAt + offset + all.length });
      return `${slash}{`.padEnd(all.length, "}");
    });
  source.skeleton = skeleton.slice(0, pathAt) + path + skeleton.slice(queryAt);
}

/** Checks the names, and adds those that `:name` and `{?...}` stand for. `keys` are the schema's, if there is one. */
export function readNames(source: ScannedTemplate, keys: readonly string[] | undefined): void {
  const { template, expressions } = source;
  const rests = [];
  for (const expression of expressions.values()) {
    const { operator, specs, position, end } = expression;
    if ((operator === "?" || operator === "&") && template.endsWith(REST, end - 1) && specs.at(-1)!.name === REST) {
      if (!keys) fail("template", NEEDS_SCHEMA, template, position);
      specs.pop();
      rests.push(specs);
    }
    const isPositional = specs.length === 1 && !specs[0]!.name && !WORD.test(specs[0]!.modifier ?? "");
    if (!isPositional && !specs.every(({ name }) => NAME.test(name))) {
      fail("template", badName(cut(template.slice(position + 1, end - 1), 60)), template, position + 1);
    }
  }
  addColonVariables(source);
  const isNamed = (key: string): boolean =>
    [...expressions.values()].some(({ specs }) => specs.some(({ name }) => name === key));
  for (const specs of rests) {
    for (const name of keys!) if (!isNamed(name)) specs.push({ name, explode: undefined, modifier: undefined });
  }
}
