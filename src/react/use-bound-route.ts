import type { AnyRoute, ParsedParams } from "hrefine";
import { useCallback, useInsertionEffect, useRef } from "react";
import { useBinding, type Binding } from "./binding.js";
import { lenientOf, type Values } from "./lenient-route.js";
import { resolveOptions, type CallOptions, type UseRouteOptions } from "./options.js";
import { applyPatch } from "./patch.js";
import { keepUnchanged } from "./reading.js";
import type { SetValues } from "./set-values.js";
import { useReading, type Committed } from "./use-reading.js";

type Change = Values | null | ((values: Values) => Values | null);

function set({ route, reading, source, store }: Committed, change: Change, options: CallOptions): void {
  const current = store.current();
  const now = current && source.match(route, current);
  const from = now ? keepUnchanged(route, now, reading) : reading;
  const { href, changesPath } = applyPatch(route, from, typeof change === "function" ? change(from.values) : change);
  // A late call, from a timer or a response, must not pull the user back from another page.
  if (now) store.propose(href, { ...options, shallow: options.shallow && !changesPath }, source);
}

/** The `useRoute` of all the entries, which differ only in the router that they bind it to. */
export function useBoundRoute<R extends AnyRoute>(
  useRouterBinding: () => Binding,
  route: R,
  options: UseRouteOptions | undefined,
): [values: ParsedParams<R>, set: SetValues<R>] {
  const [{ values }, committed] = useReading(lenientOf(route), useBinding(useRouterBinding));
  const ofHook = useRef(options);
  useInsertionEffect(() => {
    ofHook.current = options;
  });
  const stableSet = useCallback(
    (change: Change, ofCall?: UseRouteOptions) =>
      set(committed.current, change, resolveOptions(ofHook.current, ofCall)),
    [],
  );
  return [values, stableSet as SetValues<R>];
}
