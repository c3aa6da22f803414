/** Older Safari throws after 100 calls of the History API in 30 seconds. This pace leaves a few for links. */
const MS_PER_CALL = 330;
/** How far a burst may run ahead of that pace. With it, 30 seconds hold at most 96 calls. */
const BURST_MS = 1000;

export interface Throttle {
  /** The milliseconds until a write is allowed. */
  wait(isPush: boolean): number;
  /** Counts a write that made this many calls of the History API. */
  spend(calls: number): void;
}

export function createThrottle(): Throttle {
  let wroteAt = 0;
  let debtMs = 0;
  // A clock that was set back must not hold writes up.
  const elapsed = (): number => Math.abs(Date.now() - wroteAt);

  return {
    // A push needs no gap after the last write, so that quick clicks each get an entry of their own.
    wait: (isPush) => Math.max(isPush ? 0 : MS_PER_CALL, debtMs - BURST_MS) - elapsed(),
    spend(calls) {
      debtMs = Math.max(0, debtMs - elapsed()) + calls * MS_PER_CALL;
      wroteAt = Date.now();
    },
  };
}
