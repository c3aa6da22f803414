import { DEFAULT_MAX_LENGTH, fail, issue, UrlError, type Failure } from "../errors.js";
import { valueAt } from "../escape/scalar.js";
import type { OptionRules, RouteOptions } from "../options/core.js";
import type { Layout, Recipe } from "../parts/layout.js";
import { withPage } from "../parts/origin/plain.js";
import type { RawMatch, PartStep, PathStep } from "../parts/part.js";
import { definitionOf, layersOf, type Schema } from "../schema/definition.js";
import { NOT_IN_MINI, strayKey } from "../template/sentences.js";
import { fitTree, isKeyless } from "../template/slot.js";
import { hasOptionalOperator, originSlots, type Placeholder, type Slot, type Tree } from "../template/tree.js";
import type { Texts } from "../values/entry.js";
import { textField, type Field } from "../values/field.js";
import { plannerOf, type Formatted } from "../values/format.js";
import type { OwnerOf, Spelling } from "../values/spelling.js";
import type { VariableCodec } from "../values/variable.js";
import { NEEDS_FORMAT } from "../values/write.js";

/** All the variables of a route at once. */
export interface RouteCodec {
  /** With `found`, `params` is a patch, and the other variables keep what that URL holds. */
  readonly encode: (params: unknown, found?: RawMatch) => Texts;
  readonly decode: (found: RawMatch) => object | Failure;
}

export interface Plan extends Layout, RouteCodec {
  readonly template: string;
  readonly maxLength: number;
  /** Those that a caller gives and gets. */
  readonly variables: readonly VariableCodec[];
  /** With those that `bind` fixed. */
  readonly allVariables: readonly VariableCodec[];
  readonly origin: PartStep;
  /** What `build` writes before the path. Undefined where that has variables. */
  readonly start: string | undefined;
  readonly path: PathStep;
  readonly query: PartStep;
  readonly fragment: PartStep;
}

/**
 * Picks the step for each variable and each part of the URL. The core's planner knows the common grammar, and
 * gives undefined for the rest. That of the full entry adds the features.
 */
export interface Planner {
  readonly options: OptionRules;
  /** `keys` are the schema's, for `{?...}`. */
  readonly parse: (template: string, keys: readonly string[] | undefined) => Tree<Placeholder> | undefined;
  /** Takes a zod object apart. */
  readonly object: (schema: Schema) => { shape: unknown; rules?: unknown } | undefined;
  readonly field: (schema: Schema, place: Placeholder) => Field | undefined;
  readonly base: (tree: Tree, base: NonNullable<RouteOptions["base"]>) => Tree | undefined;
  readonly spelling: (
    slot: Slot,
    field: Field,
    ownerOf: OwnerOf,
    tree: Tree,
    options: RouteOptions,
  ) => Spelling | undefined;
  readonly owners: (tree: Tree, spellings: readonly Spelling[]) => OwnerOf | undefined;
  readonly variables: (layout: Layout) => readonly VariableCodec[] | undefined;
  readonly values: (layout: Layout, variables: readonly VariableCodec[]) => RouteCodec;
  readonly origin: (layout: Layout) => PartStep;
  readonly path: (layout: Layout) => PathStep | undefined;
  readonly query: (layout: Layout) => PartStep;
  readonly fragment: (layout: Layout) => PartStep | undefined;
  /** A route's members beyond those of the core. */
  readonly members?: (plan: Plan) => object;
}

export const notInMini = (template: string, position?: number): never =>
  fail("template", NOT_IN_MINI, template, position);

const OPTIONAL_TEXT = /* @__PURE__ */ textField(true);
const REQUIRED_TEXT = /* @__PURE__ */ textField(false);

const schemaOf = ({ schemas }: Recipe, { name, fixed }: Placeholder): Schema | undefined =>
  fixed ? (fixed.schema as Schema | undefined) : schemas.get(name);

function formatOf(recipe: Recipe, place: Placeholder): Formatted | undefined {
  const { format } = recipe.options;
  const named = format && valueAt(format, place.name);
  const planner = plannerOf(named ?? format);
  if (named !== undefined && !planner)
    fail("template", "a format must come from hrefine/formats", recipe.tree.template);
  return planner?.(place, schemaOf(recipe, place), !!named);
}

/** A format may be all that the schema lacks. */
function refuseSchema(schema: Schema, { part, position }: Placeholder, template: string): never {
  const isObject = part === "query" && layersOf(schema).some((layer) => definitionOf(layer).shape);
  const issues = isObject ? [issue(NOT_IN_MINI), issue(NEEDS_FORMAT)] : [issue(NOT_IN_MINI)];
  throw new UrlError("template", issues, template, position);
}

function fieldOf(recipe: Recipe, place: Placeholder, planner: Planner): Field {
  const schema = schemaOf(recipe, place);
  if (schema) return planner.field(schema, place) ?? refuseSchema(schema, place, recipe.tree.template);
  return hasOptionalOperator(place) || isKeyless(recipe.tree, place) ? OPTIONAL_TEXT : REQUIRED_TEXT;
}

function checkKeys({ tree, schemas, options: { format = {} } }: Recipe): void {
  for (const key of [...schemas.keys(), ...Object.keys(format)]) {
    if (key !== "~format" && !tree.slots.some(({ name }) => name === key))
      fail("template", strayKey(key), tree.template);
  }
}

function layOut(recipe: Recipe, planner: Planner): Layout {
  const { tree: written, options } = recipe;
  const { template } = written;
  checkKeys(recipe);
  const formats = written.slots.map((place) => formatOf(recipe, place));
  const fields = written.slots.map((place, index) => formats[index]?.field ?? fieldOf(recipe, place, planner));
  const own = fitTree(written, (index) => {
    const { schema, holds, optional, nullable, defaulted } = fields[index]!;
    const hasFormat = !!formats[index];
    return {
      hasFormat,
      holds: hasFormat ? "scalar" : holds,
      needsRemoval: !!schema && !defaulted && (optional || nullable),
    };
  });
  const tree = options.base === undefined ? own : (planner.base(own, options.base) ?? notInMini(template));
  const spellings = tree.slots.map(
    (slot, index) =>
      formats[index]?.spell(slot, (key) => ownerOf(key)) ??
      planner.spelling(slot, fields[index]!, (key) => ownerOf(key), tree, options) ??
      notInMini(template, slot.position),
  );
  const ownerOf: OwnerOf = planner.owners(tree, spellings) ?? notInMini(template);
  return {
    recipe,
    tree,
    fields,
    spellings,
    ownerOf,
    needsOrigin: !!(own.host ?? own.scheme) && tree.host === own.host,
  };
}

export function createPlan(recipe: Recipe, planner: Planner): Plan {
  const layout = layOut(recipe, planner);
  const { tree } = layout;
  const { template } = tree;
  const variables = planner.variables(layout) ?? notInMini(template);
  const origin = withPage(planner.origin(layout), tree);
  return {
    template,
    maxLength: recipe.options.maxLength ?? DEFAULT_MAX_LENGTH,
    variables: variables.filter(({ slots }) => !slots[0]!.fixed),
    allVariables: variables,
    origin,
    start: originSlots(tree).length ? undefined : origin.write([]),
    path: planner.path(layout) ?? notInMini(template),
    query: planner.query(layout),
    fragment: planner.fragment(layout) ?? notInMini(template),
    // With a spread in front, V8 would give each plan a shape of its own.
    ...layout,
    ...planner.values(layout, variables),
  };
}
