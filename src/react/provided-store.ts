// A provider tells less of its router than a binding knows. This makes up for that, from the outside of the store.
import { browserOrigin, browserWindow, isAmong, isSameUrl } from "./href.js";
import { linkOf } from "./link-click.js";
import type { NavigateOptions } from "./options.js";
import { read } from "./reading.js";
import type { Source } from "./source.js";
import { createStore, type Store, type Write } from "./store.js";
import { createThrottle } from "./throttle.js";

/** How long writes wait for a clicked link to change `href`. They land after all if the click led nowhere. */
const LINK_WAIT_MS = 5000;
const LINK_POLL_MS = 100;

/** The provider's props, or undefined once it has gone. */
type Props = () =>
  | {
      readonly href: string;
      readonly navigate: (href: string, options: NavigateOptions) => unknown;
      readonly throttle?: boolean | undefined;
    }
  | undefined;

export interface Provided {
  readonly store: Store;
  readonly sourceAt: (href: string) => Source;
  /** Listens for links, until the result is called. */
  readonly watchLinks: () => () => void;
}

/** Where the router is once its provider has gone. */
const NOWHERE = "about:blank";

export function createProvided(firstHref: string, props: Props): Provided {
  const isThrottled = (): boolean => props()?.throttle !== false;
  const throttle = createThrottle();
  const store = createStore(sourceAt(firstHref), {
    ...throttle,
    wait: (isPush) => (isThrottled() ? throttle.wait(isPush) : 0),
  });
  /** The writes whose promise has not settled. A router may change `href` before it has the data. */
  const loading = new Set<Write>();
  /** The options of the writes that need no new `href` to count as finished. */
  const finished = new WeakSet<NavigateOptions>();
  let isDebouncing = false;
  /** While a clicked link may be loading: until when, and the URLs that are not its arrival. */
  let link: { readonly until: number; readonly staying: readonly string[] } | undefined;

  function navigate(href: string, options: NavigateOptions): unknown {
    const mounted = props();
    if (!mounted) return undefined;
    const result = mounted.navigate(href, options) as Partial<Promise<unknown>> | undefined;
    const write = { href, options, source: sourceAt(href), result };
    function end(): void {
      loading.delete(write);
      finished.add(options);
      store.notify();
    }
    if (result?.then) {
      loading.add(write);
      void Promise.resolve(result).finally(end);
      return result;
    }
    if (options.shallow || isSameUrl(href, mounted.href)) end();
    return undefined;
  }

  function sourceAt(href: string): Source {
    return {
      read: () => href,
      serverHref: href,
      locate: () => props()?.href ?? NOWHERE,
      match: (route, at) => read(route, at, [browserOrigin()]),
      navigate,
      whenIdle,
    };
  }

  function whenIdle(write: () => void): void {
    if (link && Date.now() < link.until && isAmong(props()?.href ?? NOWHERE, link.staying)) {
      setTimeout(whenIdle, LINK_POLL_MS, write);
    } else {
      link = undefined;
      write();
    }
  }

  function onClick(event: Event): void {
    const anchor = linkOf(event);
    // A link in an SVG has an object for its href, and a malformed one has no host.
    if (!anchor?.host) return;
    const staying = [props()!.href, ...store.unfinished().map(({ href }) => href)];
    link = undefined;
    // The arrival of a link to a URL of ours could not be told from that of a write, and the draft would stay.
    if (anchor.href === window.location.href || isAmong(anchor.href, staying)) {
      store.flush();
      store.cancel();
    } else if (isThrottled()) link = { until: Date.now() + LINK_WAIT_MS, staying };
  }

  return {
    sourceAt,
    watchLinks() {
      const page = browserWindow();
      page?.addEventListener("click", onClick, true);
      return () => page?.removeEventListener("click", onClick, true);
    },
    store: {
      ...store,
      unfinished: () =>
        store
          .unfinished()
          .filter(({ options }) => !finished.has(options))
          .concat(...loading),
      propose(href, options, source) {
        store.propose(href, options, source);
        isDebouncing = options.debounce > 0;
        // Sooner than any timer, so that a test needs no clock.
        if (!isThrottled()) queueMicrotask(() => isDebouncing || store.flush());
      },
    },
  };
}
