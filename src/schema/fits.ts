// Whether a text has the type and format of a value, or of an item of it.
import { safely } from "../errors.js";
import { forBuild, type Rewrite } from "./copies.js";
import { definitionOf, type Schema } from "./definition.js";
import {
  alternativesOf,
  isListSchema,
  isLooseSchema,
  itemSchemasOf,
  leavesOf,
  onlyChecksFirst,
  perSchema,
  textTypeAt,
  traitsOf,
} from "./inspect.js";
import { isBoolean } from "./plain-field.js";
import { passes } from "./validate.js";

/** A codec from text to a boolean, as `z.stringbool()`. */
export const isSpelledBoolean = (schema: Schema): boolean =>
  traitsOf(schema).has("codec") && leavesOf(forBuild(schema)).some(isBoolean);

/** Its type stands in its second half, so only running it tells what it takes. */
function isTypedPipe(schema: Schema): boolean {
  const { out, reverseTransform } = definitionOf(schema);
  return (
    !!out &&
    !onlyChecksFirst(schema) &&
    !traitsOf(schema).has("oneWay") &&
    (!reverseTransform || isSpelledBoolean(schema))
  );
}

function findJudges(schema: Schema, seen: Set<Schema>): Schema[] {
  // A list that makes a new one of its kind for each level would have no end.
  if (seen.has(schema) || (seen.size > 64 && traitsOf(schema).has("endless"))) return [];
  seen.add(schema);
  const inside = isTypedPipe(schema) ? [] : isListSchema(schema) ? itemSchemasOf(schema) : alternativesOf(schema);
  return inside.length ? inside.flatMap((inner) => findJudges(inner, seen)) : [schema];
}

/** The schemas that judge one text, as the value or as an item of it. A split asks for them at each place it tries. */
export const judgesOf = /* @__PURE__ */ perSchema((schema) => findJudges(schema, new Set()));

/** The first half of a pipe may throw on text that it was not written for. */
const takes = (judge: Schema, text: string, forProbe: Rewrite): boolean =>
  isTypedPipe(judge)
    ? safely(() => passes(forProbe(judge), text)).data === true
    : isLooseSchema(judge) || textTypeAt(judge).fits(text);

export const fitsSchema = (schema: Schema, text: string, forProbe: Rewrite): boolean =>
  judgesOf(schema).some((judge) => takes(judge, text, forProbe));
