import { Failure, isFailure, issue, mismatch, tooLong } from "../errors.js";
import { hasUnknownParameters } from "../parts/path/full.js";
import { isPlainNumber } from "../values/scalars/number.js";
import { withNumberJudge } from "../values/scalars/tolerance.js";
import type { Hit } from "./lookup.js";

export type Choice<Entry> = { entry: Entry; params: object } | { entry?: Entry; params: Failure };

/** Decodes a hit, and tells whether it fits only through a hand-typed number, or a pair that it does not know. */
function decodeContested({ place: { decode, plan }, found }: Hit<unknown>): [params: object, isTolerated: boolean] {
  if (found.hasUnknownPairs || hasUnknownParameters(plan, found)) return [decode(found), true];
  let isPlain = true;
  function acceptAndNote(text: string, number: number | bigint): boolean {
    isPlain &&= isPlainNumber(text, number);
    return true;
  }
  const params = withNumberJudge(acceptAndNote, () => decode(found));
  // Another member of a union, a `.catch` or `lenient` may take the text all the same.
  return [params, !isPlain && !isFailure(params) && isFailure(withNumberJudge(isPlainNumber, () => decode(found)))];
}

/**
 * The first hit whose values pass without a tolerance, or else with one. Failing that, the first whose values failed.
 * `length` is the URL's.
 */
export function choose<Entry>(hits: readonly Hit<Entry>[], length: number): Choice<Entry> {
  let tolerated: Choice<Entry> | undefined;
  let refused: Choice<Entry> | undefined;
  for (let order = 0; order < hits.length; order++) {
    const hit = hits[order]!;
    const { entry, maxLength, decode } = hit.place;
    let params: object;
    let isTolerated = false;
    if (length > maxLength) params = new Failure("too_long", [issue(tooLong(maxLength))]);
    else if (!tolerated && order === hits.length - 1) params = decode(hit.found);
    else [params, isTolerated] = decodeContested(hit);
    if (isFailure(params)) {
      if (params.code !== "no_match") refused ??= { entry, params };
    } else if (isTolerated) tolerated ??= { entry, params };
    else return { entry, params };
  }
  return tolerated ?? refused ?? { params: mismatch("no route matches the URL") };
}
