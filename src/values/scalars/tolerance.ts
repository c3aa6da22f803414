// A table has to know whether a route needs a number's hand-typed spellings. A number is read deep inside lists,
// unions, pipes and formats, so the table listens here, where each one passes, and no reader has to hand the answer up.

/** Whether this text may stand for the number that it was read as. */
export type NumberJudge = (text: string, number: number | bigint) => boolean;

let judge: NumberJudge | undefined;

/** The number, or its text where the judge refuses that spelling. */
export const orText = <Value extends number | bigint>(text: string, number: Value): Value | string =>
  !judge || judge(text, number) ? number : text;

/** Asks `own` about the numbers that `action` reads. Reading is synchronous, so no other call meets it. */
export function withNumberJudge<Result>(own: NumberJudge, action: () => Result): Result {
  const outer = judge;
  judge = own;
  try {
    return action();
  } finally {
    judge = outer;
  }
}
