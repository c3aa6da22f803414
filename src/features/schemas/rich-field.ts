import { Failure, orThrow, record, type UrlIssue } from "../../errors.js";
import { defineAt, isRecord, toText } from "../../escape/scalar.js";
import { copyData } from "../../values/data.js";
import {
  absenceOf,
  BOOLEAN_FLAG,
  isBoolean,
  plainField,
  skipsAbsent,
  textField,
  type Field,
  type Flag,
} from "../../values/field.js";
import { definitionOf, type Schema } from "../../values/schema.js";
import type { Text } from "../../values/unreadable.js";
import { absentInput } from "../../values/variable.js";
import { failureOf, passes, run, validate } from "../../values/validate.js";
import { fitsSchema, isSpelledBoolean } from "./fits.js";
import {
  isListSchema,
  isLooseSchema,
  isRecordSchema,
  itemSchemasOf,
  leavesOf,
  memberOf,
  membersOf,
  perSchema,
  spreadOf,
  traitsOf,
  typeOf,
} from "./inspect.js";
import { readAs, readText, rewrites, toList, wordingOf } from "./read.js";
import { forBuild, forEncode, type Rewrite } from "./rewrite.js";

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
    return isText(each) && (!hasCodec || isText(forBuild(each))) && passes(rewrites.forTrial(each), "");
  };
  return [schema, ...itemSchemas].some(takes);
}

function encode(schema: Schema, output: unknown): unknown {
  const payload = run(forEncode(schema), output, { direction: "backward" });
  return payload.issues.length ? orThrow(failureOf(schema, payload)) : payload.value;
}

function flagOf(schema: Schema): Flag | undefined {
  if (leavesOf(schema).some(isBoolean)) return BOOLEAN_FLAG;
  if (!isSpelledBoolean(schema)) return undefined;
  return {
    get text() {
      return encodeURIComponent(toText(encode(schema, true)));
    },
    isOn: (input) => run(rewrites.forProbe(schema), input).value === true,
  };
}

function holdsOf(leaves: readonly Schema[]): Field["holds"] {
  if (leaves.some(isRecordSchema)) return "record";
  return leaves.some(isLooseSchema) ? undefined : leaves.some(isListSchema) ? "list" : "scalar";
}

const PROTO = "__proto__";

/** zod drops an own "__proto__" key, so that one is checked and put back here. */
function validateAll(schema: Schema, rewrite: Rewrite, value: unknown, wasText: boolean): unknown {
  const output = validate(rewrite(schema), value, wasText);
  const member =
    isRecord(value) && Object.hasOwn(value, PROTO) && !(output instanceof Failure) && memberOf(schema, PROTO);
  if (!member || !isRecord(output)) return output;
  const keyTypes = leavesOf(schema).flatMap((leaf) => definitionOf(leaf).keyType ?? []);
  const outcomes = [
    validate(rewrite(member), value[PROTO], wasText),
    ...keyTypes.map((keyType) => validate(keyType, PROTO)),
  ];
  const issues: UrlIssue[] = [];
  for (const outcome of outcomes) if (outcome instanceof Failure) record(issues, PROTO, outcome);
  return issues.length ? new Failure("invalid", issues) : defineAt({ ...output }, PROTO, outcomes[0]);
}

/** Null removes a key of a record as it does a variable. Without a prototype, zod cannot mistake `constructor` for a value. */
function withoutNulls(schema: Schema, given: Record<string, unknown>): unknown {
  const input = Object.create(null) as Record<string, unknown>;
  for (const key of Object.keys(given)) {
    const item = given[key];
    if (item != null || (item === null && takesNull(schema, key))) input[key] = item;
  }
  return input;
}

const takesNull = (schema: Schema, key: string): boolean =>
  membersOf(schema, key).some((member) => fieldOf(member).nullable || !fieldOf(member).holds);

/** The input of a record whose `present` keys have these inputs. The others are absent, each in its own way. */
export function toRecordInput(leaf: Schema, present: Map<string, unknown>): unknown {
  const input = Object.create(null) as Record<string, unknown>;
  for (const [key, item] of present) if (item !== undefined) input[key] = item;
  const { shape = {} } = definitionOf(leaf);
  for (const key of Object.keys(shape)) {
    const item = input[key] === undefined ? absentInput(fieldOf(shape[key]!)) : undefined;
    if (item !== undefined) input[key] = item;
  }
  return input;
}

const emptyOf = (leaf: Schema): unknown =>
  isListSchema(leaf) ? toList(leaf, []) : isRecordSchema(leaf) ? toRecordInput(leaf, new Map()) : undefined;

/** A record that requires itself has no end, so inside itself it is left missing. */
function emptyMaker(schema: Schema, holds: Field["holds"]): () => unknown {
  const first = leavesOf(schema).find((leaf) => isListSchema(leaf) || isRecordSchema(leaf));
  let isInside = false;
  return () => {
    if (!first || isInside) return undefined;
    isInside = true;
    try {
      return (holds === "record" ? readAs(schema, emptyOf) : undefined) ?? emptyOf(first);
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
  const hasRealms = traits.has("date") || traits.has("set");
  // A transform runs on parse only, and its output has no spelling.
  const peekDefault = (): unknown => {
    const { value, issues } = run(isOneWay ? forBuild(schema) : rewrites.forParse(schema), undefined, {
      skipChecks: true,
    });
    return issues.length ? undefined : value;
  };
  const parse = (input: unknown): unknown =>
    isSkipped && input === undefined ? input : validateAll(schema, rewrites.forParse, input, true);
  let isEmptyText: boolean | undefined;
  return {
    ...absence,
    schema,
    holds,
    flag: flagOf(schema) ?? leaves.filter(isListSchema).flatMap(itemSchemasOf).map(flagOf)[0],
    read: (text: Text | Text[]) => readText(schema, wordingOf(text), inQuery),
    fits: (text) => fitsSchema(schema, text),
    takesEmpty: () => (isEmptyText ??= takesEmpty(schema)),
    parse,
    check(given) {
      const value = hasRealms ? copyData(given) : given;
      return validateAll(
        schema,
        forBuild,
        holds === "record" && isRecord(value) ? withoutNulls(schema, value) : value,
        false,
      );
    },
    peekDefault,
    leftOut: isOneWay ? peekDefault : parse,
    toWire: traits.has("codec") ? (output) => encode(schema, output) : undefined,
    empty: emptyMaker(schema, holds),
    isLossy: true,
  };
}

/** The field of any schema: the core's where that serves. */
export const chooseField = (schema: Schema, inQuery: boolean): Field =>
  plainField(schema, inQuery) ?? createField(schema, inQuery);

/** The field of a schema inside another, which is asked for while a query is read. */
export const fieldOf = /* @__PURE__ */ perSchema((schema) => chooseField(schema, true));

const ANY_TEXT = /* @__PURE__ */ textField(true);

/** The field of one key of a record, or of one item of a list. */
export const innerField = (schema: Schema | undefined): Field => (schema ? fieldOf(schema) : ANY_TEXT);
