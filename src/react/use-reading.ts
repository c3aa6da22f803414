// A change reaches each hook as React state, and not as an external store's snapshot. So it has the priority of the
// call that made it, and is a transition inside `startTransition`.
import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
  type RefObject,
} from "react";
import type { Binding } from "./binding.js";
import { browserWindow } from "./href.js";
import type { LenientRoute } from "./lenient-route.js";
import type { UseRouteOptions } from "./options.js";
import { keepUnchanged, type Reading } from "./reading.js";
import type { Source } from "./source.js";

/** What a hook's last commit had. */
export interface Committed extends Binding {
  readonly route: LenientRoute;
  readonly reading: Reading;
  readonly ofHook: UseRouteOptions | undefined;
}

/** A hook's state: what it shows while a later update waits in a transition. */
interface Update {
  reading?: Reading;
}

/** The last update of each hook that React has not committed yet, by the hook's setter. */
const uncommitted = /* @__PURE__ */ new Map<(update: Update) => void, Update>();

/** Makes urgent whatever waits in a transition. */
export const endTransitions = (): void => uncommitted.forEach((update, setUpdate) => setUpdate(update));

function readOrKeep(route: LenientRoute, href: string, source: Source, last?: Reading): Reading {
  const reading = source.match(route, href);
  if (reading) return keepUnchanged(route, reading, last);
  // A page that is on its way out may still render under the next page's URL.
  if (last) return last;
  throw route.safeParse(href || source.read()).error!;
}

/** A route's values for this render, and the hook's last commit for its event handlers. */
export function useReading(
  route: LenientRoute,
  { source, store }: Binding,
  ofHook: UseRouteOptions | undefined,
): [Reading, RefObject<Committed>] {
  const [update, setUpdate] = useState<Update>({});
  const committed = useRef<Committed>(undefined) as RefObject<Committed>;
  const previous = committed.current as Committed | undefined;
  const liveHref = (): string => store.shown(source.read());
  const showsServerHref = useSyncExternalStore(
    store.subscribe,
    () => false,
    () => !browserWindow() || source.serverHref !== liveHref(),
  );
  const isLagging = (uncommitted.get(setUpdate) ?? update) !== update;
  const href = showsServerHref ? source.serverHref : isLagging ? update.reading!.href : liveHref();
  // Another route's values have another shape. A route made anew in each render is still the same one.
  const last = previous?.route.template === route.template ? previous.reading : undefined;
  const reading = useMemo(() => readOrKeep(route, href, source, last), [route, href, source]);

  useInsertionEffect(() => {
    committed.current = { route, reading, source, store, ofHook };
    update.reading = reading;
    if (uncommitted.get(setUpdate) === update) uncommitted.delete(setUpdate);
  });

  // A hook that mounts or changes during a transition has the newest values. The others then stop waiting, so that
  // no frame has both. React 18 warns of a layout effect on the server.
  (browserWindow() ? useLayoutEffect : useEffect)(() => {
    if (!isLagging) endTransitions();
  }, [reading.values]);

  useEffect(() => {
    function renderIfChanged(): void {
      const { route, source, reading } = committed.current;
      const known = uncommitted.get(setUpdate)?.reading ?? reading;
      const href = store.shown(source.read());
      const next = { reading: href === known.href ? known : readOrKeep(route, href, source, known) };
      if (next.reading.values === known.values) return;
      uncommitted.set(setUpdate, next);
      setUpdate(next);
    }
    const unsubscribe = store.subscribe(renderIfChanged);
    renderIfChanged();
    return () => {
      unsubscribe();
      uncommitted.delete(setUpdate);
    };
  }, [store]);

  return [reading, committed];
}
