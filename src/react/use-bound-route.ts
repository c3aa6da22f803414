import type { AnyRoute, ParsedParams } from "hrefine";
import { useState } from "react";
import { useBinding, type Binding } from "./binding.js";
import { browserWindow } from "./href.js";
import { lenientOf, type Values } from "./lenient-route.js";
import { resolveOptions, type UseRouteOptions } from "./options.js";
import { applyPatch } from "./patch.js";
import { keepUnchanged } from "./reading.js";
import type { SetValues } from "./set-values.js";
import { endTransitions, useReading, type Committed } from "./use-reading.js";

type Change = Values | null | ((values: Values) => Values | null);

/** React puts the old text back in a controlled input whose change is a transition, and the next key would undo this one. */
function keepKeystroke(event: Event | undefined): void {
  if (event?.type !== "input") return;
  const input = event.target as HTMLInputElement;
  const typed = input.value;
  queueMicrotask(() => input.value === typed || endTransitions());
}

function set({ route, reading, source, store, ofHook }: Committed, change: Change, ofCall?: UseRouteOptions): void {
  const options = resolveOptions(ofHook, ofCall);
  const current = store.current();
  const now = current && source.match(route, current);
  const from = now ? keepUnchanged(route, now, reading) : reading;
  const { href, changesPath } = applyPatch(route, from, typeof change === "function" ? change(from.values) : change);
  // A late call, from a timer or a response, must not pull the user back from another page.
  if (now) store.propose(href, { ...options, shallow: options.shallow && !changesPath }, source);
  keepKeystroke(browserWindow()?.event);
}

/** The `useRoute` of all the entries, which differ only in the router that they bind it to. */
export function useBoundRoute<R extends AnyRoute>(
  useRouterBinding: () => Binding,
  route: R,
  options: UseRouteOptions | undefined,
): [values: ParsedParams<R>, set: SetValues<R>] {
  const [{ values }, committed] = useReading(lenientOf(route), useBinding(useRouterBinding), options);
  const [stableSet] = useState(
    () => (change: Change, ofCall?: UseRouteOptions) => set(committed.current, change, ofCall),
  );
  return [values, stableSet as SetValues<R>];
}
