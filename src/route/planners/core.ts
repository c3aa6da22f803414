import { applyBase, checkedBase, readBase } from "../../options/base.js";
import { CORE_OPTIONS } from "../../options/core.js";
import { plainFragment } from "../../parts/fragment/plain.js";
import type { Layout } from "../../parts/layout.js";
import { literalOrigin } from "../../parts/origin/plain.js";
import { plainPath } from "../../parts/path/plain.js";
import { plainOwners, plainQuery } from "../../parts/query/plain.js";
import { definitionOf } from "../../schema/definition.js";
import { plainField } from "../../schema/plain-field.js";
import { readNames } from "../../template/names.js";
import { scanTemplate } from "../../template/outline.js";
import { toTree } from "../../template/parse.js";
import type { Placeholder, Tree } from "../../template/tree.js";
import { plainSpelling } from "../../values/spelling.js";
import { createVariable, type VariableCodec } from "../../values/variable.js";
import { toRecord } from "../input.js";
import type { Planner, RouteCodec } from "../plan.js";
import { decodeAll, encodeAll } from "../values.js";

const LITERAL_ORIGIN = /^(([a-z]+:)?\/\/[^/{}@]+)?$/i;

function parseCommon(template: string, keys: readonly string[] | undefined): Tree<Placeholder> | undefined {
  const source = scanTemplate(template);
  readNames(source, keys);
  const origin = template.slice(0, source.pathAt);
  if (!LITERAL_ORIGIN.test(origin)) return undefined;
  const { scheme, host, port } = checkedBase(() => readBase(origin));
  return toTree(source, { scheme, host: host ? [host] : undefined, port: port || undefined });
}

/** Undefined where a name stands twice. */
export function plainVariables({ tree: { slots }, fields, spellings, recipe }: Layout): VariableCodec[] | undefined {
  if (new Set(slots.map(({ name }) => name)).size < slots.length) return undefined;
  return slots.map((slot, index) => createVariable([slot], fields[index]!, spellings[index]!, recipe.options));
}

export const plainValues = ({ tree: { template } }: Layout, variables: readonly VariableCodec[]): RouteCodec => ({
  encode: (params, found) => encodeAll(variables, template, toRecord(params, template), found),
  decode: (found) => decodeAll(variables, found),
});

/** The planner with no features. */
export const CORE: Planner = {
  options: CORE_OPTIONS,
  parse: parseCommon,
  object(schema) {
    const { shape, checks, catchall } = definitionOf(schema);
    return shape && !checks?.length && !catchall ? { shape } : undefined;
  },
  field: (schema, { part }) => plainField(schema, part === "query"),
  base: (tree, base) =>
    typeof base === "string"
      ? applyBase(
          tree,
          checkedBase(() => readBase(base)),
        )
      : undefined,
  spelling: plainSpelling,
  owners: plainOwners,
  variables: plainVariables,
  values: plainValues,
  origin: literalOrigin,
  path: plainPath,
  query: plainQuery,
  fragment: plainFragment,
};
