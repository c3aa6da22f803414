import { fail, safely, throwIssues, type UrlIssue } from "../errors.js";
import { isSearchParams, valueAt } from "../escape/scalar.js";
import type { UrlInput } from "../parts/address.js";
import { COMPILED } from "../route/compiled-mark.js";
import { LACKS_PATH, toRecord, type FrameworkParams } from "../route/input.js";
import { LENIENT_TWIN } from "../route/lenient-twin.js";
import { blame } from "./blame.js";
import type { CompiledOptions, Layout, Match, OwnedEntry, Piece } from "./layout.js";
import { matchUrl } from "./match.js";
import { matchParams } from "./params.js";
import { decode, encode, keep } from "./values.js";
import type { Variable } from "./variable.js";
import { writeUrl } from "./write.js";

/** Goes on past a bad value, so that all are reported at once. One that `issues` already blames is passed over. */
function mapVariables<Outcome>(
  { variables, template }: Layout,
  action: (variable: Variable) => Outcome,
  issues: UrlIssue[] = [],
): Outcome[] {
  const outcomes = variables.map((variable) =>
    issues.some(({ path }) => path[0] === variable.name)
      ? undefined
      : blame(issues, variable.name, () => action(variable)),
  );
  throwIssues(issues, template);
  return outcomes as Outcome[];
}

const entriesOf = (variable: Variable, { entries }: Match): OwnedEntry[] =>
  entries.filter(({ owner }) => owner === variable);

function decodeAll(layout: Layout, match: Match, issues?: UrlIssue[]): object {
  const outputs = mapVariables(layout, (variable) => decode(variable, entriesOf(variable, match), layout), issues);
  const named = layout.variables.map(({ name }, index) => [name, outputs[index]] as const);
  return Object.fromEntries(named.filter(([, output]) => output !== undefined));
}

/** With `match`, `params` is a patch, and the other variables keep what that URL holds. */
function encodeAll(layout: Layout, params: unknown, match?: Match): string {
  const values = toRecord(params, layout.template);
  const texts = mapVariables(layout, (variable) => {
    const given = valueAt(values, variable.name);
    return match && given === undefined
      ? keep(variable, entriesOf(variable, match), layout)
      : encode(variable, given, layout);
  });
  const namesPath = layout.variables.some(
    ({ name, part }) => match && part === "path" && valueAt(values, name) != null,
  );
  return writeUrl(layout, texts, match, namesPath);
}

function locate(layout: Layout, input: UrlInput): Match {
  if (!isSearchParams(input)) return matchUrl(layout, input);
  if (layout.variables[0]?.part === "path") fail("invalid", LACKS_PATH, layout.template);
  return matchParams(layout, { searchParams: input }, []);
}

/** `pieces` are the literals and variables of the path, and then the variables after it. */
export function createRoute(template: string, pieces: readonly Piece[], options?: CompiledOptions): object {
  const variables = pieces.filter((piece) => typeof piece !== "string");
  const path = pieces.filter((piece) => typeof piece === "string" || piece.part === "path");
  const query = variables.filter(({ part }) => part === "query");
  const fragment = variables.find(({ part }) => part === "fragment");
  const layout: Layout = { ...options, template, path, query, fragment, variables };
  const build = (params: unknown): string => encodeAll(layout, params);
  const parse = (input: UrlInput): object => decodeAll(layout, locate(layout, input));
  function parseParams(input: FrameworkParams): object {
    const issues: UrlIssue[] = [];
    return decodeAll(layout, matchParams(layout, input, issues), issues);
  }
  let twin: object | undefined;
  return Object.freeze({
    template,
    variables: Object.freeze(
      variables.map(({ name, part, type }) => Object.freeze({ name, part, optional: !!type.optional })),
    ),
    build,
    href: build,
    parse,
    parseParams,
    safeBuild: (params: unknown) => safely(() => build(params)),
    safeParse: (input: UrlInput) => safely(() => parse(input)),
    safeParseParams: (input: FrameworkParams) => safely(() => parseParams(input)),
    matches: (input: UrlInput) => safely(() => parse(input)).success,
    update: (input: UrlInput, patch: unknown) => encodeAll(layout, patch, locate(layout, input)),
    [COMPILED]: layout,
    [LENIENT_TWIN]: () => (twin ??= createRoute(template, pieces, { ...options, lenient: true, isForHook: true })),
  });
}
