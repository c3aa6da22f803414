// A provider tells less of its router than a binding knows. This makes up for that, from the outside of the store.
import { browserOrigin, browserWindow, hrefOf, isSameUrl } from "./href.js";
import { linkOf } from "./link-click.js";
import type { NavigateOptions } from "./options.js";
import { read } from "./reading.js";
import type { Source } from "./source.js";
import { createStore, type Store, type Write } from "./store.js";
import { createThrottle } from "./throttle.js";

/** How long writes wait for a clicked link to change `href`. They land after all if the click led nowhere. */
const LINK_WAIT_MS = 5000;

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
  let linkTimer: ReturnType<typeof setTimeout> | undefined;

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
      whenIdle: (write) => (linkTimer && props()?.href === href ? setTimeout(store.flush, 100) : write()),
    };
  }

  function onClick(event: Event): void {
    const link = linkOf(event);
    // A link in an SVG has an object for its href, and a malformed one has no host.
    if (!link?.host) return;
    const here = props()!.href;
    // The arrival of a link to where the router is would not show, and the draft would stay.
    if (link.href === window.location.href || isSameUrl(hrefOf(link), here)) {
      store.flush();
      store.cancel();
    } else if (isThrottled()) {
      clearTimeout(linkTimer);
      linkTimer = setTimeout(() => (linkTimer = undefined), LINK_WAIT_MS);
    }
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
