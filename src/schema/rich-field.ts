import { attempt, Failure, orThrow, record, type UrlIssue } from "../errors.js";
import { defineAt, isRecord, toText } from "../escape/scalar.js";
import { isPlainObject, isSame } from "../values/data.js";
import type { Field, Flag } from "../values/field.js";
import { asWritten, forBuild, forEncode, type Rewrite } from "./copies.js";
import { definitionOf, type Schema } from "./definition.js";
import { fitsSchema, isSpelledBoolean } from "./fits.js";
import {
  isListSchema,
  isLooseSchema,
  isRecordSchema,
  itemSchemasOf,
  leavesOf,
  memberOf,
  perSchema,
  spreadOf,
  traitsOf,
  typeOf,
} from "./inspect.js";
import type { KeyValues, Notation } from "./nested/url-data.js";
import type { Walk } from "./nested/walk-state.js";
import { read, readKeyValues } from "./nested/walk.js";
import { absenceOf, BOOLEAN_FLAG, defaultOf, isBoolean, plainField, skipsAbsent } from "./plain-field.js";
import { prepareGiven } from "./prepare-given.js";
import { withQuickSteps } from "./quick-steps.js";
import { readingCopies } from "./reading-copies.js";
import { failureOf, passes, run, validate, type RunOptions } from "./validate.js";

const TEXT_TYPES = ["string", "template_literal"];

/** A codec's text is that of its output: a blank date field is no date, whatever the codec would make of it. */
const isText = (schema: Schema): boolean =>
  leavesOf(schema).some(
    (leaf) => TEXT_TYPES.includes(typeOf(leaf)) || isLooseSchema(leaf) || leaf._zod.values?.has(""),
  );

function takesEmpty(schema: Schema): boolean {
  const itemSchemas = leavesOf(schema).filter(isListSchema).flatMap(itemSchemasOf);
  const takes = (each: Schema): boolean => {
    const hasCodec = spreadOf(each).some((layer) => definitionOf(layer).reverseTransform);
    return isText(each) && (!hasCodec || isText(forBuild(each))) && passes(copies.forTrial(each), "");
  };
  return [schema, ...itemSchemas].some(takes);
}

/** What a caller gives may be any graph, so nothing searches it. */
const GIVEN: RunOptions = { hasUnreadable: false };

function encode(schema: Schema, output: unknown): unknown {
  const payload = run(forEncode(schema), output, { ...GIVEN, direction: "backward" });
  return payload.issues.length ? orThrow(failureOf(schema, payload)) : payload.value;
}

function flagOf(schema: Schema): Flag | undefined {
  if (leavesOf(schema).some(isBoolean)) return BOOLEAN_FLAG;
  if (!isSpelledBoolean(schema)) return undefined;
  return {
    get text() {
      return encodeURIComponent(toText(encode(schema, true)));
    },
    isOn: (input) => run(copies.forProbe(schema), input).value === true,
  };
}

function holdsOf(leaves: readonly Schema[]): Field["holds"] {
  if (leaves.some(isRecordSchema)) return "record";
  return leaves.some(isLooseSchema) ? undefined : leaves.some(isListSchema) ? "list" : "scalar";
}

const PROTO = "__proto__";

/** zod drops an own "__proto__" key, so that one is checked and put back here. */
function validateAll(schema: Schema, rewrite: Rewrite, value: unknown, options?: RunOptions): unknown {
  const wasText = rewrite === copies.forParse;
  const output = validate(rewrite(schema), value, wasText, options);
  const member =
    isPlainObject(value) && Object.hasOwn(value, PROTO) && !(output instanceof Failure) && memberOf(schema, PROTO);
  if (!member || !isRecord(output)) return output;
  const keyTypes = leavesOf(schema).flatMap((leaf) => definitionOf(leaf).keyType ?? []);
  const outcomes = [
    validate(rewrite(member), value[PROTO], wasText),
    ...keyTypes.map((keyType) => validate(asWritten(keyType), PROTO)),
  ];
  const issues: UrlIssue[] = [];
  for (const outcome of outcomes) if (outcome instanceof Failure) record(issues, PROTO, outcome);
  return issues.length ? new Failure("invalid", issues) : defineAt({ ...output }, PROTO, outcomes[0]);
}

