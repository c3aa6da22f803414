// What the code that hrefine/plugin writes imports. It is no public interface, and changes with the plugin.
export { isMended } from "../schema/nested/hand-typed.js";
export { readBigInt } from "../values/scalars/bigint.js";
export { readBoolean } from "../values/scalars/boolean.js";
export { readNumber } from "../values/scalars/number.js";
export { aborting } from "./checks/abort.js";
export { above, atLeast, atMost, below } from "./checks/bounds.js";
export { changeText } from "./checks/change.js";
export { base64, base64url, ipv6, jwt } from "./checks/encodings.js";
export { codePoints, length } from "./checks/length.js";
export { bigMultipleOf, decimalMultipleOf, nearMultipleOf } from "./checks/multiple.js";
export { matching } from "./checks/pattern.js";
export { endsWith, includes, startsWith } from "./checks/substring.js";
export { url } from "./checks/url.js";
export { dateAt, frozen, regExp } from "./constants.js";
export { discriminatedUnion } from "./json/discriminated.js";
export { jsonNested, withinLimits } from "./json/nested.js";
export { noPlainItems } from "./json/no-plain-items.js";
export { object } from "./json/object.js";
export { listRow, plainRows, plainTuple, tupleRow, withItems } from "./json/plain-tuples.js";
export {
  anything,
  anythingPresent,
  listedKey,
  noOtherKeys,
  recordKey,
  textInJson,
  withEmpty,
} from "./json/rare-members.js";
export { jsonScalar, jsonText, jsonTexts } from "./json/scalar.js";
export { textUnion } from "./json/text-union.js";
export { tuple } from "./json/tuple.js";
export { union } from "./json/union.js";
export { underPath } from "./places/any-path.js";
export { atOrigin } from "./places/origin.js";
export { inPage } from "./places/page.js";
export { createRoute } from "./route.js";
export { clearable } from "./spellings/clearable.js";
export { commaList } from "./spellings/comma-list.js";
export { delimited, delimitedText, delimitedTuple } from "./spellings/delimited.js";
export { joined } from "./spellings/joined.js";
export { readingBack } from "./spellings/read-back.js";
export { repeated } from "./spellings/repeated.js";
export { reserved } from "./spellings/reserved.js";
export { segmentList } from "./spellings/segment-list.js";
export { segments } from "./spellings/segments.js";
export { array } from "./types/array.js";
export { bigint } from "./types/bigint.js";
export { boolean } from "./types/boolean.js";
export { comparedDeeply, emptyByDefault } from "./types/compared.js";
export { date } from "./types/date.js";
export { formattedString } from "./types/formatted.js";
export { integer, number, whole } from "./types/number.js";
export { oneOf } from "./types/one-of.js";
export { readonly, required } from "./types/rare-wrappers.js";
export { string } from "./types/string.js";
export { untyped } from "./types/untyped.js";
export { nullable, optional, withCatch, withDefault } from "./types/wrappers.js";
export { fragment, optionalSegment, pair, segment } from "./variable.js";
