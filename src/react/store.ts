// Routers take a URL late: after a throttle, a transition or a round trip. An input cannot wait for that, so
// the hooks show a draft from the call of `set` until the router reports that URL, or one that is not ours.
import { browserWindow, isAmong, isSameUrl } from "./href.js";
import { linkOf } from "./link-click.js";
import { mergeOptions, type CallOptions, type NavigateOptions } from "./options.js";
import type { Source } from "./source.js";
import { createThrottle } from "./throttle.js";

export interface Write {
  readonly href: string;
  options: NavigateOptions;
  /** That of the hook which asked for the write. A hook in a hidden `<Activity>` may have one that cannot navigate. */
  readonly source: Source;
  /** What the source's `navigate` gave. */
  result?: unknown;
}

/** The state that all the hooks of one router share. */
export interface Store {
  /** For a mounted hook. */
  readonly subscribe: (listener: () => void) => () => void;
  /** Told of each change too, but they do not watch the router as a hook does. */
  readonly bystanders: Set<() => void>;
  readonly notify: () => void;
  /** The URL to show where the router reports this one. */
  readonly shown: (href: string) => string;
  /** Takes note of where the router is. It tells the listeners later, so it is safe while React commits. */
  readonly observe: (source: Source) => void;
  /** The URL to patch, or undefined where the page was left and no hook has seen the new one. */
  readonly current: () => string | undefined;
  /** Shows a URL now, and writes it when the debounce and the throttle allow. */
  readonly propose: (href: string, options: CallOptions, source: Source) => void;
  /** Ends the wait for the debounce and the throttle. */
  readonly flush: () => void;
  /** The writes that the router has not reported back, oldest first. */
  readonly unfinished: () => readonly Write[];
  /** Goes back to the router's URL. */
  readonly cancel: () => void;
  /** The router is done with the write that had these options, wherever that led. */
  readonly finish: (options: NavigateOptions) => void;
}

const isInPlace = ({ read, locate }: Source): boolean => read() === locate();

export function createStore(source: Source, throttle = createThrottle()): Store {
  const listeners = new Set<() => void>();
  const bystanders = new Set<() => void>();
  // What the source last gave for `read` and `visit`.
  let seenHref = "";
  let seenVisit: unknown;
  /** The write that waits for its timer, or for a navigation to end. */
  let pending: Write | undefined;
  /** The writes that the router has been given and has not reported back, oldest first. */
  let sent: Write[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let haveEffectsRun = false;

  const draft = (): string | undefined => (pending ?? sent.at(-1))?.href;
  const isOurs = (href: string): boolean => isAmong(href, [seenHref, ...sent.map((each) => each.href)]);
  const hasMoved = (): boolean => !isOurs(source.locate());
  const notify = (): void => [...listeners, ...bystanders].forEach((listener) => listener());
  /** The load that the next navigation will abort. */
  const loading = (): Write | undefined =>
    source.abortsLoading && !sent.at(-1)?.options.shallow ? sent.at(-1) : undefined;

  function schedule(ms: number): void {
    clearTimeout(timer);
    timer = setTimeout(flush, ms);
  }

  function dropDraft(): void {
    clearTimeout(timer);
    pending = undefined;
    sent = [];
    listenForNavigation("removeEventListener");
  }

  function cancel(): void {
    dropDraft();
    notify();
  }

  function listenForNavigation(method: "addEventListener" | "removeEventListener"): void {
    browserWindow()?.[method]("popstate", cancel);
    browserWindow()?.[method]("click", landBeforeLink, true);
  }

  /** The entry that a link leaves keeps what was typed, for Back. */
  function landBeforeLink(event: Event | undefined): void {
    if (linkOf(event) && (pending ??= loading())) write(pending, true);
  }

  function observe(latest: Source): void {
    // A page behind a modal keeps its old URL, and does not speak for the router.
    if (!isInPlace(latest) && isInPlace(source)) return;
    source = latest;
    const href = source.read();
    const isNewVisit = source.visit !== seenVisit;
    if (href === seenHref && !isNewVisit) return;
    const landed = sent.findIndex((each) => isSameUrl(each.href, href));
    const isForeign = landed < 0 && (isNewVisit || !isOurs(href));
    sent = sent.slice(landed + 1);
    if (isForeign || !draft()) dropDraft();
    seenHref = href;
    seenVisit = source.visit;
    queueMicrotask(notify);
  }

  /** With no hook mounted nothing sees the router move, so a draft that stayed could show on a later visit. */
  function settleIfUnwatched(): void {
    const href = draft();
    if (listeners.size || !href) return;
    if (hasMoved()) cancel();
    else if (!pending) {
      seenHref = href;
      source = { ...source, read: () => href };
      cancel();
    }
  }

  function flush(): void {
    // A layout effect may call `set` before then, but Next starts to follow the History API in a plain effect.
    if (!haveEffectsRun) return schedule(0);
    const due = pending;
    // Whether it aborts that load or waits for it, the data that was asked for is no longer the URL's.
    if (due && loading()) due.options = { ...due.options, shallow: false };
    const writeIfLatest = (): unknown => due && due === pending && write(due);
    if (due?.source.whenIdle) due.source.whenIdle(writeIfLatest);
    else writeIfLatest();
  }

  function write(due: Write, isBeforeLink?: boolean): void {
    // Where the router is on its way elsewhere, the draft shows until it arrives.
    if (!hasMoved()) {
      pending = undefined;
      // The load that this write aborts still has to happen.
      const options = mergeOptions(due.options, loading()?.options);
      if (!due.options.shallow || due.href !== (draft() ?? seenHref)) send({ ...due, options }, isBeforeLink);
      else if (!draft()) cancel();
    }
    settleIfUnwatched();
  }

  function send(next: Write, isBeforeLink?: boolean): void {
    sent.push(next);
    throttle.spend((next.options.shallow && source.shallowCost) || 1);
    try {
      next.result = next.source.navigate(next.href, next.options, isBeforeLink);
    } catch (error) {
      cancel();
      throw error;
    }
    observe(source);
  }

  return {
    bystanders,
    notify,
    observe,
    flush,
    cancel,
    shown: (href) => (draft() && isOurs(href) ? draft()! : href),
    unfinished: () => (pending ? [...sent, pending] : sent),
    subscribe(listener) {
      haveEffectsRun = true;
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        // Another hook may subscribe in the same commit.
        queueMicrotask(settleIfUnwatched);
      };
    },
    finish(options) {
      if (options !== sent.at(-1)?.options) return;
      sent = [];
      if (pending) notify();
      else cancel();
    },
    current() {
      if (!listeners.size && hasMoved()) return undefined;
      observe(source);
      return draft() ?? seenHref;
    },
    propose(href, options, source) {
      pending = { href, options: mergeOptions(options, pending?.options), source };
      schedule(Math.max(options.debounce, throttle.wait(pending.options.history === "push")));
      listenForNavigation("addEventListener");
      notify();
      // In a link's own `onClick` it is too late to hear of the click.
      landBeforeLink(browserWindow()?.event);
    },
  };
}