/** The input for an empty list or record. One that requires itself has no end, so inside itself it is left missing. */
function emptyMaker(schema: Schema): () => unknown {
  const hasEmpty = leavesOf(schema).some((leaf) => isListSchema(leaf) || isRecordSchema(leaf));
  let isInside = false;
  return () => {
    if (!hasEmpty || isInside) return undefined;
    isInside = true;
    try {
      return readData(schema, [], IN_QUERY);
    } finally {
      isInside = false;
    }
  };
}

function createField(schema: Schema, inQuery: boolean): Field {
  const layers = spreadOf(schema);
  const leaves = leavesOf(schema);
  const traits = traitsOf(schema);
  const isOneWay = traits.has("oneWay");
  const own = absenceOf(layers);
  // In a query, the second half of a pipe says whether it may be absent, unless a wrapper around the pipe does.
  const asksInside = inQuery && traits.has("pipe") && !isOneWay && !(own.optional || own.nullable || own.defaulted);
  const absence = asksInside ? absenceOf(spreadOf(forBuild(schema))) : own;
  const holds = holdsOf(leaves);
  const isSkipped = skipsAbsent(layers, absence);
  // A transform runs on parse only, and its output has no spelling.
  const ownDefault = defaultOf(layers, (keepsCatch) =>
    (isOneWay ? forBuild : keepsCatch ? copies.forParse : copies.forProbe)(schema),
  );
  const parse = (input: unknown): unknown =>
    isSkipped && input === undefined ? input : validateAll(schema, copies.forParse, input, { keepsSpaces: !inQuery });
  const toWire = traits.has("codec") ? (output: unknown) => encode(schema, output) : undefined;
  let isEmptyText: boolean | undefined;
  return {
    ...absence,
    ...ownDefault,
    schema,
    holds,
    flag: flagOf(schema) ?? leaves.filter(isListSchema).flatMap(itemSchemasOf).map(flagOf)[0],
    read: (text) => readData(schema, text, { inQuery }),
    fits: (text) => fitsSchema(schema, text, copies.forProbe),
    takesEmpty: () => (isEmptyText ??= takesEmpty(schema)),
    parse,
    check: (given) => validateAll(schema, forBuild, prepareGiven(schema, given), GIVEN),
    leftOut: isOneWay ? () => ownDefault.peekDefault() : parse,
    toWire,
    isSame,
    // An output that cannot be encoded gives a `Failure`, which equals nothing else.
    isSameOutput: toWire && ((a, b) => isSame(a, b) || isSame(attempt(toWire, a), attempt(toWire, b))),
    empty: emptyMaker(schema),
    isLossy: true,
  };
}

/** The field of any schema: the core's where that serves. */
export function chooseField(schema: Schema, inQuery: boolean): Field {
  const plain = plainField(schema, inQuery);
  return plain ? withQuickSteps(plain) : createField(schema, inQuery);
}

/** The field of a schema inside another, which is asked for while a query is read. */
export const fieldOf = /* @__PURE__ */ perSchema((schema) => chooseField(schema, true));

export const IN_QUERY: Notation = { inQuery: true };

function walkOf(root: unknown, notation: Notation): Walk {
  const walk: Walk = { read, fieldOf, copies, root, ...notation };
  if (notation.dropsBadKeys) return { ...walk, stricter: walkOf(root, { ...notation, dropsBadKeys: false }) };
  return notation.json ? { ...walk, stricter: { ...walk, isExact: true } } : walk;
}

/** Types a URL's data by a schema. */
export const readData = (schema: Schema | undefined, data: unknown, notation: Notation): unknown =>
  read(schema, data, walkOf(data, notation));

/** The same for the values of a variable's own key, which its field may read otherwise than a query's would. */
export const readOwnValues = (field: Field, values: KeyValues, notation: Notation): unknown =>
  readKeyValues(field, values, walkOf(values, notation));

export const copies = /* @__PURE__ */ readingCopies((schema, text, inQuery) => readData(schema, text, { inQuery }));

/** A default as it would be written. */
export const encodedDefault = ({ peekDefault, toWire }: Field): unknown => {
  const output = peekDefault();
  return toWire && output != null ? attempt(toWire, output) : output;
};
