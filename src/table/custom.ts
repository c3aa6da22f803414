import { fail, Failure, isFailure, limitLength, mismatch, orThrow, safely, type Result } from "../errors.js";
import type { RouteOptions } from "../options/core.js";
import { foldOf, type Fold } from "../options/full.js";
import { toAddress, type Address, type UrlInput } from "../parts/address.js";
import type { Recipe } from "../parts/layout.js";
import type { RawMatch } from "../parts/part.js";
import type { Plan } from "../route/plan.js";
import { planFully } from "../route/planners/full.js";
import { buildUrl, match } from "../route/verbs.js";
import { mergeLiterals } from "../template/literals.js";
import { recipeOf, withTableOptions, type TableEntry } from "./entry.js";
import { MIXED, OPEN_END, rankWithout } from "./rank.js";

/** How `hrefine/regexp` lets a registry use its routes, without the main entry importing it. */
export const CUSTOM = Symbol();

/** The escapes of `$&+,:;=@`, which `decodeURI` and so Hono leave as they are. */
export const ESCAPED_RESERVED = /%(?:2[46bc]|3[abd]|40)/gi;

/** The options that change what an expression matches. */
export interface MatchOptions {
  readonly ignoreCase?: boolean | undefined;
  readonly fold?: Fold | undefined;
  readonly prefix?: boolean | undefined;
}

export interface ExpressionMatcher {
  /** Reads a path or a host, as `URL` spells it. */
  read: (text: string) => object | Failure;
  /** Whether no reserved character of a literal is escaped in it. */
  keepsReserved: (text: string) => boolean;
}

export interface Custom extends Pick<ExpressionMatcher, "read"> {
  template: string;
  /** The names of its variables, in order. */
  names: string[];
  isHost: boolean;
  build: (params: unknown, maxLength?: number) => string;
  matcherFor: (options: MatchOptions) => ExpressionMatcher;
}

/** With what a router asks of an entry. */
interface CustomEntry extends TableEntry {
  hasSlashForm: (address: Address) => boolean;
  keepsReserved: (address: Address) => boolean;
}

interface SafeVerbs<Input, Output> {
  build: (params?: Input) => string;
  safeBuild: (params?: Input) => Result<string>;
  parse: (input: UrlInput) => Output;
  safeParse: (input: UrlInput) => Result<Output>;
  matches: (input: UrlInput) => boolean;
}

export function withSafeForms<Input, Output>(
  build: (params?: Input) => string,
  parse: (input: UrlInput) => Output,
): SafeVerbs<Input, Output> {
  const safeParse = (input: UrlInput): Result<Output> => safely(() => parse(input));
  return {
    build,
    parse,
    safeParse,
    safeBuild: (params) => safely(() => build(params)),
    matches: (input) => safeParse(input).success,
  };
}

export const findCustom = (source: unknown): Custom | undefined =>
  (source as { [CUSTOM]?: Custom } | undefined)?.[CUSTOM];

const withoutSlash = (path: string): string => path.replace(/\/$/, "");

const isMismatch = (outcome: unknown): boolean => isFailure(outcome) && outcome.code === "no_match";

/** The route that takes the base's and the prefix's part of a URL, and leaves the rest to the expression. */
function planHead(recipe: Recipe, custom: Custom, options: RouteOptions): Plan {
  const template = withoutSlash(recipe.tree.template);
  const last = recipe.tree.path.at(-1);
  const path =
    typeof last === "string" ? mergeLiterals([...recipe.tree.path.slice(0, -1), withoutSlash(last)]) : recipe.tree.path;
  const plan = planFully(
    withTableOptions({ ...recipe, tree: { ...recipe.tree, template, path } }, { ...options, prefix: true }),
  );
  const { tree } = plan;
  if (plan.variables.length || tree.query.length || tree.fragment || (custom.isHost && template)) {
    fail(
      "template",
      "a reversible's group must be a fixed path, and one for a host can have no group",
      recipe.tree.template,
    );
  }
  if (custom.isHost && tree.host) {
    fail("template", "the base replaces the host, so a reversible for a host would be lost", custom.template);
  }
  return plan;
}

export function createCustomEntry(
  name: string,
  custom: Custom,
  parent: Recipe | undefined,
  options: RouteOptions,
): CustomEntry {
  const { isHost } = custom;
  const plan = planHead(parent ?? recipeOf(name, "", undefined), custom, options);
  const template = plan.template + custom.template;
  const { ignoreCase, fold, prefix, trailingSlash } = { ...parent?.options, ...options };
  const matcher = custom.matcherFor(isHost ? {} : { ignoreCase, prefix, fold: fold && foldOf({ fold, ignoreCase }) });

  /** An expression says for itself whether a slash may end it, unless the option is given. */
  function formsOf({ tail }: RawMatch): string[] {
    const path = tail || "/";
    if (trailingSlash !== "ignore" || path === "/") return [path];
    return [path, path.endsWith("/") ? withoutSlash(path) : `${path}/`];
  }

  function read(found: RawMatch, { host }: Address): object | Failure {
    if (isHost) return host === undefined ? mismatch("the URL has no host") : matcher.read(host);
    const [path, other] = formsOf(found);
    const outcome = matcher.read(path!);
    return other !== undefined && isMismatch(outcome) ? matcher.read(other) : outcome;
  }

  function build(params: unknown): string {
    const own = custom.build(params, plan.maxLength);
    const start = isHost ? "" : withoutSlash(buildUrl(plan, {}));
    return limitLength(start && own[0] !== "/" ? `${start}/${own}` : start + own, plan.maxLength, template);
  }

  function parse(input: UrlInput): object {
    const address = toAddress(input, plan.maxLength, template);
    return orThrow(read(orThrow(match(plan, address), template), address), template);
  }

  function pathsIn(address: Address): string[] {
    const found = match(plan, address);
    return isHost || isFailure(found) ? [] : formsOf(found);
  }

  // After its prefix it counts as one constrained segment.
  const rank = isHost ? MIXED + OPEN_END : rankWithout(plan, []).slice(0, -2) + MIXED + (prefix ? OPEN_END : "");
  return {
    name,
    template,
    plan,
    names: custom.names,
    custom: { rank, read },
    route: Object.freeze({ template, ...withSafeForms(build, parse) }),
    hasSlashForm: (address) => isHost || !isMismatch(matcher.read(pathsIn(address)[0] ?? "")),
    keepsReserved: (address) => pathsIn(address).every(matcher.keepsReserved),
  };
}
