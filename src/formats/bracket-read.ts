// From a branch to what zod is given, by the schema's types.
import {
  isListSchema,
  isLooseSchema,
  isRecordSchema,
  itemSchemaAt,
  leavesOf,
  memberOf,
  memberSchemaAt,
  perSchema,
  spreadOf,
  typeOf,
} from "../features/schemas/inspect.js";
import { readAs, textTypeAt, toList } from "../features/schemas/read.js";
import { innerField, toRecordInput } from "../features/schemas/rich-field.js";
import type { Field } from "../values/field.js";
import { definitionOf, type Schema } from "../values/schema.js";
import { presentRaw, readScalar, splitAtCommas } from "../values/spelling.js";
import { textOf, Unreadable } from "../values/unreadable.js";
import type { Pair } from "./bracket-pairs.js";
import {
  apart,
  isFlat,
  isMarkedEmpty,
  itemsOfFork,
  MIXED_KEYS,
  split,
  toPlain,
  type Branch,
  type Fork,
} from "./bracket-tree.js";

const forkOf = (branch: Branch): Fork => (branch.fork ??= split(branch));

/** A value without brackets is one item, unless it has a comma that no item can hold. */
function cellsOf(pair: Pair, field: Field): Pair[] {
  const text = textOf(pair.raw ?? "");
  const isRow = typeof text === "string" && text.includes(",") && !field.fits(text);
  return isRow ? splitAtCommas(pair.raw!).map((raw) => ({ ...pair, raw })) : [pair];
}

const holdsLists = (list: Schema): boolean => innerField(itemSchemaAt(list, 0)).holds === "list";

/** `f[0]=a&f[0]=b` is two items, as it is without a format. A checkbox and its hidden field are one. */
function withRepeats(items: Branch[], list: Schema): Branch[] {
  const isRepeated = (item: Branch): boolean => item.pairs.length > 1 && isFlat(item);
  if (typeOf(list) === "tuple" || !items.some(isRepeated)) return items;
  const { holds, flag } = innerField(itemSchemaAt(list, 0));
  return holds === "scalar" && !flag ? items.flatMap((item) => (isRepeated(item) ? apart(item.pairs) : item)) : items;
}

/** A blank field adds no item, unless the item may be null. A tuple keeps its places. */
function readList(leaf: Schema, branch: Branch): unknown {
  if (isMarkedEmpty(branch)) return toList(leaf, []);
  const fork = forkOf(branch);
  const mayHoldCells = fork.values.length > 0 && !holdsLists(leaf);
  const items = itemsOfFork(
    mayHoldCells ? { ...fork, values: fork.values.flatMap((pair) => cellsOf(pair, innerField(leaf))) } : fork,
  );
  // An object, for zod to report.
  if (!items) return {};
  const inputs = withRepeats(items, leaf).map((item, index) => {
    const field = innerField(itemSchemaAt(leaf, index));
    return readBranch(field, item) ?? (field.nullable && !isBareBlank(branch) ? null : undefined);
  });
  const present = inputs.filter((input) => input !== undefined);
  return present.length ? toList(leaf, typeOf(leaf) === "tuple" ? inputs : present) : undefined;
}

/** `f=`, which stands for no list at all. */
const isBareBlank = (branch: Branch): boolean => branch.pairs.length === 1 && !branch.pairs[0]!.raw && isFlat(branch);

/** A union whose objects only their keys tell apart. */
const picksByKeys = /* @__PURE__ */ perSchema((schema) =>
  spreadOf(schema).some((layer) => definitionOf(layer).options && !definitionOf(layer).discriminator),
);

const discriminatorsOf = /* @__PURE__ */ perSchema((schema) =>
  spreadOf(schema).flatMap((layer) => definitionOf(layer).discriminator ?? []),
);

/** Whether the keys show that another member of a union is meant. `strays` are those that this one lacks. */
function meansAnother(leaf: Schema, schema: Schema, present: Map<string, unknown>, strays: string[]): boolean {
  const rulesOut = (key: string): boolean =>
    present.has(key) && leaf._zod.propValues?.[key]?.has(present.get(key) as string) === false;
  if (discriminatorsOf(schema).some(rulesOut)) return true;
  return strays.length > 0 && picksByKeys(schema) && strays.some((name) => memberOf(schema, name));
}

function readRecord(leaf: Schema, branch: Branch, schema: Schema): unknown {
  if (isMarkedEmpty(branch)) return toRecordInput(leaf, new Map());
  const { values, members, added } = forkOf(branch);
  const text = values.find(({ raw }) => raw)?.raw;
  // Text or a list, for zod to report.
  if (text || added.length)
    return members.size
      ? new Unreadable(branch.pairs.map((pair) => pair.text).join("&"), MIXED_KEYS)
      : text
        ? textOf(text)
        : [];
  const present = new Map<string, unknown>();
  const strays: string[] = [];
  for (const [name, member] of members) {
    const memberSchema = memberSchemaAt(leaf, name);
    const input = memberSchema && readBranch(innerField(memberSchema), member);
    if (input !== undefined) present.set(name, input);
    else if (!memberSchema) strays.push(name);
  }
  if (!present.size && !strays.length) return undefined;
  // With its absent lists filled in, the wrong member could pass, and drop the keys of the one that is meant.
  return meansAnother(leaf, schema, present, strays)
    ? Object.setPrototypeOf(Object.fromEntries(present), null)
    : toRecordInput(leaf, present);
}

const isScalarSchema = (leaf: Schema): boolean => !isListSchema(leaf) && !isRecordSchema(leaf) && !isLooseSchema(leaf);

/** Values with no brackets, for a schema that may want more than a scalar. */
function readFlat(field: Field, schema: Schema, branch: Branch): unknown {
  const raws = branch.pairs.flatMap((pair) => presentRaw(pair, field) ?? []);
  if (!raws.length) return undefined;
  const text = textOf(raws[0]!);
  // A list is written with brackets, so a lone value is a scalar wherever it can be one.
  const isScalar =
    raws.length === 1 &&
    typeof text === "string" &&
    leavesOf(schema).some((leaf) => isScalarSchema(leaf) && textTypeAt(leaf).fits(text));
  function readLeaf(leaf: Schema): unknown {
    if (isScalarSchema(leaf)) return textTypeAt(leaf, true).read(text);
    return isScalar && isListSchema(leaf) ? undefined : readNested(leaf, branch, schema);
  }
  return readAs(schema, readLeaf, raws.length > 1);
}

function readNested(leaf: Schema, branch: Branch, schema: Schema): unknown {
  if (isRecordSchema(leaf)) return readRecord(leaf, branch, schema);
  if (isListSchema(leaf)) return readList(leaf, branch);
  // A scalar is given something of the shape that the URL has, for zod to report.
  return isLooseSchema(leaf) ? toPlain(branch) : forkOf(branch).added.length ? [] : {};
}

/** The input for a field. Undefined where all that the branch holds is blank. */
export function readBranch(field: Field, branch: Branch): unknown {
  const { schema, holds } = field;
  if (!schema) return toPlain(branch);
  if (isFlat(branch)) return holds === "scalar" ? readScalar(branch.pairs, field) : readFlat(field, schema, branch);
  for (let reading = branch.reading; reading; reading = reading.earlier) {
    if (reading.field === field) return reading.input;
  }
  const input = readAs(schema, (leaf) => readNested(leaf, branch, schema));
  branch.reading = { field, input, earlier: branch.reading };
  return input;
}
