import { useMemo, useSyncExternalStore } from "react";
import { useBinding, type Binding } from "./binding.js";
import type { Store } from "./store.js";

/**
 * What `useUrlStatus` gives.
 *
 * @example
 * ```ts
 * const label = ({ isPending }: UrlStatus) => (isPending ? "Loading" : "Ready");
 * ```
 * @public
 */
export interface UrlStatus {
  /** True from a `set` that is not shallow until the router shows its data, the debounce included. */
  readonly isPending: boolean;
  /**
   * Writes what is waiting now, and resolves when the router has finished with it or dropped it. It never rejects,
   * and keeps its identity.
   */
  readonly flush: () => Promise<void>;
}

// React commits no transition while an Action runs, so an Action that awaited the commit would never end.
/** How long `flush` waits for the commit, once the router is not loading a write. */
const COMMIT_PATIENCE_MS = 1000;
/** How long it takes a load to last, where only the commit tells of its end. */
const LOAD_PATIENCE_MS = 10_000;

function untilFinished(store: Store): Promise<void> {
  return new Promise((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let changes = 0;

    function end(): void {
      store.bystanders.delete(onChange);
      resolve();
    }

    function onChange(): void {
      const change = ++changes;
      clearTimeout(timer);
      const writes = store.unfinished();
      if (!writes.length) return end();
      const results = writes.map(({ result }) => result);
      const hasHiddenLoad = writes.some(({ options, result }) => !options.shallow && !result);
      void Promise.allSettled(results).then(() => {
        if (change === changes) timer = setTimeout(end, hasHiddenLoad ? LOAD_PATIENCE_MS : COMMIT_PATIENCE_MS);
      });
    }

    store.bystanders.add(onChange);
    onChange();
  });
}

async function flush(store: Store): Promise<void> {
  try {
    store.flush();
  } catch (error) {
    // The store has dropped the write. The error is reported as it would have been from the write's own timer.
    setTimeout(() => {
      throw error;
    });
  }
  await untilFinished(store);
}

/** The `useUrlStatus` of all the entries. */
export function useBoundStatus(useRouterBinding: () => Binding): UrlStatus {
  const { store } = useBinding(useRouterBinding);
  const isPending = useSyncExternalStore(
    store.subscribe,
    () => store.unfinished().some(({ options }) => !options.shallow),
    () => false,
  );
  const stableFlush = useMemo(() => () => flush(store), [store]);
  return useMemo(() => ({ isPending, flush: stableFlush }), [isPending, stableFlush]);
}
