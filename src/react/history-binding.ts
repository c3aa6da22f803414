import type { Binding } from "./binding.js";
import { browserHref, browserOrigin, browserWindow } from "./href.js";
import type { LenientRoute } from "./lenient-route.js";
import type { NavigateOptions } from "./options.js";
import { read, type Reading } from "./reading.js";
import { createStore } from "./store.js";
import { watchHistory } from "./watch-history.js";
import { leaveOrigin, writeHistory } from "./write-history.js";

function navigate(href: string, options: NavigateOptions): void {
  // The History API cannot leave the origin.
  if (!href.startsWith("/")) leaveOrigin(href, options);
  else writeHistory(href, options, options.history === "replace" ? window.history.state : null);
}

/** A server that does not know the URL renders the route's defaults, and hydration starts from the same. */
function readWithoutUrl(route: LenientRoute): Reading | undefined {
  const { data: values } = route.safeParseParams({});
  if (values) return { href: "", matched: "", prefix: "", values };
  if (browserWindow()) return read(route, browserHref(), [browserOrigin()]);
  throw new Error(`${route.template} needs a URL on the server: render it in a <UrlProvider>`);
}

function createBinding(): Binding {
  const source = {
    read: browserHref,
    locate: browserHref,
    serverHref: "",
    match: (route: LenientRoute, href: string) => (href ? read(route, href, [browserOrigin()]) : readWithoutUrl(route)),
    navigate,
    visit: 0,
  };
  const store = createStore(source);
  let hooks = 0;
  let stopWatching: () => void;

  function onChange(isPush: boolean): void {
    // Other code replaces an entry just to store its state, but a push is a navigation even to the same URL.
    if (isPush) source.visit++;
    store.observe(source);
    store.notify();
  }

  /** The History API is wrapped only while a hook is mounted. */
  function subscribe(listener: () => void): () => void {
    if (!hooks++) stopWatching = watchHistory(onChange);
    const unsubscribe = store.subscribe(listener);
    return () => {
      unsubscribe();
      if (!--hooks) stopWatching();
    };
  }

  return { source, store: { ...store, subscribe } };
}

const bindings = /* @__PURE__ */ new WeakMap<object, Binding>();

/** One for each window, of which a test run may have many. */
export function historyBinding(): Binding {
  const page = browserWindow() ?? globalThis;
  if (!bindings.has(page)) bindings.set(page, createBinding());
  return bindings.get(page)!;
}
